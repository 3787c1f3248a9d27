using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The least weight of late jobs on one machine, by the recursion of Lawler and Moore (1969). The jobs that are on time
/// run by due date, and the others after them. For each weight that is late and each wear, which decides the stops,
/// only the least work that is on time is kept.
/// </summary>
internal sealed class LateJobsProgramme<T>(ScaledProblem<T> problem, MachineSum<T> sum)
    where T : struct, IInteger<T>
{
    private const long MaxStates = 20_000_000;

    public SequenceOutcome Solve(long stepsToBeat, SearchBudget budget)
    {
        int[] byDueDate = [.. sum.Jobs.OrderBy(job => problem.Due[job])];
        Dictionary<Key, State> states = new() { [default] = default };
        long stateCount = 0;
        foreach (int job in byDueDate)
        {
            states = Extend(states, job, stepsToBeat);
            stateCount += states.Count;
            if (stateCount > MaxStates || budget.IsSpent)
            {
                return new SequenceOutcome(IsFinished: false);
            }
        }

        if (states.Count == 0)
        {
            return new SequenceOutcome(IsFinished: true);
        }

        Stack<int> late = [];
        for (
            LateJob? entry = states.MinBy(state => state.Key.LateSteps).Value.Late;
            entry is not null;
            entry = entry.Earlier
        )
        {
            late.Push(entry.Job);
        }

        return new SequenceOutcome(IsFinished: true, [.. byDueDate.Except(late), .. late]);
    }

    private Dictionary<Key, State> Extend(Dictionary<Key, State> states, int job, long stepsToBeat)
    {
        Workload<T> load = problem.Modes[job].Load;
        T due = sum.Machine.WorkBy(T.Min(problem.Due[job], problem.ClockHorizon));
        long stepsIfLate = sum.StepsAt(job, sum.Machine.Horizon);
        var extended = new Dictionary<Key, State>(states.Count);
        foreach ((Key key, State state) in states)
        {
            if (sum.EndOf(state.OnTime + load) <= due)
            {
                Keep(key.LateSteps, state with { OnTime = state.OnTime + load });
            }

            if (key.LateSteps + stepsIfLate < stepsToBeat)
            {
                Keep(key.LateSteps + stepsIfLate, state with { Late = new LateJob(job, state.Late) });
            }
        }

        return extended;

        void Keep(long lateSteps, State state)
        {
            var key = new Key(lateSteps, sum.Machine.Policy.HasInterval ? state.OnTime.Wear : 0);
            if (!extended.TryGetValue(key, out State rival) || state.OnTime.Duration < rival.OnTime.Duration)
            {
                extended[key] = state;
            }
        }
    }

    private readonly record struct Key(long LateSteps, long Wear);

    private readonly record struct State(Workload<T> OnTime, LateJob? Late);

    private sealed class LateJob(int job, LateJob? earlier)
    {
        public int Job => job;

        public LateJob? Earlier => earlier;
    }
}
