using Turnwise.Problems;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The <see cref="ReadyQueue"/>s of a shop. Each machine has one. A set of machines that many jobs may choose from gets
/// one too, so that those jobs need not be put into each machine's.
/// </summary>
internal sealed class ReadyQueues
{
    // Bounds the queues that a machine must look through at each choice.
    private const int MaxQueuesPerMachine = 8;

    private readonly JobModes _modes;
    private readonly List<ReadyQueue>[] _byMachine;
    private readonly ReadyQueue?[] _bySet;

    public ReadyQueues(ResolvedProblem problem, Func<ReadyQueue> makeQueue)
    {
        _modes = problem.Modes;
        _byMachine = [.. problem.Machines.Select(_ => new List<ReadyQueue> { makeQueue() })];
        _bySet = new ReadyQueue?[_modes.Sets.Count];
        var entries = new long[_bySet.Length];
        for (int job = 0; job < problem.Jobs.Length; job++)
        {
            entries[_modes.SetOf(job)] += _modes.MachinesOf(job).Length;
        }

        foreach (int set in Enumerable.Range(0, _bySet.Length).OrderByDescending(set => entries[set]))
        {
            int[] machines = _modes.Sets[set];
            if (machines.Length > 1 && machines.All(machine => _byMachine[machine].Count < MaxQueuesPerMachine))
            {
                ReadyQueue shared = makeQueue();
                _bySet[set] = shared;
                foreach (int machine in machines)
                {
                    _byMachine[machine].Add(shared);
                }
            }
        }
    }

    public List<ReadyQueue> Of(int machine) => _byMachine[machine];

    public void Add(int job)
    {
        if (_bySet[_modes.SetOf(job)] is { } shared)
        {
            shared.Add(job);
            return;
        }

        foreach (int machine in _modes.MachinesOf(job))
        {
            _byMachine[machine][0].Add(job);
        }
    }
}
