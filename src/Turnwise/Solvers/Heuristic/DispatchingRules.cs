using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>First plans for the local search, built front to back by rules of thumb. All keep the precedence.</summary>
internal sealed class DispatchingRules<T>(ScheduleDecoder<T> decoder)
    where T : struct, IInteger<T>
{
    // How many choices a rule may weigh for a whole list.
    private const int Effort = 1_000_000;

    private readonly ScaledProblem<T> _problem = decoder.Problem;

    /// <param name="relaxed">The exact method's order for the problem without its hard features.</param>
    /// <param name="bounds">The bounds that it meets there.</param>
    public IEnumerable<int[]> Orders(int[] relaxed, T[] bounds)
    {
        yield return relaxed;
        double[] needed =
        [
            .. Enumerable
                .Range(0, _problem.JobCount)
                .Select(job => _problem.Deadline(_problem.Modes[job], bounds[_problem.AgentOf[job]]).AsDouble),
        ];
        foreach ((int before, int after) in _problem.Resolved.Precedence.Links)
        {
            needed[before] = Math.Min(needed[before], needed[after]);
        }

        int[] prompt = WithoutWaiting(needed);
        yield return prompt;

        if (Enumerable.Range(0, _problem.AgentCount).Any(_problem.IsSummed))
        {
            // Apparent tardiness cost (Vepsalainen and Morton 1987): weight per time, discounted while there is slack.
            double usual = Math.Max(1, _problem.Modes.Average(mode => mode.Duration.AsDouble));
            double[] weight =
            [
                .. _problem.Resolved.Jobs.Select((job, j) => _problem.HasCost[j] ? (double)job.Weight + 1e-9 : 1e-9),
            ];
            double[] due =
            [
                .. _problem.Due.Select(
                    (date, job) =>
                        _problem.Resolved.CostOf(job).UsesDue ? _problem.Machines[0].WorkBy(date).AsDouble : 0
                ),
            ];
            yield return WithoutWaiting([.. weight.Select((w, job) => _problem.Modes[job].Duration.AsDouble / w)]);
            int[] byDue = WithoutWaiting(due);
            foreach (double reach in (double[])[2, 0.5, 6])
            {
                yield return Greedy(byDue, (job, end, lost) =>
                    (Math.Max(0, due[job] - end) / (reach * usual))
                    + Math.Log((_problem.Modes[job].Duration.AsDouble + (4 * lost) + 1e-9) / weight[job])
                );
            }
        }

        // By deadline, but a job that loses time to a changeover or a wait must be so much more urgent.
        foreach (
            double thrift in decoder.Timers[0].Changeovers is null && !_problem.Resolved.HasReleases
                ? []
                : (double[])[64, 16, 256, 4, 1024, 32, 128, 1]
        )
        {
            yield return Greedy(prompt, (job, _, lost) => needed[job] + (thrift * lost));
        }
    }

    /// <summary>Always the most urgent of the jobs that are released and free to start (Schrage's rule).</summary>
    private int[] WithoutWaiting(double[] urgency)
    {
        Link[] links = _problem.Resolved.Precedence.Links;
        ILookup<int, int> successors = links.ToLookup(link => link.Before, link => link.After);
        int[] waiting =

            [
                .. Enumerable
                    .Range(0, _problem.JobCount)
                    .Select(job => _problem.Resolved.Precedence.Predecessors(job).Length),
            ],
            order = new int[_problem.JobCount];
        var coming = new PriorityQueue<int, T>(
            Enumerable
                .Range(0, _problem.JobCount)
                .Where(job => waiting[job] == 0)
                .Select(job => (job, decoder.Releases[job].Work))
        );
        var ready = new PriorityQueue<int, (double, T)>();
        MachineState<T> state = decoder.Timers[0].Start;
        for (int place = 0; place < order.Length; place++)
        {
            T now = ready.Count > 0 ? state.Work : T.Max(state.Work, decoder.Releases[coming.Peek()].Work);
            while (coming.TryPeek(out int job, out T release) && release <= now)
            {
                ready.Enqueue(coming.Dequeue(), (urgency[job], _problem.Due[job]));
            }

            state = decoder.Run(state, order[place] = ready.Dequeue());
            foreach (int after in successors[order[place]].Where(after => --waiting[after] == 0))
            {
                coming.Enqueue(after, decoder.Releases[after].Work);
            }
        }

        return order;
    }

    /// <summary>
    /// Always the lowest score among the next jobs of an order, given each one's end and the time lost before it.
    /// </summary>
    private int[] Greedy(int[] start, Func<int, double, double, double> score)
    {
        int[] order = [.. start];
        var done = new bool[order.Length];
        int window = Math.Max(16, Effort / order.Length);
        MachineState<T> state = decoder.Timers[0].Start;
        for (int place = 0; place < order.Length; place++)
        {
            (int pick, double least) = (place, double.PositiveInfinity);
            for (int other = place; other < Math.Min(order.Length, place + window); other++)
            {
                (int job, MachineState<T> after, bool free) = (order[other], state, true);
                foreach (int before in _problem.Resolved.Precedence.Predecessors(job))
                {
                    free &= done[before];
                }

                after = decoder.Run(after, job);
                double value = free
                    ? score(job, after.Work.AsDouble, (after.Work - state.Work - _problem.Modes[job].Duration).AsDouble)
                    : least;
                (pick, least) = value < least ? (other, value) : (pick, least);
            }

            int picked = order[pick];
            Array.Copy(order, place, order, place + 1, pick - place);
            state = decoder.Run(state, order[place] = picked);
            done[picked] = true;
        }

        return order;
    }
}
