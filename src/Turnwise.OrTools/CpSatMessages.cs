using Turnwise.Messages;

namespace Turnwise.OrTools;

/// <summary>Why CP-SAT cannot take a problem.</summary>
internal static class CpSatMessages
{
    private const string VisualCppInstaller = "https://aka.ms/vs/17/release/vc_redist.x64.exe";

    public static Message VisualCppRuntimeMissing() =>
        Message.Of($"CP-SAT needs Microsoft's Visual C++ runtime, which this computer lacks. {InstallVisualCpp()}");

    public static Message VisualCppRuntimeTooOld(Version found) =>
        Message.Of($"CP-SAT needs a newer Visual C++ runtime than this computer's {found}. {InstallVisualCpp()}");

    public static Message InstallVisualCpp() =>
        Message.Of($"Install it from {VisualCppInstaller} and start Turnwise again.");

    public static Message NativeLibraryMissing() =>
        Message.Of($"CP-SAT's native library could not be loaded on this computer.");

    public static Message TooLargeForCpSat() => Message.Of($"It is too large for CP-SAT.");

    public static Message CustomFunctionInCpSat() => Message.Of($"CP-SAT cannot hold a custom function.");
}
