using System.Runtime.CompilerServices;
using Turnwise.Machine;
using Row = Turnwise.Schedule.Row;

namespace Turnwise.Checking;

/// <summary>
/// Times and scores an order by walking the machine through it, in the problem's own unscaled numbers. It shares no
/// arithmetic with the searches, and every schedule that the library returns comes from here.
/// </summary>
internal sealed class Timekeeper
{
    private const int Batch = 64;

    private readonly ResolvedProblem _model;
    private readonly Wear _wear;
    private readonly List<Row> _rows;
    private readonly bool[]? _early;
    private Rational _now;
    private long _used;
    private int _shift;

    private Timekeeper(ResolvedProblem model, bool[]? early) =>
        (_model, _wear, _early, _used, _rows) = (
            model,
            model.Wear,
            early,
            model.Wear.Used,
            new(model.Jobs.Length + (int)model.Wear.Stops(model.Wear.Total))
        );

    /// <param name="model">The problem.</param>
    /// <param name="order">Each job once.</param>
    /// <param name="early">By job: whether to maintain before it although the count is not full.</param>
    public static Schedule Time(ResolvedProblem model, int[] order, bool[]? early = null)
    {
        // Early maintenance helps only while the machine waits. A first walk finds the waits that are worth using.
        early = model.HasReleases && model.Wear.HasInterval ? early?.ToArray() ?? new bool[order.Length] : null;
        if (early is not null)
        {
            new Timekeeper(model, early).Walk(order);
        }

        var keeper = new Timekeeper(model, early);
        keeper.Walk(order);
        return new Schedule(model, keeper._rows, keeper.Score(), order, early);
    }

    private void Walk(int[] order)
    {
        (int Job, long Used)? wait = null;
        for (int place = 0; place < order.Length; place++)
        {
            if (place % Batch == 0)
            {
                Fetch(order.AsSpan(place, Math.Min(Batch, order.Length - place)));
            }

            int j = order[place];
            Job job = _model.Jobs[j];
            long count = _wear.CountOf(job);
            bool change =
                place > 0
                && _model.Families is { } families
                && families.FamilyOf[order[place - 1]] != families.FamilyOf[j];
            Rational changeover = change
                ? _model.Families!.Changeover(_model.Families.FamilyOf[order[place - 1]], _model.Families.FamilyOf[j])
                : 0;
            bool stop = _early?[j] == true || (change && _model.Families!.MaintainOnChange);
            if (_early is not null)
            {
                wait =
                    stop ? null
                    : HasTimeToSpare(job, changeover) ? (j, _used)
                    : wait;
                if (wait is var (before, usedThen) && _used + count > _wear.Every)
                {
                    (_early[before], _used, wait) = (usedThen > 0, _used - usedThen, null);
                }
            }

            if (stop || _used >= _wear.Every)
            {
                Maintain();
            }

            if (changeover.Sign > 0)
            {
                _rows.Add(new Row(Schedule.ChangeoverRow, Begin(changeover), Work(changeover)));
            }

            _now = _model.HasReleases ? Rational.Max(_now, job.Release ?? 0) : _now;
            Run(j, job, count);
        }
    }

    /// <summary>Touches the next jobs in a tight loop, so that their cache misses overlap where the walk would wait for each in turn.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Fetch(ReadOnlySpan<int> next)
    {
        (Job[] jobs, int[] agents, int touched) = (_model.Jobs, _model.Agents.Of, 0);
        foreach (int j in next)
        {
            touched +=
                agents[j]
                + (jobs[j].HasRules ? 1 : 0)
                + (jobs[j].Due.HasValue ? 1 : 0)
                + (jobs[j].Weight.IsZero ? 1 : 0);
        }

        return touched;
    }

    private void Run(int j, Job job, long count)
    {
        (int row, Rational start, Rational left) = (_rows.Count, Begin(job.Duration), job.Duration);
        _rows.Add(default);
        long pieces = count;
        while (_used + pieces > _wear.Every)
        {
            long batch = _wear.Every - _used;
            Rational part = job.Duration * batch / count;
            Work(part);
            (left, pieces) = (left - part, pieces - batch);
            Maintain();
        }

        _used += pieces;
        Rational end = Work(left);
        Cost cost = _model.CostOf(j);
        bool counts = cost.Counts(job);
        _rows[row] = new Row(j, job.Duration.IsZero ? end : start, end, counts, counts ? cost.At(job, end) : 0);
    }

    private void Maintain()
    {
        _rows.Add(new Row(Schedule.MaintenanceRow, Begin(_wear.Length), Work(_wear.Length)));
        _used = 0;
    }

    private bool HasTimeToSpare(Job job, Rational changeover)
    {
        (Rational now, int shift) = (_now, _shift);
        bool spare = job.Release > now && Work(changeover + _wear.Length) <= job.Release;
        (_now, _shift) = (now, shift);
        return spare;
    }

    /// <summary>Waits for working hours, unless there is no work to do.</summary>
    private Rational Begin(Rational work)
    {
        if (_model.Hours is { } hours && work.Sign > 0)
        {
            while (hours.Closes[_shift] <= _now)
            {
                _shift++;
            }

            _now = Rational.Max(_now, hours.Opens[_shift]);
        }

        return _now;
    }

    private Rational Work(Rational work)
    {
        while (_model.Hours is { } hours && work.Sign > 0 && Begin(work) + work > hours.Closes[_shift])
        {
            (work, _now) = (work - (hours.Closes[_shift] - _now), hours.Closes[_shift]);
        }

        return _now += work;
    }

    private Rational[] Score()
    {
        var costs = new Rational[_model.Agents.Count];
        var seen = new bool[costs.Length];
        foreach (Row row in _rows)
        {
            if (row.Counts)
            {
                int agent = _model.Agents.Of[row.Job];
                costs[agent] =
                    _model.AgentCosts[agent].IsSummed ? costs[agent] + row.Cost
                    : seen[agent] ? Rational.Max(costs[agent], row.Cost)
                    : row.Cost;
                seen[agent] = true;
            }
        }

        return costs;
    }
}
