using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// Makes each machine's <see cref="DeferralProblem{T}"/>. A predecessor that is needed only for its successor's sake is
/// merged into that. Other links are left out, so that the problem's optimum is a lower bound.
/// </summary>
internal sealed class DeferralBuilder<T>
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem;
    private readonly T[] _deadlines;
    private readonly Workload<T>[] _loads;

    /// <param name="problem">The problem.</param>
    /// <param name="deadlines">What every plan must keep.</param>
    /// <param name="targets">By job, the end in working time that as many as possible are to meet.</param>
    public DeferralBuilder(ScaledProblem<T> problem, MachineDeadlines<T> deadlines, T[] targets)
    {
        _problem = problem;
        _deadlines = deadlines.OfJob;
        _loads = Array.ConvertAll(problem.Modes, mode => mode.Load);
        Targets = new T[problem.JobCount];
        for (int job = 0; job < Targets.Length; job++)
        {
            bool isOutOfReach = targets[job] < deadlines.EarliestEnd(job);
            OutOfReach += isOutOfReach ? 1 : 0;
            Targets[job] = isOutOfReach ? _deadlines[job] : T.Min(targets[job], _deadlines[job]);
        }

        MergePredecessors();
    }

    /// <summary>By job. It is the deadline where that is earlier, or where the target is out of reach.</summary>
    public T[] Targets { get; }

    /// <summary>How many jobs miss their target in every plan.</summary>
    public int OutOfReach { get; }

    public DeferralProblem<T> Build(int machine)
    {
        int[] jobs = _problem.ModesByMachine[machine];
        int[] byTarget = new IndexSorter<T>().Order(Array.ConvertAll(jobs, job => Targets[job])).ToArray();
        for (int place = 0; place < byTarget.Length; place++)
        {
            byTarget[place] = jobs[byTarget[place]];
        }

        Overload<T>[] overloads = [.. FindOverloads(_problem.Machines[machine], byTarget)];
        T[] times = Array.ConvertAll(overloads, overload => overload.Time);
        List<Deferral<T>> deferrals = [];
        foreach (int job in byTarget)
        {
            int first = CountBefore(times, Targets[job]);
            int end = CountBefore(times, _deadlines[job]);
            if (first < end)
            {
                deferrals.Add(new Deferral<T>(job, _loads[job], first, end));
            }
        }

        return new DeferralProblem<T>(_problem.Machines[machine], overloads, [.. deferrals]);
    }

    private static int CountBefore(T[] rising, T time)
    {
        int found = rising.AsSpan().BinarySearch(time);
        return found >= 0 ? found : ~found;
    }

    /// <summary>Links come with later jobs first, so a successor's own owner is known by then.</summary>
    private void MergePredecessors()
    {
        var owners = new Dictionary<int, int>();
        foreach (Link link in _problem.Links)
        {
            int job = link.Before;
            bool hasOwnNeed = Targets[job] < _deadlines[job] || _deadlines[job] < _deadlines[link.After];
            if (!hasOwnNeed && !owners.ContainsKey(job))
            {
                int owner = owners.GetValueOrDefault(link.After, link.After);
                owners[job] = owner;
                _loads[owner] += _loads[job];
                _loads[job] = default;
            }
        }
    }

    /// <summary>What is needed grows at a target, and at a deadline, where a deferred job comes back.</summary>
    private IEnumerable<Overload<T>> FindOverloads(ScaledMachine<T> machine, int[] byTarget)
    {
        T[] times = [.. byTarget.Select(job => Targets[job]), .. byTarget.Select(job => _deadlines[job])];
        Workload<T> needed = default;
        int place = 0;
        T? last = null;
        foreach (T time in new IndexSorter<T>().Order(times).ToArray().Select(index => times[index]))
        {
            while (place < byTarget.Length && Targets[byTarget[place]] <= time)
            {
                needed += _loads[byTarget[place]];
                place++;
            }

            if (time != last && machine.EndOf(needed) > time)
            {
                yield return new Overload<T>(time, needed);
            }

            last = time;
        }
    }
}
