using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Solvers;

namespace Turnwise.OrTools;

/// <summary>
/// Google OR-Tools CP-SAT as a prover: <c>new SolveOptions { Prover = new CpSat() }</c>. Its native library is loaded
/// only when a problem needs it. One instance serves any number of calls at once.
/// </summary>
public sealed class CpSat : Prover
{
    internal override ProverResult Minimise(ProverTask task) => Try(() => PlanModels.Minimise(task), WithObstacle);

    internal override ProverResult Minimise(MeasureTask task) => Try(() => PlanModels.Minimise(task), WithObstacle);

    internal override DeferralProof Minimise(
        DeferralProblem<Int64Value> problem,
        DeferralProof known,
        SearchBudget budget
    ) => Try(() => new DeferralModel(problem).Solve(known, budget), _ => known);

    private static ProverResult WithObstacle(Message obstacle) => new() { Obstacle = obstacle };

    private static TResult Try<TResult>(Func<TResult> solve, Func<Message, TResult> giveUp)
    {
        try
        {
            return solve();
        }
        catch (UnsupportedModelException unsupported)
        {
            return giveUp(unsupported.Reason);
        }
        catch (Exception fault)
            when (fault is DllNotFoundException or TypeInitializationException or BadImageFormatException)
        {
            return giveUp(CpSatMessages.NativeLibraryMissing());
        }
    }
}
