using System.Runtime.InteropServices;
using Turnwise.Results;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The machines' sequences while a search changes them. A move on trial changes only the links between neighbours,
/// which costs no more than its own length. The lists follow once it is taken.
/// </summary>
internal sealed class SequenceSet(int jobCount, int machineCount)
{
    public const int NoJob = -1;

    private readonly List<int>[] _sequences = [.. Enumerable.Range(0, machineCount).Select(_ => new List<int>())];
    private readonly int[] _places = new int[jobCount];

    // By job, with any move on trial.
    public int[] Machines { get; } = new int[jobCount];

    public int[] Previous { get; } = new int[jobCount];

    public int[] Next { get; } = new int[jobCount];

    public bool[] EarlyStops { get; } = new bool[jobCount];

    /// <summary>Without any move on trial.</summary>
    public ReadOnlySpan<int> this[int machine] => CollectionsMarshal.AsSpan(_sequences[machine]);

    /// <summary>Without any move on trial.</summary>
    public int PlaceOf(int job) => _places[job];

    /// <summary>The job in a place, or none outside the sequence.</summary>
    public int JobAt(int machine, int place) =>
        (uint)place < (uint)_sequences[machine].Count ? _sequences[machine][place] : NoJob;

    public Plan ToPlan() => new(Array.ConvertAll(_sequences, sequence => sequence.ToArray()), [.. EarlyStops]);

    public void Load(Plan plan)
    {
        Array.Clear(EarlyStops);
        plan.EarlyStops?.CopyTo(EarlyStops, 0);
        for (int machine = 0; machine < _sequences.Length; machine++)
        {
            _sequences[machine].Clear();
            _sequences[machine].AddRange(plan.Sequences[machine]);
            Link(machine, NoJob, this[machine], NoJob);
            Number(machine, 0, _sequences[machine].Count);
        }
    }

    public void Try(Move move)
    {
        for (int index = 0; index < move.SpliceCount; index++)
        {
            Link(move[index], CollectionsMarshal.AsSpan(move[index].Jobs));
        }

        Toggle(move);
    }

    public void Undo(Move move)
    {
        for (int index = 0; index < move.SpliceCount; index++)
        {
            Splice splice = move[index];
            Link(splice, this[splice.Machine].Slice(splice.First, splice.RemovedCount));
        }

        Toggle(move);
    }

    public void Commit(Move move)
    {
        for (int index = 0; index < move.SpliceCount; index++)
        {
            Splice splice = move[index];
            List<int> sequence = _sequences[splice.Machine];
            if (splice.Jobs.Count == splice.RemovedCount)
            {
                splice.Jobs.CopyTo(CollectionsMarshal.AsSpan(sequence)[splice.First..]);
                Number(splice.Machine, splice.First, splice.First + splice.RemovedCount);
            }
            else
            {
                sequence.RemoveRange(splice.First, splice.RemovedCount);
                sequence.InsertRange(splice.First, splice.Jobs);
                Number(splice.Machine, splice.First, sequence.Count);
            }
        }
    }

    private void Toggle(Move move)
    {
        if (move.ToggledStop is int job)
        {
            EarlyStops[job] = !EarlyStops[job];
        }
    }

    private void Number(int machine, int first, int end)
    {
        ReadOnlySpan<int> sequence = this[machine];
        for (int place = first; place < end; place++)
        {
            _places[sequence[place]] = place;
        }
    }

    private void Link(Splice splice, ReadOnlySpan<int> jobs)
    {
        int before = JobAt(splice.Machine, splice.First - 1);
        Link(splice.Machine, before, jobs, JobAt(splice.Machine, splice.First + splice.RemovedCount));
    }

    private void Link(int machine, int before, ReadOnlySpan<int> jobs, int after)
    {
        foreach (int job in jobs)
        {
            Machines[job] = machine;
            Join(before, job);
            before = job;
        }

        Join(before, after);
    }

    private void Join(int first, int second)
    {
        if (first != NoJob)
        {
            Next[first] = second;
        }

        if (second != NoJob)
        {
            Previous[second] = first;
        }
    }
}
