using Turnwise.Numbers;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The jobs that are given their machines before all others: the pinned ones in their order, and then those with a
/// fixed start by time.
/// </summary>
internal sealed class Reservations<T>
    where T : struct, IInteger<T>
{
    private readonly Queue<int>[] _queues;
    private readonly Dictionary<int, int> _machines = [];

    public Reservations(ScheduleDecoder<T> decoder)
    {
        _queues = [.. decoder.Timers.Select(_ => new Queue<int>())];
        MachineState<T>[] states = Array.ConvertAll(decoder.Timers, timer => timer.Start);
        IEnumerable<int> fixedJobs = Enumerable
            .Range(0, decoder.Jobs.Length)
            .Where(job => decoder.Jobs[job].FixedStart is not null)
            .OrderBy(job => decoder.Jobs[job].Release)
            .ThenBy(job => decoder.Problem.Modes[job].Duration);
        foreach (int job in decoder.Precedence.Pinned.Union(fixedJobs))
        {
            int machine = decoder.Modes.MachinesOf(job).MinBy(machine => Badness(RunOn(machine)));
            states[machine] = RunOn(machine).State;
            _queues[machine].Enqueue(job);
            _machines[job] = machine;

            TimedJob<T> RunOn(int machine) => decoder.Run(states[machine], job, machine, decoder.Jobs[job].Release);
        }

        static (bool, T, T) Badness(TimedJob<T> run) => (run.BreaksRule, run.Overrun, run.End);
    }

    public int? MachineOf(int job) => _machines.TryGetValue(job, out int machine) ? machine : null;

    public int? NextOn(int machine) => _queues[machine].TryPeek(out int job) ? job : null;

    /// <summary>Ends the reservation of a machine's next job.</summary>
    public void Release(int machine) => _machines.Remove(_queues[machine].Dequeue());
}
