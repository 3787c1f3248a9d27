using Turnwise.Numbers;
using Turnwise.Solvers.Heuristic;
using Turnwise.Timing;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// The best plan of a short list by all criteria but the tie-breaks. A branch ends once its lower bounds rank no better
/// than the best plan.
/// </summary>
internal sealed class MeasureEnumeration<T>(
    MeasureProblem<T> problem,
    MeasureProgress<T> progress,
    EnumerationLimit limit
) : PlanEnumeration<T>(problem.Decoder, GroupMachines(problem), problem.Bounds, limit)
    where T : struct, IInteger<T>
{
    private readonly JobPlace<T>[] _places = new JobPlace<T>[problem.JobCount];
    private readonly T[] _terms = new T[problem.JobCount];

    /// <summary>Offers each better plan, and proves the best unless it gives up.</summary>
    public void Run()
    {
        if (!TryEnumerate())
        {
            return;
        }

        for (int rank = 0; rank < problem.MainRanks; rank++)
        {
            progress.RaiseBound(rank, progress.Best.Values[rank]);
        }
    }

    protected override bool MayImprove(T[] lowerBounds)
    {
        Limit.AddWork(_places.Length);
        ReadPlaces();
        for (int rank = 0; rank < problem.MainRanks; rank++)
        {
            T least = problem.Criteria[rank].ValueOf(_places, _terms);
            if (least != progress.Best.Values[rank])
            {
                return least < progress.Best.Values[rank];
            }
        }

        return false;
    }

    protected override void Take(ScoredPlan<T> plan) => progress.Offer(progress.Rate(plan.Plan));

    /// <summary>Where days count, a job can gain by being later.</summary>
    protected override bool MayGainByEarlyStop(
        int machine,
        in MachineState<T> before,
        in MachineState<T> plain,
        in MachineState<T> early
    ) =>
        problem.Places.CountsDays
            ? before.Wear > 0 && early != plain
            : base.MayGainByEarlyStop(machine, before, plain, early);

    /// <summary>A previous plan tells like machines apart.</summary>
    private static List<int[]> GroupMachines(MeasureProblem<T> problem) =>
        MachineSymmetry<T>.FindGroups(problem.Decoder, problem.Resolved.Previous);

    private void ReadPlaces()
    {
        for (int job = 0; job < _places.Length; job++)
        {
            _places[job] = JobPlace<T>.Open(job, EarliestStart(job), Runs[job].End);
        }

        for (int place = 0; place < Placed.Count; place++)
        {
            _places[Placed[place]] = problem.Places.Read(
                Placed[place],
                MachineOf(Placed[place]),
                JobBefore(place),
                Runs
            );
        }
    }

    /// <summary>The job before a placed one on its machine.</summary>
    private int JobBefore(int place)
    {
        for (int earlier = place - 1; earlier >= 0; earlier--)
        {
            if (MachineOf(Placed[earlier]) == MachineOf(Placed[place]))
            {
                return Placed[earlier];
            }
        }

        return JobPlace<T>.None;
    }
}
