using Google.OrTools.Sat;
using Turnwise.Maintenance;
using Turnwise.Numbers;
using Turnwise.Scaled;
using Turnwise.Solvers;

namespace Turnwise.OrTools;

/// <summary>
/// A <see cref="DeferralProblem{T}"/> as an integer programme. Each overload's relief is the last one's, plus and minus
/// the deferrals that begin and end there, which keeps the model's size linear.
/// </summary>
internal sealed class DeferralModel
{
    private readonly CpModel _model = new();
    private readonly DeferralProblem<Int64Value> _problem;
    private readonly BoolVar[] _isChosen;

    /// <exception cref="UnsupportedModelException">The numbers are too large.</exception>
    public DeferralModel(DeferralProblem<Int64Value> problem)
    {
        _problem = problem;
        _isChosen = Array.ConvertAll(problem.Deferrals, _ => _model.NewBoolVar(""));
        MaintenancePolicy policy = problem.Machine.Policy;
        long stopLength = policy.HasInterval ? ScaledExpression.ToLong(problem.Machine.StopLength.AsRational) : 0;
        IntVar[] durations = AddReliefs(load => ScaledExpression.ToLong(load.Duration.AsRational));
        IntVar[] wears = stopLength > 0 ? AddReliefs(load => ScaledExpression.ToLong(load.Wear)) : [];
        foreach ((int index, Overload<Int64Value> overload) in problem.Overloads.Index())
        {
            LinearExpr end = overload.Load.Duration.AsLong - durations[index];
            long mostStops = policy.LeastStops(overload.Load.Wear);
            if (stopLength > 0 && mostStops > 0)
            {
                IntVar stops = _model.NewIntVar(0, mostStops, "");
                _model.Add(policy.InitialWear + overload.Load.Wear - wears[index] <= policy.Interval * (stops + 1));
                end += stopLength * stops;
            }

            _model.Add(end <= overload.Time.AsLong);
        }
    }

    /// <param name="known">The best choice and the bound so far.</param>
    /// <param name="budget">The time and the threads.</param>
    public DeferralProof Solve(DeferralProof known, SearchBudget budget)
    {
        HashSet<int> hinted = [.. known.Chosen ?? []];
        foreach ((int place, BoolVar isChosen) in _isChosen.Index())
        {
            _model.AddHint(isChosen, hinted.Contains(place));
        }

        IntVar count = _model.NewIntVar(known.Bound, known.Chosen?.Length ?? _isChosen.Length, "");
        _model.Add(count == LinearExpr.Sum(_isChosen));
        _model.Minimize(count);
        CpSatAnswer answer = new CpSatRun(_model, budget) { IsIntegerProgramme = true }.Solve();
        return new DeferralProof(answer.Values is { } values ? Read(values) : null, (int)(answer.Bound ?? 0));
    }

    private int[] Read(IList<long> values)
    {
        var solution = new ModelSolution(values);
        return [.. Enumerable.Range(0, _isChosen.Length).Where(place => solution.IsTrue(_isChosen[place]))];
    }

    /// <summary>By overload, how much of something the chosen deferrals take from it.</summary>
    private IntVar[] AddReliefs(Func<Workload<Int64Value>, long> sizeOf)
    {
        LinearExprBuilder[] changes = [.. _problem.Overloads.Select(_ => LinearExpr.NewBuilder())];
        foreach ((int place, Deferral<Int64Value> deferral) in _problem.Deferrals.Index())
        {
            changes[deferral.First].AddTerm(_isChosen[place], sizeOf(deferral.Load));
            changes.ElementAtOrDefault(deferral.End)?.AddTerm(_isChosen[place], -sizeOf(deferral.Load));
        }

        IntVar[] reliefs = Array.ConvertAll(_problem.Overloads, overload =>
            _model.NewIntVar(0, sizeOf(overload.Load), "")
        );
        for (int overload = 0; overload < reliefs.Length; overload++)
        {
            LinearExpr before = overload == 0 ? LinearExpr.Constant(0) : reliefs[overload - 1];
            _model.Add(reliefs[overload] == before + changes[overload]);
        }

        return reliefs;
    }
}
