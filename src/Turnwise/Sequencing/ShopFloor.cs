using System.Runtime.CompilerServices;
using Turnwise.Machine;
using Turnwise.Numbers;

namespace Turnwise.Sequencing;

/// <summary>An order of the jobs and, by job, whether the machine is maintained before it although its count is not full.</summary>
internal sealed record Plan(int[] Order, bool[] Early);

/// <summary>A plan that keeps every rule, with the agents' costs.</summary>
internal sealed record Scored<T>(Plan Plan, T[] Costs);

/// <summary>The machine between two jobs.</summary>
/// <param name="Work">The working time so far.</param>
/// <param name="Clock">The clock time at which the last job ended.</param>
/// <param name="Used">The count since maintenance.</param>
/// <param name="Family">The last job's family, or -1.</param>
internal record struct MachineState<T>(T Work, T Clock, long Used, int Family)
    where T : struct, IInteger<T>;

/// <summary>Runs jobs one after another where the order matters: with release times, changeovers and early maintenance.</summary>
internal sealed class ShopFloor<T>
    where T : struct, IInteger<T>
{
    private const int MaxTabled = 512;

    private readonly Wear _wear;
    private readonly Families? _families;
    private readonly T[]? _changeovers;
    private readonly bool _maintainOnChange;

    public ShopFloor(Instance<T> instance)
    {
        ResolvedProblem model = instance.Model;
        (Instance, _wear, _families) = (instance, model.Wear, model.Families);
        (MayStopEarly, _maintainOnChange) = (
            model.HasReleases && _wear.HasInterval,
            _families is { MaintainOnChange: true }
        );
        Family = _families?.FamilyOf ?? new int[instance.Jobs];
        Release = Array.ConvertAll(model.Jobs, job => instance.Ticks(Rational.Max(0, job.Release ?? 0)));
        WorkRelease = Array.ConvertAll(Release, instance.WorkBy);
        Deadline = Array.ConvertAll(model.Jobs, job =>
            job.Deadline is { } deadline ? instance.ClockDeadline(deadline) : instance.ClockHorizon
        );
        if (_families is { Names.Length: <= MaxTabled and int count })
        {
            _changeovers =
            [
                .. Enumerable
                    .Range(0, count * count)
                    .Select(pair => instance.Ticks(_families.Changeover(pair / count, pair % count))),
            ];
        }
    }

    public Instance<T> Instance { get; }

    /// <summary>Whether maintenance before the count is full can help. It can only while the machine waits.</summary>
    public bool MayStopEarly { get; }

    public int[] Family { get; }

    /// <summary>In clock ticks.</summary>
    public T[] Release { get; }

    public T[] WorkRelease { get; }

    /// <summary>In clock ticks.</summary>
    public T[] Deadline { get; }

    public MachineState<T> Start => new(T.Zero, T.Zero, _wear.Used, -1);

    public T Changeover(int from, int to) =>
        from < 0 || from == to ? T.Zero
        : _changeovers is null ? Instance.Ticks(_families!.Changeover(from, to))
        : _changeovers[(from * _families!.Names.Length) + to];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run(ref MachineState<T> state, int job, bool early)
    {
        (T work, long used, T stop) = (state.Work, state.Used, Instance.Maintenance);
        bool maintain = early || used >= _wear.Every;
        if (state.Family != Family[job] && state.Family >= 0)
        {
            work += Changeover(state.Family, Family[job]);
            maintain |= _maintainOnChange;
        }

        // A maintenance that fits into the wait for a release costs nothing.
        if (maintain || (MayStopEarly && work + stop <= WorkRelease[job]))
        {
            (work, used) = (work + stop, 0);
        }

        long inside = _wear.Stops(used, Instance.Count[job]);
        work = T.Max(work, WorkRelease[job]) + Instance.Duration[job] + (stop * T.Of(inside));

        // A job of no length may be released outside working hours.
        T clock = Instance.Hours is null ? work : T.Max(Instance.Hours.ClockAt(work), T.Max(state.Clock, Release[job]));
        state = new(work, clock, used + Instance.Count[job] - (inside * _wear.Every), Family[job]);
    }

    /// <summary>Null where the plan misses a deadline or passes a bound. It must keep the precedence.</summary>
    public Scored<T>? Score(Plan plan, T[] high)
    {
        T[] costs = [.. Instance.Least];
        MachineState<T> state = Start;
        foreach (int job in plan.Order)
        {
            Run(ref state, job, plan.Early[job]);
            int agent = Instance.Agent[job];
            if (
                state.Clock > Deadline[job]
                || (costs[agent] = Instance.Charge(costs[agent], job, state.Clock)) > high[agent]
            )
            {
                return null;
            }
        }

        return new(plan, costs);
    }
}
