using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.UseCases;

namespace Turnwise.Planning.Views;

/// <summary>Builds the view for the page and the report, with no more in it than a browser can take.</summary>
internal sealed class ReportViewBuilder
{
    private const int MaxPoints = 4000;

    /// <summary>About how many rows the included schedules have together.</summary>
    private const int MaxScheduleRows = 60_000;

    /// <summary>The best and the fair point have the first claim to a schedule.</summary>
    private const int MarkedPoints = 2;

    private readonly ReportData _data;
    private readonly Wording _wording;
    private readonly FrontView? _front;
    private readonly int _maxSchedules;
    private readonly bool _canFetch;

    private ReportViewBuilder(ReportData data, Wording wording, ReportReader reader)
    {
        _data = data;
        _wording = wording;
        _front = FrontViewBuilder.Build(data.Front, wording);
        _maxSchedules = Math.Max(1, MaxScheduleRows / data.Outcome.Request.Problem.Jobs.Count);

        // Only the exact method can rebuild a point's schedule from its costs.
        _canFetch = reader == ReportReader.Page && !data.Outcome.Resolved.IsHard;
    }

    private bool IsSample => _front is { Points.Count: > MaxPoints };

    public static ReportView Build(ReportData data, Wording wording, ReportReader reader)
    {
        ReportView view = ReportView.Of(data.Outcome, wording);
        bool hasChart = data.HasChart && view.Result.HasTable;
        return hasChart ? view with { Chart = new ReportViewBuilder(data, wording, reader).Chart(view.Result) } : view;
    }

    private static int CompareCosts(ChartPoint first, ChartPoint second) =>
        first.Costs.Zip(second.Costs, (left, right) => left.CompareTo(right)).FirstOrDefault(order => order != 0);

    private ChartView Chart(ResultView result)
    {
        List<ChartPoint> tradeOffs = TradeOffs();
        bool hasUsersOrder = GivenOrder.Of(_data.Outcome.Request.Settings).Ids is not null;
        Message ownName = hasUsersOrder ? SummaryMessages.UsersOrderTitle() : SummaryMessages.ListOrderTitle();
        return new ChartView
        {
            Points = [.. tradeOffs, OwnPoint(tradeOffs)],
            OwnName = _wording.Word(ownName),
            Opening = result.Verdict is null ? PointMark.Best : PointMark.Own,
            CanFetchSchedules = _canFetch,
            FrontNote = FrontNote(tradeOffs),
        };
    }

    private List<ChartPoint> TradeOffs()
    {
        IEnumerable<FrontPointView> sample = EvenSample.Of(_front?.Points ?? [], MaxPoints);
        List<ChartPoint> points = [.. sample.Select(point => new ChartPoint(point.Costs, point.BuildSchedule))];
        foreach (ChartPoint point in EvenSample.Of(points, _maxSchedules - MarkedPoints))
        {
            point.IncludesSchedule = true;
        }

        if (_data.Best is not null)
        {
            ChartPoint best = FindOrAdd(points, _data.Best);
            best.Marks.Add(PointMark.Best);
            best.IncludesSchedule = true;
        }

        if (_data.Fair is not null)
        {
            ChartPoint fair = FindOrAdd(points, _data.Fair);
            fair.Marks.Add(PointMark.Fair);
            fair.IncludesSchedule |= _maxSchedules >= MarkedPoints || _data.Best is null;
        }

        points.Sort(CompareCosts);
        return points;
    }

    private ChartPoint FindOrAdd(List<ChartPoint> points, Schedule schedule)
    {
        ChartPoint point = PointOf(schedule);
        if (points.Find(known => known.Costs.SequenceEqual(point.Costs)) is { } existing)
        {
            return existing;
        }

        points.Add(point);
        return point;
    }

    private ChartPoint OwnPoint(List<ChartPoint> tradeOffs)
    {
        bool hasRoom = _maxSchedules > MarkedPoints || _canFetch;
        bool isShownFirst = _data.Outcome.Verdict is not null || !tradeOffs.Exists(point => point.IncludesSchedule);
        ChartPoint own = PointOf(_data.Own);
        own.Marks.Add(PointMark.Own);
        own.IncludesSchedule = hasRoom || isShownFirst;
        return own;
    }

    private ChartPoint PointOf(Schedule schedule)
    {
        ScheduleView view = ScheduleViewBuilder.Build(schedule, _wording);
        return new ChartPoint(view.Costs, () => view);
    }

    private string? FrontNote(List<ChartPoint> tradeOffs)
    {
        if (_front is null)
        {
            return null;
        }

        List<string> sentences = [$"{_front.Headline}."];
        if (IsSample)
        {
            sentences.Add(_wording.Word(SummaryMessages.ChartHasSample(MaxPoints)));
        }

        int schedules = tradeOffs.Count(point => point.IncludesSchedule);
        if (schedules < tradeOffs.Count && !_canFetch)
        {
            sentences.Add(_wording.Word(SummaryMessages.SchedulesAreSample(schedules)));
        }

        return string.Join(' ', sentences);
    }
}
