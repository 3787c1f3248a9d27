using Turnwise.Results;

namespace Turnwise.Promising;

/// <summary>The plan without the order, with its jobs and agents numbered as in the order's problem.</summary>
internal sealed class Baseline
{
    /// <param name="order">The order.</param>
    /// <param name="schedule">A schedule of <see cref="DerivedProblems.WithoutOrder"/>, or an empty one.</param>
    public Baseline(PromisedOrder order, Schedule schedule)
    {
        int jobCount = order.Problem.Jobs.Length;
        int[] numbers = order.OtherJobs;
        Schedule = schedule;
        Costs = Array.ConvertAll(order.Problem.Agents.Names, schedule.Costs.GetValueOrDefault);
        Starts = new Rational[jobCount];
        Ends = new Rational[jobCount];
        var earlyStops = new bool[jobCount];
        foreach (ScheduleRow row in schedule.Rows)
        {
            if (row.IsJob)
            {
                Starts[numbers[row.Job]] = row.Start;
                Ends[numbers[row.Job]] = row.End;
                earlyStops[numbers[row.Job]] = schedule.Plan.StopsEarlyBefore(row.Job);
            }
        }

        var sequences = new int[order.Problem.Machines.Length][];
        for (int machine = 0; machine < sequences.Length; machine++)
        {
            int[] sequence = schedule.Plan.Sequences.ElementAtOrDefault(machine) ?? [];
            sequences[machine] = Array.ConvertAll(sequence, job => numbers[job]);
        }

        Plan = new Plan(sequences, earlyStops);
    }

    public Schedule Schedule { get; }

    /// <summary>It lacks the order's steps.</summary>
    public Plan Plan { get; }

    /// <summary>By agent.</summary>
    public Rational[] Costs { get; }

    /// <summary>By job.</summary>
    public Rational[] Starts { get; }

    /// <summary>By job.</summary>
    public Rational[] Ends { get; }

    public IReadOnlyList<Violation> Violations { get; init; } = [];
}
