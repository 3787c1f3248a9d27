using System.Diagnostics;
using System.Runtime.InteropServices;
using Google.OrTools.Sat;
using Turnwise.Messages;

namespace Turnwise.OrTools;

/// <summary>Microsoft's C++ libraries, which CP-SAT needs on Windows and which Windows does not come with.</summary>
/// <param name="IsInstalled">Whether all of them can be loaded.</param>
/// <param name="Version">Null where it cannot be told.</param>
internal sealed record VisualCppRuntime(bool IsInstalled, Version? Version)
{
    private const string SolverLibrary = "google-ortools-native";
    private const string StandardLibrary = "msvcp140.dll";

    private static readonly string[] Libraries = [StandardLibrary, "vcruntime140.dll", "vcruntime140_1.dll"];

    // An older one loads, and then ends the whole process at the solver's first std::mutex.
    private static readonly Version OldestUsable = new(14, 40);

    /// <summary>Null where CP-SAT has no need of it.</summary>
    public static VisualCppRuntime? OfThisComputer()
    {
        if (!OperatingSystem.IsWindows() || RuntimeInformation.ProcessArchitecture != Architecture.X64)
        {
            return null;
        }

        // The solver is tried first, since it also finds copies that lie beside it.
        bool isInstalled =
            NativeLibrary.TryLoad(SolverLibrary, typeof(CpSolver).Assembly, searchPath: null, out _)
            || Libraries.All(library => NativeLibrary.TryLoad(library, out _));
        return new VisualCppRuntime(isInstalled, LoadedVersion());
    }

    /// <summary>Null where CP-SAT may be run.</summary>
    public Message? FindObstacle()
    {
        if (Version is not null && Version < OldestUsable)
        {
            return CpSatMessages.VisualCppRuntimeTooOld(Version);
        }

        return IsInstalled ? null : CpSatMessages.VisualCppRuntimeMissing();
    }

    private static Version? LoadedVersion()
    {
        using Process process = Process.GetCurrentProcess();
        FileVersionInfo? file = process
            .Modules.Cast<ProcessModule>()
            .FirstOrDefault(module => module.ModuleName.Equals(StandardLibrary, StringComparison.OrdinalIgnoreCase))
            ?.FileVersionInfo;
        return file is { FileMajorPart: > 0 } ? new Version(file.FileMajorPart, file.FileMinorPart) : null;
    }
}
