using Google.OrTools.Sat;
using Google.OrTools.Util;
using Turnwise.Numbers;
using Turnwise.Scaled;
using Turnwise.Timing;

namespace Turnwise.OrTools;

/// <summary>
/// Ties working time to the clock, with a literal for each pause that a job may lie beyond. Pauses long after the
/// hint's end are left out, always in the job's favour, so the model's bounds hold for every plan.
/// </summary>
internal sealed class ClockModel(CpModel model, ScheduleDecoder<Int64Value> decoder, TimedPlan<Int64Value> hint)
{
    private const int MaxPauseLiterals = 30_000;

    // A short list has all pauses, up to so many for all its jobs together.
    private const int FreePauseLiterals = 3000;
    private const double ReachPastHint = 1.5;

    private readonly long _horizon = ScaledExpression.ToLong(decoder.Problem.ClockHorizon.AsRational);
    private readonly double _reach = ReachPastHint * hint.Runs.Max(run => run.End.AsDouble);
    private readonly Dictionary<int, IntVar> _starts = [];
    private readonly Dictionary<int, IntVar> _ends = [];
    private int _pauseLiterals;

    /// <summary>At least the job's end on the clock.</summary>
    /// <param name="modes">All modes of the job.</param>
    public IntVar EndOf(ModeVariables[] modes)
    {
        if (modes.All(mode => mode.Span.Hours is null))
        {
            return modes[0].Span.End;
        }

        int job = modes[0].Job;
        if (!_ends.TryGetValue(job, out IntVar? end))
        {
            end = model.NewIntVar(decoder.Jobs[job].Release.AsLong, _horizon, "");
            model.Add(end <= decoder.Jobs[job].Deadline.AsLong);
            Bind(modes, span => end >= EndWithPauses(span));
            _ends[job] = end;
        }

        return end;
    }

    /// <summary>At most the job's start on the clock.</summary>
    /// <param name="modes">All modes of the job.</param>
    public IntVar StartOf(ModeVariables[] modes)
    {
        if (modes.All(mode => mode.Span.Hours is null))
        {
            return modes[0].Span.Start;
        }

        int job = modes[0].Job;
        if (!_starts.TryGetValue(job, out IntVar? start))
        {
            start = model.NewIntVar(0, _horizon, "");
            model.Add(start <= (decoder.Jobs[job].FixedStart?.AsLong ?? _horizon));
            Bind(modes, span => start <= StartWithPauses(span));
            if (decoder.Problem.Modes[job].Duration.IsZero)
            {
                model.Add(EndOf(modes) >= start);
            }

            _starts[job] = start;
        }

        return start;
    }

    /// <summary>The job starts where the rest of the open interval can hold it.</summary>
    public void AddNoPause(ModeVariables mode)
    {
        if (mode.Span.Hours is not { } hours)
        {
            return;
        }

        int last = CountIntervals(hours) - 1;
        List<long[]> starts = [];
        for (int interval = 0; interval < last; interval++)
        {
            starts.Add([
                hours.WorkBefore[interval].AsLong,
                (hours.WorkBefore[interval + 1] - mode.Load.Duration).AsLong,
            ]);
        }

        starts.Add([hours.WorkBefore[last].AsLong, _horizon]);
        using var domain = Domain.FromIntervals([.. starts.Where(range => range[0] <= range[1])]);
        model.AddLinearExpressionInDomain(mode.Span.Start, domain).OnlyEnforceIf(mode.IsChosen);
    }

    private static long PauseBefore(WorkingTime<Int64Value> hours, int interval) =>
        (hours.Opens[interval] - hours.ClockAt(hours.WorkBefore[interval])).AsLong;

    private void Bind(ModeVariables[] modes, Func<WorkSpan, BoundedLinearExpression> relation)
    {
        WorkSpan[] spans = [.. modes.Select(mode => mode.Span).Distinct<WorkSpan>(ReferenceEqualityComparer.Instance)];
        foreach (WorkSpan span in spans)
        {
            BoundedLinearExpression bound = relation(span);
            if (spans.Length == 1)
            {
                model.Add(bound);
                continue;
            }

            foreach (ModeVariables mode in modes.Where(mode => ReferenceEquals(mode.Span, span)))
            {
                model.Add(bound).OnlyEnforceIf(mode.IsChosen);
            }
        }
    }

    private int CountIntervals(WorkingTime<Int64Value> hours)
    {
        int inReach = hours.Opens.TakeWhile(opening => opening.AsDouble <= _reach).Count() + 1;
        return Math.Min(hours.Opens.Length, Math.Max(inReach, FreePauseLiterals / decoder.Jobs.Length));
    }

    private BoolVar NewPauseLiteral()
    {
        _pauseLiterals++;
        return _pauseLiterals <= MaxPauseLiterals
            ? model.NewBoolVar("")
            : throw new UnsupportedModelException(CpSatMessages.TooLargeForCpSat());
    }

    /// <summary>Each pause must be added unless the job ends before it.</summary>
    private LinearExprBuilder EndWithPauses(WorkSpan span)
    {
        LinearExprBuilder clock = LinearExpr.NewBuilder().Add(span.End);
        if (span.Hours is not { } hours)
        {
            return clock;
        }

        int count = CountIntervals(hours);
        for (int interval = 0; interval < count; interval++)
        {
            BoolVar reachesInterval = NewPauseLiteral();
            model.Add(span.End <= hours.WorkBefore[interval].AsLong).OnlyEnforceIf(reachesInterval.Not());
            clock.AddTerm(reachesInterval, PauseBefore(hours, interval));
        }

        return clock;
    }

    /// <summary>Each pause may be added only if the job starts after it.</summary>
    private LinearExprBuilder StartWithPauses(WorkSpan span)
    {
        LinearExprBuilder clock = LinearExpr.NewBuilder().Add(span.Start);
        if (span.Hours is not { } hours)
        {
            return clock;
        }

        int count = CountIntervals(hours);
        for (int interval = 0; interval < count; interval++)
        {
            BoolVar reachesInterval = NewPauseLiteral();
            model.Add(span.Start >= hours.WorkBefore[interval].AsLong).OnlyEnforceIf(reachesInterval);
            bool standsForLaterPauses = interval == count - 1 && count < hours.Opens.Length;
            clock.AddTerm(reachesInterval, standsForLaterPauses ? _horizon : PauseBefore(hours, interval));
        }

        return clock;
    }
}
