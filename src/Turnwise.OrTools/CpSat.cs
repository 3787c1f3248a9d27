using Turnwise.Solvers;

namespace Turnwise.OrTools;

/// <summary>
/// Google OR-Tools CP-SAT as a prover: <c>new SolveOptions { Prover = new CpSat() }</c>. Its native library is loaded
/// only when a problem needs it. One instance serves any number of calls at once.
/// </summary>
public sealed class CpSat : Prover
{
    private static readonly Lazy<VisualCppRuntime?> InstalledRuntime = new(VisualCppRuntime.OfThisComputer);

    internal Lazy<VisualCppRuntime?> Runtime { get; init; } = InstalledRuntime;

    internal override ProverResult Minimise(ProverTask task)
    {
        if (Runtime.Value?.FindObstacle() is { } obstacle)
        {
            return new ProverResult { Obstacle = obstacle };
        }

        try
        {
            return new CpSatRun(task).Solve();
        }
        catch (UnsupportedModelException unsupported)
        {
            return new ProverResult { Obstacle = unsupported.Reason };
        }
        catch (Exception fault)
            when (fault is DllNotFoundException or TypeInitializationException or BadImageFormatException)
        {
            return new ProverResult { Obstacle = CpSatMessages.NativeLibraryMissing() };
        }
    }
}
