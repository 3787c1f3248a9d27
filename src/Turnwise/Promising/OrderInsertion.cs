using Turnwise.Checking;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Solvers;
using Turnwise.Timing;

namespace Turnwise.Promising;

/// <summary>
/// Puts the order into the baseline as early as some terms allow, and moves only the work that no longer fits before a
/// fixed start. In a hard problem that is the first plan of a search, and the steadiest answer if the search finds no
/// earlier end.
/// </summary>
internal sealed class OrderInsertion<T>(ScheduleDecoder<T> decoder, PromisedOrder order, Baseline baseline)
    where T : struct, IInteger<T>
{
    // A later place is likelier to keep the terms, but not sure to. So places are sampled, and not bisected.
    private const int SamplesPerRound = 32;

    private readonly ResolvedProblem _problem = order.Problem;
    private readonly bool _hasFixedStarts = order.Problem.Jobs.Any(job => job.FixedStart is not null);

    /// <summary>The times from which the order may be let in, rising.</summary>
    private Rational[] Times =>
        field ??= [.. order.OtherJobs.Select(job => baseline.Ends[job]).Append(0).Distinct().Order()];

    /// <summary>Null where no place that was tried keeps the terms.</summary>
    public Plan? Find(ScaledTerms<T> terms, SearchBudget budget)
    {
        Plan? found = TryFrom(Times[^1], terms, budget);
        int low = 0;
        int high = Times.Length - 1;
        while (low < high && !budget.IsSpent)
        {
            int stride = ((high - low) / SamplesPerRound) + 1;
            for (int index = low; index < high && !budget.IsSpent; index += stride)
            {
                if (TryFrom(Times[index], terms, budget) is { } plan)
                {
                    found = plan;
                    high = index;
                }
                else
                {
                    low = index + 1;
                }
            }
        }

        return found;
    }

    private Plan? TryFrom(Rational time, ScaledTerms<T> terms, SearchBudget budget)
    {
        Plan? plan = InsertFrom(time);
        while (plan is not null && decoder.Time(plan) is { } timed)
        {
            if (terms.AreKeptBy(timed, decoder))
            {
                return plan;
            }

            bool mayMissFixedStart = _hasFixedStarts && !terms.AreRulesKeptBy(timed, decoder);
            if (!mayMissFixedStart || budget.IsSpent)
            {
                return null;
            }

            plan = FixedStartKeeper.WithWayCleared(PlanTimer.Time(_problem, plan));
        }

        return null;
    }

    /// <summary>Each step takes the first place at which it is ready, on the machine where it ends first.</summary>
    private Plan InsertFrom(Rational time)
    {
        List<Slot> slots = [];
        Rational ready = time;
        foreach (int step in order.Steps)
        {
            Rational from = ReadyTime(step, slots.Count == 0 ? ready : ready + _problem.Jobs[step].Wait);
            Slot slot = _problem
                .Modes.MachinesOf(step)
                .Select(machine => SlotOn(machine, step, from))
                .Aggregate((best, other) => other.End < best.End ? other : best);
            slots.Add(slot);
            ready = slot.End;
        }

        // From the last step back, so that the places of the earlier ones stay as they were found.
        Plan plan = baseline.Plan;
        foreach (Slot slot in Enumerable.Reverse(slots))
        {
            plan = JobMoves.Insert(slot.Step, slot.Machine, slot.Place, plan);
        }

        return plan;
    }

    private Rational ReadyTime(int step, Rational from)
    {
        Job job = _problem.Jobs[step];
        Rational ready = job.FixedStart ?? Rational.Max(from, job.Release ?? 0);
        foreach (int predecessor in _problem.Precedence.Predecessors(step))
        {
            ready = order.Contains(predecessor) ? ready : Rational.Max(ready, baseline.Ends[predecessor] + job.Wait);
        }

        return ready;
    }

    /// <summary>The step goes behind the jobs that start before it is ready, as far as the pins allow.</summary>
    private Slot SlotOn(int machine, int step, Rational ready)
    {
        int[] sequence = baseline.Plan.Sequences[machine];
        int place = 0;
        while (place < sequence.Length && GoesAhead(sequence[place], step, ready))
        {
            place++;
        }

        Rational start = place == 0 ? ready : Rational.Max(ready, baseline.Ends[sequence[place - 1]]);
        Rational end = _problem.Machines[machine].EndOfWork(start, _problem.Modes.DurationOn(step, machine));
        return new Slot(step, machine, place, end);
    }

    private bool GoesAhead(int job, int step, Rational ready)
    {
        int pinRank = decoder.Jobs[job].PinRank;
        if (pinRank != decoder.Jobs[step].PinRank)
        {
            return pinRank < decoder.Jobs[step].PinRank;
        }

        bool endsInTime = baseline.Ends[job] <= ready;
        bool isStartFixed = _problem.Jobs[step].FixedStart is not null;
        return endsInTime || (!isStartFixed && baseline.Starts[job] < ready);
    }

    /// <summary>A place in a sequence of the baseline, and about when a step would end there.</summary>
    private readonly record struct Slot(int Step, int Machine, int Place, Rational End);
}
