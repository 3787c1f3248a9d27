namespace Turnwise.Results;

/// <summary>The decisions that make a schedule. Its times follow from them.</summary>
/// <param name="Sequences">For each machine, its jobs in the order in which they run.</param>
/// <param name="EarlyStops">
/// By job: whether its machine is maintained before it although no stop is due. Null for none.
/// </param>
internal sealed record Plan(int[][] Sequences, bool[]? EarlyStops = null)
{
    public static Plan Empty { get; } = new([]);

    /// <summary>All jobs, machine by machine.</summary>
    public IEnumerable<int> Jobs => Sequences.SelectMany(sequence => sequence);

    /// <summary>Each job's machine.</summary>
    public int[] FindMachines(int jobCount)
    {
        var machines = new int[jobCount];
        for (int machine = 1; machine < Sequences.Length; machine++)
        {
            foreach (int job in Sequences[machine])
            {
                machines[job] = machine;
            }
        }

        return machines;
    }

    public bool StopsEarlyBefore(int job) => EarlyStops is not null && EarlyStops[job];
}
