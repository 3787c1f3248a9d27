using System.Globalization;
using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.NextSteps;

/// <summary>Guesses how a list writes what its cells leave open.</summary>
internal static class FormGuesses
{
    // The largest middle duration that is still likely in each unit.
    private const int MostHours = 16;
    private const int MostMinutes = 1000;

    public static Guess Unit(Layout layout)
    {
        if (
            UnreadColumns.OfFirstRows(layout).UnitsOfDurations() is { } column
            && TimeUnit.Find(column.Sample.Cells[0]) is { } stated
        )
        {
            return new Guess(Setting.Unit.Offer(stated.Name), GuessMessages.UnitIsAsInColumn(stated, column.Header));
        }

        Field field = layout.Has(Field.Duration) ? Field.Duration : Field.Remaining;
        CellSample sample = CellSample.OfFirst(layout.Header, layout[field]);
        List<Rational> numbers = [.. sample.Cells.Select(AsNumber).OfType<Rational>().Order()];
        if (numbers.Count == 0)
        {
            TimeUnit usual = layout.Has(Field.PieceTime) ? TimeUnit.Minute : TimeUnit.Hour;
            return new Guess(Setting.Unit.Offer(usual.Name), GuessMessages.UnitIsTheUsual(usual));
        }

        Rational middle = numbers[numbers.Count / 2];
        TimeUnit unit = TimeUnit.Second;
        if (middle <= MostMinutes)
        {
            unit = middle <= MostHours ? TimeUnit.Hour : TimeUnit.Minute;
        }

        return new Guess(Setting.Unit.Offer(unit.Name), GuessMessages.DurationsAreIn(unit));
    }

    /// <summary>The order that puts the dates closer together, as those of one order book are.</summary>
    public static Guess DateOrderOf(Layout layout, int column)
    {
        string[] cells = CellSample.OfFirst(layout.Header, column).Cells;
        bool isMonthFirst = Span(cells, DateOrder.MonthFirst) < Span(cells, DateOrder.DayFirst);
        return isMonthFirst
            ? new Guess(Setting.DateOrder.Offer("mdy"), GuessMessages.DatesHaveMonthFirst())
            : new Guess(Setting.DateOrder.Offer("dmy"), GuessMessages.DatesHaveDayFirst());
    }

    /// <summary>Lists are separated by semicolons where the comma is the decimal mark.</summary>
    public static Guess DecimalMarkOf(Layout layout)
    {
        string mark = layout.Table.Separator == ';' ? "comma" : "point";
        return new Guess(Setting.Decimal.Offer(mark), GuessMessages.DecimalMarkIs(mark));
    }

    /// <summary>Null where the plan has no dates, or has its start.</summary>
    public static Guess? Start(Request request)
    {
        if (request.Clock.Calendar is not { } calendar || request.Settings.Has(Setting.Start))
        {
            return null;
        }

        // A list whose every due date is past is an old one. Its plan starts when the list does.
        IReadOnlyList<Job> jobs = request.Problem.Jobs;
        if (jobs.Max(job => job.Due) is { Sign: < 0 } && jobs.Min(FirstTime) is { } first)
        {
            DateTime day = calendar.WallTimeOf(first)?.Date.Date ?? calendar.Start;
            bool isEndOfDay = !jobs.Any(job => job.Release == first) && calendar.WallTimeOf(first)?.Date == day;
            return new Guess(StartAt(isEndOfDay ? day.AddDays(-1) : day), GuessMessages.PlanStartsWithList());
        }

        return new Guess(StartAt(calendar.Start), GuessMessages.PlanStartsAtPresent());
    }

    private static Rational? FirstTime(Job job) => job.Release ?? job.Due;

    private static SettingReference StartAt(DateTime time) =>
        Setting.Start.Offer(time.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture));

    private static Rational? AsNumber(string cell) =>
        NumberText.TryRead(cell, DecimalMark.Point, out Rational number)
        || NumberText.TryRead(cell, DecimalMark.Comma, out number)
            ? number
            : null;

    private static TimeSpan Span(string[] cells, DateOrder order)
    {
        List<DateTime> dates = [];
        foreach (string cell in cells)
        {
            if (DateText.TryRead(cell, order, out WrittenDate date))
            {
                dates.Add(date.Value);
            }
        }

        return dates.Count == 0 ? TimeSpan.MaxValue : dates.Max() - dates.Min();
    }
}
