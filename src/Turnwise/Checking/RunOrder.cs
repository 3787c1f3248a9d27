using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Checking;

/// <summary>Some jobs of one machine's sequence, which can be timed one after another.</summary>
internal readonly record struct SequencePart(int Machine, int First, int Count);

/// <summary>
/// An order in which a plan's jobs can be timed: each after the one before it on its machine, and after its
/// predecessors on other machines. Where jobs wait for each other in a circle, that is noted, and one of them goes
/// ahead regardless.
/// </summary>
internal sealed class RunOrder
{
    private const int MaxNotedDeadlocks = 10;

    private readonly Precedence _precedence;
    private readonly int[][] _sequences;
    private readonly int[] _nextPlaces;
    private readonly int[] _machineOf = [];

    /// <summary>By job, its predecessors on other machines that have not run.</summary>
    private readonly int[] _awaited = [];
    private readonly bool[] _hasRun = [];
    private readonly Queue<int> _runnableMachines = [];

    public RunOrder(ResolvedProblem problem, Plan plan)
    {
        _precedence = problem.Precedence;
        _sequences = plan.Sequences;
        _nextPlaces = new int[_sequences.Length];
        if (_sequences.Length == 1 || _precedence.Stated.Length == 0)
        {
            Parts.AddRange(_sequences.Select((sequence, machine) => new SequencePart(machine, 0, sequence.Length)));
            return;
        }

        _machineOf = plan.FindMachines(problem.Jobs.Length);
        _awaited = new int[problem.Jobs.Length];
        _hasRun = new bool[problem.Jobs.Length];
        foreach ((int before, int after) in _precedence.Stated)
        {
            _awaited[after] += _machineOf[before] != _machineOf[after] ? 1 : 0;
        }

        RunAll();
    }

    public List<SequencePart> Parts { get; } = [];

    /// <summary>
    /// Each is a circle of jobs, in which each waits for the next: for its machine, or as its successor.
    /// </summary>
    public List<List<int>> Deadlocks { get; } = [];

    private bool IsFinished(int machine) => _nextPlaces[machine] == _sequences[machine].Length;

    private int NextJobOf(int machine) => _sequences[machine][_nextPlaces[machine]];

    private void RunAll()
    {
        for (int machine = 0; machine < _sequences.Length; machine++)
        {
            _runnableMachines.Enqueue(machine);
        }

        RunWhileAble();
        for (int machine = 0; machine < _sequences.Length; machine++)
        {
            while (!IsFinished(machine))
            {
                BreakDeadlock(machine);
                RunWhileAble();
            }
        }
    }

    private void RunWhileAble()
    {
        while (_runnableMachines.TryDequeue(out int machine))
        {
            int first = _nextPlaces[machine];
            while (!IsFinished(machine) && _awaited[NextJobOf(machine)] <= 0)
            {
                Run(NextJobOf(machine));
                _nextPlaces[machine]++;
            }

            if (_nextPlaces[machine] > first)
            {
                Parts.Add(new SequencePart(machine, first, _nextPlaces[machine] - first));
            }
        }
    }

    private void Run(int job)
    {
        _hasRun[job] = true;
        foreach (int successor in _precedence.Successors(job))
        {
            if (_machineOf[successor] != _machineOf[job])
            {
                _awaited[successor]--;
                _runnableMachines.Enqueue(_machineOf[successor]);
            }
        }
    }

    /// <summary>Each machine that is stuck waits for a job on another, so following them must come round.</summary>
    private void BreakDeadlock(int machine)
    {
        HashSet<int> seen = [];
        while (seen.Add(machine))
        {
            machine = _machineOf[AwaitedBy(NextJobOf(machine))];
        }

        if (Deadlocks.Count < MaxNotedDeadlocks)
        {
            Deadlocks.Add(CircleFrom(machine));
        }

        _awaited[NextJobOf(machine)] = 0;
        _runnableMachines.Enqueue(machine);
    }

    private List<int> CircleFrom(int firstMachine)
    {
        List<int> circle = [];
        int machine = firstMachine;
        do
        {
            int awaited = AwaitedBy(NextJobOf(machine));
            circle.Add(NextJobOf(machine));
            circle.Add(awaited);
            machine = _machineOf[awaited];
        } while (machine != firstMachine);

        return [.. circle.Distinct()];
    }

    private int AwaitedBy(int job) =>
        _precedence
            .Predecessors(job)
            .ToArray()
            .First(predecessor => !_hasRun[predecessor] && _machineOf[predecessor] != _machineOf[job]);
}
