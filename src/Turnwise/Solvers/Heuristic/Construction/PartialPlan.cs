using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>A plan that is built front to back, by adding each job behind the last on some machine.</summary>
internal sealed class PartialPlan<T>(ScheduleDecoder<T> decoder)
    where T : struct, IInteger<T>
{
    // Of a larger choice of machines only so many are tried for a job, in rotation.
    private const int MaxMachinesTried = 16;

    private readonly List<int>[] _sequences = [.. decoder.Timers.Select(_ => new List<int>())];
    private readonly TimedJob<T>[] _runs = new TimedJob<T>[decoder.Jobs.Length];
    private readonly int[] _awaited = decoder.CountPredecessors();
    private int _rotation;

    public MachineState<T>[] States { get; } = Array.ConvertAll(decoder.Timers, timer => timer.Start);

    /// <summary>By job, once its predecessors have been placed.</summary>
    public T[] ReadyTimes { get; } = Array.ConvertAll(decoder.Jobs, job => job.Release);

    public bool[] IsPlaced { get; } = new bool[decoder.Jobs.Length];

    public int Count { get; private set; }

    public bool IsComplete => Count == IsPlaced.Length;

    public IEnumerable<int> JobsWithoutPredecessors =>
        Enumerable.Range(0, _awaited.Length).Where(job => decoder.Precedence.Predecessors(job).IsEmpty);

    public TimedJob<T> Try(int job, int machine) => decoder.Run(States[machine], job, machine, ReadyTimes[job]);

    /// <summary>The machine where a job ends first, among those where it breaks no rule if there are any.</summary>
    /// <param name="job">The job.</param>
    /// <param name="preferred">Wins a tie.</param>
    /// <param name="isAvailable">Whether another machine may be taken.</param>
    public int BestMachine(int job, int preferred, Func<int, bool> isAvailable)
    {
        int[] machines = decoder.Modes.MachinesOf(job);
        if (machines.Length == 1)
        {
            return preferred;
        }

        int best = preferred;
        TimedJob<T> bestRun = Try(job, best);
        int tries = bestRun.BreaksRule ? machines.Length : Math.Min(machines.Length, MaxMachinesTried);
        _rotation = (_rotation + tries) % machines.Length;
        for (int turn = 0; turn < tries; turn++)
        {
            int machine = machines[(_rotation + turn) % machines.Length];
            if (machine == preferred || !isAvailable(machine))
            {
                continue;
            }

            TimedJob<T> run = Try(job, machine);
            if (run.BreaksRule == bestRun.BreaksRule ? run.End < bestRun.End : bestRun.BreaksRule)
            {
                best = machine;
                bestRun = run;
            }
        }

        return best;
    }

    /// <param name="job">A job whose predecessors have been placed.</param>
    /// <param name="machine">Its machine.</param>
    /// <param name="onFreed">Given each job of which this was the last predecessor.</param>
    public void Place(int job, int machine, Action<int> onFreed)
    {
        _runs[job] = Try(job, machine);
        States[machine] = _runs[job].State;
        _sequences[machine].Add(job);
        IsPlaced[job] = true;
        Count++;
        foreach (int successor in decoder.Precedence.Successors(job))
        {
            _awaited[successor]--;
            if (_awaited[successor] == 0)
            {
                ReadyTimes[successor] = decoder.ReadyTime(successor, _runs);
                onFreed(successor);
            }
        }
    }

    public Plan ToPlan() => new(Array.ConvertAll(_sequences, sequence => sequence.ToArray()));
}
