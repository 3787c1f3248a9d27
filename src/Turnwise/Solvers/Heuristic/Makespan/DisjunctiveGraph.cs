using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// A plan as a graph of jobs, linked by precedence and by their machines' sequences (Roy and Sussmann 1964). It serves
/// where the goal is the latest end or the largest lateness, and machines never pause, stop or change over: that value
/// is then the longest path.
/// </summary>
internal sealed class DisjunctiveGraph<T>
    where T : struct, IInteger<T>
{
    public const int NoJob = -1;

    // Each step of the search times the whole graph.
    private const int MaxJobs = 2000;

    /// <summary>The tail of a job on which no cost depends.</summary>
    private const long NoTail = -4 * LinearGoal<T>.Largest;

    private readonly ScheduleDecoder<T> _decoder;
    private readonly int[][] _predecessors;
    private readonly int[][] _successors;
    private readonly long[] _releases;
    private readonly long[] _waits;

    /// <summary>By job, what its own cost adds to its end.</summary>
    private readonly long[] _ownTails;
    private readonly int[] _order;
    private readonly int[] _awaited;

    public DisjunctiveGraph(ScheduleDecoder<T> decoder)
    {
        _decoder = decoder;
        int[] jobs = [.. Enumerable.Range(0, decoder.Jobs.Length)];
        _predecessors = Array.ConvertAll(jobs, job => decoder.Precedence.Predecessors(job).ToArray());
        _successors = Array.ConvertAll(jobs, job => decoder.Precedence.Successors(job).ToArray());
        _releases = Array.ConvertAll(decoder.Jobs, job => job.Release.AsLong);
        _waits = Array.ConvertAll(decoder.Jobs, job => job.Wait.AsLong);
        _ownTails = Array.ConvertAll(decoder.Problem.Curves, curve =>
            curve.IsFlat ? NoTail : (curve.Offset / curve.Slope).AsLong
        );
        _order = new int[jobs.Length];
        _awaited = new int[jobs.Length];
        Sequences = new SequenceSet(jobs.Length, decoder.Timers.Length);
        Durations = new long[jobs.Length];
        Ready = new long[jobs.Length];
        Ends = new long[jobs.Length];
        Following = new long[jobs.Length];
        Remaining = new long[jobs.Length];
    }

    public SequenceSet Sequences { get; }

    /// <summary>The length of the longest path.</summary>
    public long Length { get; private set; }

    /// <summary>By job, on its machine.</summary>
    public long[] Durations { get; }

    /// <summary>By job, when its release and its predecessors let it start.</summary>
    public long[] Ready { get; }

    /// <summary>By job.</summary>
    public long[] Ends { get; }

    /// <summary>By job, the longest path from its end that does not begin on its machine.</summary>
    public long[] Following { get; }

    /// <summary>By job, the longest path from its start.</summary>
    public long[] Remaining { get; }

    public static bool Covers(ScheduleDecoder<T> decoder)
    {
        ScaledProblem<T> problem = decoder.Problem;
        ResolvedProblem resolved = problem.Resolved;
        bool isPlain =
            resolved.HardFeatures.All(feature =>
                feature
                    is HardFeature.LinksBetweenMachines
                        or HardFeature.ChoiceOfMachines
                        or HardFeature.ReleaseTimes
                        or HardFeature.Waits
            )
            && resolved.Precedence.Pinned.Length == 0
            && resolved.Jobs.All(job => job.Deadline is null)
            && resolved.Machines.All(machine => machine.RunsWithoutBreak);
        if (
            !isPlain
            || problem.AgentCount > 1
            || problem.JobCount > MaxJobs
            || problem.Machines.Length == 1
            || !decoder.HasLinks
            || problem is not ScaledProblem<Int64Value>
        )
        {
            return false;
        }

        IEnumerable<int> withCost = Enumerable.Range(0, problem.JobCount).Where(job => problem.HasCost[job]);
        return problem.Modes.All(mode => !mode.Duration.IsZero)
            && problem.Due.Append(problem.ClockHorizon).All(time => Math.Abs(time.AsDouble) < LinearGoal<T>.Largest)
            && withCost.All(job => resolved.CostOf(job).IsLinear)
            && withCost.Select(job => problem.Curves[job].Slope).Distinct().ToArray() is [{ IsZero: false }];
    }

    public static long LatestOf(long[] times, int job) => job == NoJob ? NoTail : times[job];

    public int[] PredecessorsOf(int job) => _predecessors[job];

    public int[] SuccessorsOf(int job) => _successors[job];

    public long StartOf(int job) => Ends[job] - Durations[job];

    public bool IsCritical(int job) => StartOf(job) + Remaining[job] == Length;

    public bool EndsLongestPath(int job) => Ends[job] + _ownTails[job] == Length;

    public bool IsHeldUpBy(int job, int predecessor) => Ends[predecessor] + _waits[job] == StartOf(job);

    public long DurationOn(int job, int machine) => _decoder.Loads.On(job, machine).Duration.AsLong;

    /// <summary>The plan must have no deadlock.</summary>
    public void Load(Plan plan)
    {
        Sequences.Load(plan);
        for (int job = 0; job < Durations.Length; job++)
        {
            Durations[job] = DurationOn(job, Sequences.Machines[job]);
        }

        TryRetime();
    }

    /// <summary>Moves one job. False, with nothing changed, where that makes a deadlock.</summary>
    public bool TryApply(int job, Move move)
    {
        long duration = Durations[job];
        Sequences.Try(move);
        Durations[job] = DurationOn(job, Sequences.Machines[job]);
        if (TryRetime())
        {
            Sequences.Commit(move);
            return true;
        }

        Sequences.Undo(move);
        Durations[job] = duration;
        TryRetime();
        return false;
    }

    private bool TryRetime()
    {
        int[] order = _order;
        int[] awaited = _awaited;
        int[] previous = Sequences.Previous;
        int[] next = Sequences.Next;
        int count = 0;
        for (int job = 0; job < awaited.Length; job++)
        {
            awaited[job] = _predecessors[job].Length + (previous[job] == NoJob ? 0 : 1);
            Ready[job] = _releases[job];
            order[count] = job;
            count += awaited[job] == 0 ? 1 : 0;
        }

        for (int place = 0; place < count; place++)
        {
            int job = order[place];
            long end = Math.Max(Ready[job], LatestOf(Ends, previous[job])) + Durations[job];
            Ends[job] = end;
            foreach (int successor in _successors[job])
            {
                Ready[successor] = Math.Max(Ready[successor], end + _waits[successor]);
                count = Free(successor, count);
            }

            count = next[job] == NoJob ? count : Free(next[job], count);
        }

        if (count == order.Length)
        {
            TimeBackwards();
        }

        return count == order.Length;
    }

    /// <summary>Returns the new number of jobs in the order.</summary>
    private int Free(int job, int count)
    {
        _awaited[job]--;
        _order[count] = job;
        return _awaited[job] == 0 ? count + 1 : count;
    }

    private void TimeBackwards()
    {
        long length = NoTail;
        int[] next = Sequences.Next;
        for (int place = _order.Length - 1; place >= 0; place--)
        {
            int job = _order[place];
            long following = _ownTails[job];
            foreach (int successor in _successors[job])
            {
                following = Math.Max(following, _waits[successor] + Remaining[successor]);
            }

            Following[job] = following;
            Remaining[job] = Durations[job] + Math.Max(following, LatestOf(Remaining, next[job]));
            length = Math.Max(length, Ends[job] + _ownTails[job]);
        }

        Length = length;
    }
}
