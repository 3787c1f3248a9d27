namespace Turnwise.Solvers.Measures;

/// <summary>The order in which jobs run where nothing speaks against it, such as the previous plan's.</summary>
internal sealed class ReferenceOrder
{
    public ReferenceOrder(int[] jobs)
    {
        Jobs = jobs;
        Ranks = new int[jobs.Length];
        for (int rank = 0; rank < jobs.Length; rank++)
        {
            Ranks[jobs[rank]] = rank;
        }
    }

    /// <summary>By rank.</summary>
    public int[] Jobs { get; }

    /// <summary>By job.</summary>
    public int[] Ranks { get; }
}
