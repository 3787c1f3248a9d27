using System.Numerics;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Promising;
using Turnwise.Scaled;
using Turnwise.Solvers;

namespace Turnwise;

/// <summary>One call on one problem. This picks the integer type that <see cref="SolverRun{T}"/> works in.</summary>
internal abstract class SolverRun
{
    /// <exception cref="InvalidProblemException">A cost falls, or the method does not cover the problem.</exception>
    public static SolverRun For(ResolvedProblem problem, SolveRequest request)
    {
        var scaling = new Scaling(problem, request.Budget.Threads, request.Budget.Token);
        if (scaling.FitsInt64)
        {
            return new SolverRun<Int64Value>(problem, scaling, request);
        }

        if (scaling.FitsInt128)
        {
            return new SolverRun<WideInteger<Int128>>(problem, scaling, request);
        }

        return new SolverRun<WideInteger<BigInteger>>(problem, scaling, request);
    }

    public abstract Solution Solve();

    public abstract Front FindFront();

    /// <param name="order">An order of this run's problem.</param>
    /// <param name="solve">Solves the problems that are derived from it.</param>
    public abstract Promise Promise(PromisedOrder order, Solver solve);
}
