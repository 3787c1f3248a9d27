using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Timing;

namespace Turnwise.Promising;

/// <summary>The plans that differ from a given one in the place of one job. They may break any rule.</summary>
internal static class JobMoves
{
    // A job is tried at each place this near, and further off at every power of two.
    private const int NearPlaces = 4;

    /// <summary>A job on each of some machines, around its present time, or swapped with a neighbour.</summary>
    public static IEnumerable<Plan> Near<T>(int job, int[] machines, Plan plan, TimedPlan<T> timed)
        where T : struct, IInteger<T>
    {
        Plan without = Remove(job, timed.Machines[job], plan);
        foreach (int machine in machines)
        {
            int[] sequence = without.Sequences[machine];
            int endedBefore = sequence.Count(other => timed.Runs[other].End < timed.Runs[job].End);
            foreach (int place in PlacesAround(endedBefore, sequence.Length + 1))
            {
                yield return Insert(job, machine, place, without);
            }
        }

        foreach (Plan swapped in Swaps(job, timed.Machines[job], plan))
        {
            yield return swapped;
        }
    }

    /// <summary>The job loses any early stop too, since another machine may have no maintenance.</summary>
    public static Plan Remove(int job, int machine, Plan plan)
    {
        int[][] sequences = [.. plan.Sequences];
        sequences[machine] = Array.FindAll(sequences[machine], other => other != job);
        bool[]? earlyStops = plan.EarlyStops;
        if (earlyStops is not null && earlyStops[job])
        {
            earlyStops = [.. earlyStops];
            earlyStops[job] = false;
        }

        return new Plan(sequences, earlyStops);
    }

    public static Plan Insert(int job, int machine, int place, Plan plan)
    {
        int[][] sequences = [.. plan.Sequences];
        sequences[machine] = [.. sequences[machine].AsSpan(0, place), job, .. sequences[machine].AsSpan(place)];
        return new Plan(sequences, plan.EarlyStops);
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

    private static IEnumerable<Plan> Swaps(int job, int machine, Plan plan)
    {
        int[] sequence = plan.Sequences[machine];
        int place = Array.IndexOf(sequence, job);
        for (int other = place + 2; other < sequence.Length && other <= place + NearPlaces; other++)
        {
            int[][] sequences = [.. plan.Sequences];
            sequences[machine] = [.. sequence];
            sequences[machine][place] = sequence[other];
            sequences[machine][other] = job;
            yield return new Plan(sequences, plan.EarlyStops);
        }
    }
}
