using Turnwise.Numbers;
using Turnwise.Solvers;

namespace Turnwise;

/// <summary>
/// A general solver for the problems that the exact method does not cover. See <see cref="SolveOptions.Prover"/>.
/// </summary>
public abstract class Prover
{
    // Closed to other packages, so that what passes between the two can still change.
    internal Prover() { }

    internal abstract ProverResult Minimise(ProverTask task);

    internal abstract ProverResult Minimise(MeasureTask task);

    /// <param name="problem">The problem.</param>
    /// <param name="known">The best choice and the bound so far.</param>
    /// <param name="budget">The time and the threads.</param>
    internal abstract DeferralProof Minimise(
        DeferralProblem<Int64Value> problem,
        DeferralProof known,
        SearchBudget budget
    );
}
