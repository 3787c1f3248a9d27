using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>One machine's jobs, numbered by due date, so that "latest due" is "highest rank".</summary>
internal sealed class DueDateRanking<T>
    where T : struct, IInteger<T>
{
    private readonly int[] _rankOfJob;

    /// <param name="problem">The problem.</param>
    /// <param name="machine">The machine.</param>
    /// <param name="rankOfJob">By job. All machines share it, and each fills in its own jobs.</param>
    public DueDateRanking(ScaledProblem<T> problem, int machine, int[] rankOfJob)
    {
        Machine = machine;
        _rankOfJob = rankOfJob;
        int[] jobs = problem.ModesByMachine[machine];
        T[] dueDates = jobs.Length == problem.JobCount ? problem.Due : Array.ConvertAll(jobs, job => problem.Due[job]);
        Jobs = new IndexSorter<T>().Order(dueDates).ToArray();
        Loads = new Workload<T>[jobs.Length];
        for (int rank = 0; rank < jobs.Length; rank++)
        {
            int job = jobs[Jobs[rank]];
            Jobs[rank] = job;
            Loads[rank] = problem.Modes[job].Load;
            rankOfJob[job] = rank;
        }
    }

    public int Machine { get; }

    /// <summary>By rank.</summary>
    public int[] Jobs { get; }

    /// <summary>By rank, which is nearly the order in which they are read.</summary>
    public Workload<T>[] Loads { get; }

    public int RankOf(int job) => _rankOfJob[job];
}
