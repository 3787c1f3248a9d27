using System.Globalization;
using Google.OrTools.Sat;

namespace Turnwise.OrTools;

/// <summary>
/// Google OR-Tools CP-SAT as a prover: <c>new SolveOptions { Prover = new CpSat() }</c>. Its native library is loaded
/// only when a problem needs it. One instance serves any number of calls at once.
/// </summary>
public sealed class CpSat : Prover
{
    internal override Proof Minimise(Claim claim)
    {
        try
        {
            return Solve(claim);
        }
        catch (BeyondReachException beyond)
        {
            return new Proof { Obstacle = beyond.Message };
        }
        catch (Exception fault)
            when (fault is DllNotFoundException or TypeInitializationException or BadImageFormatException)
        {
            return new Proof { Obstacle = "CP-SAT's native library could not be loaded on this computer." };
        }
    }

    private static Proof Solve(Claim claim)
    {
        var model = new CpModel();
        var sequence = new SequenceModel(model, claim.Floor, claim.Hint);
        var costs = new CostModel(model, claim.Floor, sequence.Ends, claim.Low, claim.High);
        foreach ((Objectives.Goal capped, Rational most) in claim.Caps)
        {
            costs.Of(capped).Cap(model, most);
        }

        Term goal = costs.Of(claim.Goal);
        model.Minimize(goal.AsVariable(model));

        // Ctrl+C is the caller's to handle. Left alone, CP-SAT would take it and return as if time were up.
        using var solver = new CpSolver
        {
            StringParameters = string.Create(
                CultureInfo.InvariantCulture,
                $"num_workers:{claim.Budget.Threads} catch_sigint_signal:false max_time_in_seconds:{Math.Min(claim.Budget.Remaining, 1e9):0.000}"
            ),
        };
        double soFar = double.NegativeInfinity;
        solver.SetBestBoundCallback(bound => Volatile.Write(ref soFar, bound));
        CpSolverStatus status;
        using (var watch = new Timer(_ => Watch(), null, 20, 20))
        {
            status = solver.Solve(model);
            watch.DisposeAsync().AsTask().Wait();
        }

        // After UNKNOWN the response's bound may never have been set, so only a reported one is trusted.
        bool found = status is CpSolverStatus.Optimal or CpSolverStatus.Feasible;
        return status == CpSolverStatus.ModelInvalid
            ? throw BeyondReachException.Magnitude()
            : new Proof
            {
                Plan = found ? sequence.Read(solver) : null,
                Bound = status == CpSolverStatus.Infeasible ? null : Exact(found ? solver.BestObjectiveBound : soFar),
                IsImpossible = status == CpSolverStatus.Infeasible,
            };

        Rational? Exact(double bound) =>
            Math.Abs(bound) <= Term.Largest ? (long)Math.Ceiling(bound - 1e-3) / goal.Scale : null;

        void Watch()
        {
            if (claim.Budget.Token.IsCancellationRequested || claim.IsSettled(Exact(Volatile.Read(ref soFar))))
            {
                solver.StopSearch();
            }
        }
    }
}

/// <summary>The problem cannot be put to CP-SAT. The message says why, for the user.</summary>
internal sealed class BeyondReachException(string message) : Exception(message)
{
    public static BeyondReachException Magnitude() => new(Proof.TooLarge);

    public static BeyondReachException Size() => new("It is too large for CP-SAT.");

    public static BeyondReachException Custom() => new("CP-SAT cannot hold a custom function.");
}
