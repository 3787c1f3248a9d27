using Turnwise.Messages;

namespace Turnwise.OrTools;

/// <summary>Why CP-SAT cannot take a problem.</summary>
internal static class CpSatMessages
{
    public static Message NativeLibraryMissing() =>
        Message.Of($"CP-SAT's native library could not be loaded on this computer.");

    public static Message TooLargeForCpSat() => Message.Of($"It is too large for CP-SAT.");

    public static Message CustomFunctionInCpSat() => Message.Of($"CP-SAT cannot hold a custom function.");
}
