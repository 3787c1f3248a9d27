using Turnwise.Formats;
using Turnwise.Results;

namespace Turnwise.Planning.Views;

/// <summary>Builds the view of a front, whose points are made only when they are read.</summary>
internal static class FrontViewBuilder
{
    public static FrontView? Build(Front? front, Wording wording)
    {
        if (front is null)
        {
            return null;
        }

        return new FrontView(
            wording.Word(Summary.FrontHeadline(front)),
            IsComplete: front.Status == Status.Optimal,
            new LazyList<FrontPointView>(front.Points.Count, index => Point(front, index, wording)),
            front.Bounds?.Values.Select(bound => bound.RoundedDown()).ToArray()
        );
    }

    private static FrontPointView Point(Front front, int index, Wording wording)
    {
        FrontPoint point = front.Points[index];
        Rational[] costs = [.. point.Costs.Values];
        return new FrontPointView(index + 1, costs, () => ScheduleViewBuilder.Build(point.BuildSchedule(), wording));
    }
}
