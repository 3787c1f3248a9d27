using Google.OrTools.Sat;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.OrTools;

/// <summary>
/// The measures, as counts or in ticks. As with costs, "at least" is enough. Moves are only bounded from below, since
/// the model may let a machine stand idle until a job's day, which no plan does.
/// </summary>
internal sealed class MeasureModel(CpModel model, ScheduleDecoder<Int64Value> decoder, ShopModel shop)
{
    private readonly ScaledProblem<Int64Value> _problem = decoder.Problem;

    private IEnumerable<int> Jobs => Enumerable.Range(0, _problem.JobCount);

    private IEnumerable<int> JobsThatMayBeLate =>
        Jobs.Where(job => _problem.Resolved.Jobs[job].Due is not null && _problem.Resolved.Stated.List.IsLastStep(job));

    /// <summary>A variable for a measure, which is at most so much.</summary>
    public IntVar Add(Measure measure, long most)
    {
        IntVar value = model.NewIntVar(0, ScaledExpression.ToLong(most), "");
        IEnumerable<LinearExpr> lowerBounds = measure switch
        {
            Measure.LateJobs => [LinearExpr.Sum(JobsThatMayBeLate.Select(IsLate))],
            Measure.TotalTardiness => [LinearExpr.Sum(JobsThatMayBeLate.Select(job => TardinessOf(job, most)))],
            Measure.Makespan => Jobs.Select(shop.ClockEnd),
            Measure.ChangeoverTime => [LinearExpr.Sum(shop.Changeovers)],
            Measure.Moves when _problem.Resolved.Previous is { } previous => [MovesFrom(previous)],
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };
        foreach (LinearExpr lowerBound in lowerBounds)
        {
            model.Add(value >= lowerBound);
        }

        return value;
    }

    private long DueDateOf(int job) => ScaledExpression.ToLong(_problem.Due[job].AsRational);

    private LinearExpr IsLate(int job)
    {
        BoolVar isLate = model.NewBoolVar("");
        model.Add(shop.ClockEnd(job) <= DueDateOf(job)).OnlyEnforceIf(isLate.Not());
        return isLate;
    }

    private IntVar TardinessOf(int job, long most)
    {
        IntVar tardiness = model.NewIntVar(0, most, "");
        model.Add(tardiness >= shop.ClockEnd(job) - DueDateOf(job));
        return tardiness;
    }

    private LinearExpr MovesFrom(PreviousPlan previous)
    {
        int[] orders = _problem.Resolved.Stated.List.Steps.FindLastSteps(_problem.JobCount);
        Dictionary<int, BoolVar> hasMoved = orders.Distinct().ToDictionary(order => order, _ => model.NewBoolVar(""));
        List<ModeVariables> earlier = [];
        foreach (ModeVariables mode in previous.Jobs.SelectMany(shop.ModesOf))
        {
            if (previous.ChangesMachine(mode.Job, mode.Machine))
            {
                model.AddBoolOr(Stays(mode).Select(literal => literal.Not()));
            }
            else if (previous.Days is { } days)
            {
                AddDay(mode, new DayTicks<Int64Value>(_problem, days[mode.Job]), Stays(mode));
            }
            else
            {
                foreach (ModeVariables before in earlier.Where(other => other.Machine == mode.Machine))
                {
                    model.Add(mode.Span.Start >= before.Span.End).OnlyEnforceIf([.. Stays(before), .. Stays(mode)]);
                }

                earlier.Add(mode);
            }
        }

        return LinearExpr.Sum(hasMoved.Values);

        ILiteral[] Stays(ModeVariables mode) => [mode.IsChosen, hasMoved[orders[mode.Job]].Not()];
    }

    private void AddDay(ModeVariables mode, DayTicks<Int64Value> day, ILiteral[] stays)
    {
        // A job of no length may start in closed time, and so at the working time with which its day ends.
        ScaledMachine<Int64Value> machine = _problem.Machines[mode.Machine];
        long last = machine.WorkBy(day.Until).AsLong - (mode.Load.Duration.IsZero ? 0 : 1);
        model.Add(mode.Span.Start >= machine.WorkBy(day.From).AsLong).OnlyEnforceIf(stays);
        model.Add(mode.Span.Start <= last).OnlyEnforceIf(stays);
    }
}
