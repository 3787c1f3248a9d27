using Turnwise.Checking;
using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Replanning;

/// <summary>
/// Resolves a user's problem so that no solver need know of a freeze: that becomes pins and machines. The result's own
/// <see cref="ResolvedProblem.Stated"/> has them, as has every problem that is made from it.
/// </summary>
internal static class Replanner
{
    /// <exception cref="InvalidProblemException">The settings do not fit the jobs.</exception>
    public static ResolvedProblem Resolve(Problem problem)
    {
        var resolved = new ResolvedProblem(problem);
        Validate(problem);
        if (resolved.Previous is { HasTimes: false } untimed)
        {
            resolved = new ResolvedProblem(problem with { Previous = TimeAfresh(resolved, untimed) });
        }

        if (resolved.Previous is { } previous && problem.Freeze is { } freeze)
        {
            resolved = new ResolvedProblem(new Freezer(resolved, previous, freeze).Apply());
        }

        return resolved;
    }

    private static void Validate(Problem problem)
    {
        if (problem.Freeze is { Sign: < 0 } negative)
        {
            throw new InvalidProblemException(PreviousMessages.NegativeFreeze(negative), field: nameof(Problem.Freeze));
        }

        if (problem.Freeze is not null && problem.Previous.Count == 0)
        {
            throw new InvalidProblemException(
                PreviousMessages.FreezeWithoutPreviousPlan(),
                field: nameof(Problem.Freeze)
            );
        }

        foreach (Measure measure in problem.Then.Where(measure => !Enum.IsDefined(measure)))
        {
            throw new InvalidProblemException(PreviousMessages.UnknownMeasure(measure), field: nameof(Problem.Then));
        }

        if (problem.Then.Contains(Measure.Moves) && problem.Previous.Count == 0)
        {
            throw new InvalidProblemException(PreviousMessages.MovesWithoutPreviousPlan(), field: nameof(Problem.Then));
        }
    }

    private static List<PlannedJob> TimeAfresh(ResolvedProblem problem, PreviousPlan previous)
    {
        Schedule schedule = PlanTimer.Time(problem, new CarriedPlan(problem, previous, NewJobs.Last).ToPlan());
        List<PlannedJob> entries = [.. previous.Gone];
        foreach (ScheduleRow row in schedule.Rows.Where(row => row.IsJob))
        {
            if (previous.EntryOf(row.Job) is { } entry)
            {
                entries.Add(
                    entry with
                    {
                        Name = problem.Jobs[row.Job].Name,
                        Start = row.Start,
                        End = row.End,
                        IsTimedAfresh = true,
                    }
                );
            }
        }

        return entries;
    }
}
