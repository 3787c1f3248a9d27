using System.Runtime.CompilerServices;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Total weighted tardiness on machines that never wait, pause or stop, with changeovers. There a move shifts whole
/// runs of jobs by a fixed time, which is what makes <see cref="SegmentSearch"/> fast. A weighted end is a tardiness
/// with a due date of zero.
/// </summary>
internal sealed class TardinessModel
{
    /// <summary>The duration on a machine that cannot run the job.</summary>
    public const double Impossible = double.PositiveInfinity;

    // The tables, and a round of the search, grow with the square of these.
    private const int MaxJobs = 300;
    private const int MaxMachines = 30;

    /// <summary>By machine, from node by to node. The nodes are the jobs, and then <see cref="Edge"/>.</summary>
    private readonly double[][] _setups;

    private TardinessModel(double[] weights, double[] dueDates, double[][] durations, double[][] setups)
    {
        Weights = weights;
        DueDates = dueDates;
        Durations = durations;
        _setups = setups;
        IEnumerable<int> jobs = Enumerable.Range(0, JobCount);
        MeanSetup = setups.Average(table =>
            jobs.Average(from => jobs.Average(to => table[(from * (JobCount + 1)) + to]))
        );
        MeanDuration = jobs.Average(job => durations.Min(onMachine => onMachine[job]));
    }

    public int JobCount => Weights.Length;

    public int MachineCount => Durations.Length;

    /// <summary>Stands before a machine's first job, and after its last. No change to it takes any time.</summary>
    public int Edge => JobCount;

    public double[] Weights { get; }

    public double[] DueDates { get; }

    /// <summary>By machine and job.</summary>
    public double[][] Durations { get; }

    public double MeanSetup { get; }

    public double MeanDuration { get; }

    /// <summary>Null for any other problem or goal.</summary>
    public static TardinessModel? Of<T>(ScheduleDecoder<T> decoder, Goal goal)
        where T : struct, IInteger<T>
    {
        ScaledProblem<T> problem = decoder.Problem;
        bool isModest = problem.JobCount is > 1 and <= MaxJobs && problem.Machines.Length <= MaxMachines;
        if (
            !isModest
            || !IsPlain(problem.Resolved)
            || !goal.UsedAgents.All(problem.IsSummed)
            || LinearGoal<T>.Of(problem, goal) is not { } linear
        )
        {
            return null;
        }

        int[] jobs = [.. Enumerable.Range(0, problem.JobCount)];
        if (!jobs.All(job => problem.Curves[job].IsLine))
        {
            return null;
        }

        int[] machines = [.. Enumerable.Range(0, problem.Machines.Length)];
        return new TardinessModel(
            Array.ConvertAll(jobs, job => linear.Factors[problem.AgentOf[job]] * problem.Curves[job].Slope.AsDouble),
            Array.ConvertAll(jobs, job => problem.Curves[job].Knee.AsDouble),
            Array.ConvertAll(machines, machine => Array.ConvertAll(jobs, job => DurationOf(job, machine))),
            Array.ConvertAll(decoder.Timers, timer => SetupsOf(decoder, timer))
        );

        double DurationOf(int job, int machine) =>
            decoder.Modes.CanRunOn(job, machine) ? decoder.Loads.On(job, machine).Duration.AsDouble : Impossible;
    }

    public double[] SetupsOn(int machine) => _setups[machine];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CostAt(int job, double end) => Weights[job] * double.MaxNative(0, end - DueDates[job]);

    private static bool IsPlain(ResolvedProblem problem) =>
        problem.HardFeatures.All(feature =>
            feature is HardFeature.SummedCosts or HardFeature.Changeovers or HardFeature.ChoiceOfMachines
        )
        && problem.Precedence.Links.Length + problem.Precedence.Pinned.Length == 0
        && problem.Limits.All(limit => limit is null)
        && problem.Jobs.All(job => job.Deadline is null)
        && problem.Machines.All(machine => machine.RunsWithoutBreak);

    private static double[] SetupsOf<T>(ScheduleDecoder<T> decoder, MachineTimer<T> timer)
        where T : struct, IInteger<T>
    {
        int edge = decoder.Jobs.Length;
        var setups = new double[(edge + 1) * (edge + 1)];
        for (int from = 0; from <= edge && timer.Changeovers is { } table; from++)
        {
            int family = from == edge ? timer.Start.Family : decoder.Jobs[from].Family;
            for (int to = 0; to < edge; to++)
            {
                setups[(from * (edge + 1)) + to] = table.Between(family, decoder.Jobs[to].Family).AsDouble;
            }
        }

        return setups;
    }
}
