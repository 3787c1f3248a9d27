using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Solvers;
using Turnwise.Timing;

namespace Turnwise.Promising;

/// <summary>
/// A search for the order's earliest end cares for nothing else, so in a hard problem its plan has other jobs anywhere.
/// This descent lowers that plan's <see cref="Disturbance"/> within the same terms. It is used once.
/// </summary>
internal sealed class SteadyDescent<T>(
    ScheduleDecoder<T> decoder,
    DisturbanceMeter<T> meter,
    ScaledTerms<T> terms,
    SearchBudget budget
)
    where T : struct, IInteger<T>
{
    // With no time limit, the descent ends once it has timed this many jobs.
    private const long MaxTimedJobs = 100_000_000;

    // A job is tried at each place this near, and further off at every power of two.
    private const int NearPlaces = 4;

    private long _timedJobs;

    private bool IsOver => _timedJobs > MaxTimedJobs || budget.IsSpent;

    /// <param name="plans">Plans to start from, of which the first keeps the terms.</param>
    public Plan Run(IReadOnlyList<Plan> plans)
    {
        if (Rate(plans[0]) is not { } best)
        {
            return plans[0];
        }

        best = BestOf(best, plans.Skip(1));
        Rated? before = null;
        while (!ReferenceEquals(best, before) && best.Disturbance != default && !IsOver)
        {
            before = best;
            foreach (int job in before.Timed.Order.TakeWhile(_ => !IsOver))
            {
                best = BestOf(best, MovesOf(job, best));
            }
        }

        return best.Plan;
    }

    private static IEnumerable<int> PlacesAround(int place, int placeCount)
    {
        yield return place;
        for (int distance = 1; distance < placeCount; distance += distance < NearPlaces ? 1 : distance)
        {
            if (place - distance >= 0)
            {
                yield return place - distance;
            }

            if (place + distance < placeCount)
            {
                yield return place + distance;
            }
        }
    }

    private Rated BestOf(Rated best, IEnumerable<Plan> plans)
    {
        foreach (Plan plan in plans.TakeWhile(_ => !IsOver))
        {
            if (Rate(plan) is { } rated && rated.Disturbance.IsLessThan(best.Disturbance))
            {
                best = rated;
            }
        }

        return best;
    }

    /// <summary>Null where the plan does not keep the terms.</summary>
    private Rated? Rate(Plan plan)
    {
        _timedJobs += decoder.Jobs.Length;
        return decoder.Time(plan) is { } timed && terms.AreKeptBy(timed)
            ? new Rated(plan, timed, meter.Measure(plan, timed))
            : null;
    }

    /// <summary>The job at other places on its machines, around the time at which it now runs.</summary>
    private IEnumerable<Plan> MovesOf(int job, Rated from)
    {
        int own = from.Timed.Machines[job];
        int[][] without = [.. from.Plan.Sequences];
        int ownPlace = Array.IndexOf(without[own], job);
        without[own] = [.. without[own][..ownPlace], .. without[own][(ownPlace + 1)..]];
        foreach (int machine in decoder.Modes.MachinesOf(job))
        {
            int[] sequence = without[machine];
            int endedBefore = sequence.Count(other => from.Timed.Runs[other].End < from.Timed.Runs[job].End);
            foreach (int place in PlacesAround(machine == own ? ownPlace : endedBefore, sequence.Length + 1))
            {
                if (machine != own || place != ownPlace)
                {
                    int[][] sequences = [.. without];
                    sequences[machine] = [.. sequence[..place], job, .. sequence[place..]];
                    yield return from.Plan with
                    {
                        Sequences = sequences,
                    };
                }
            }
        }
    }

    private sealed record Rated(Plan Plan, TimedPlan<T> Timed, Disturbance Disturbance);
}
