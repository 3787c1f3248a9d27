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
}
