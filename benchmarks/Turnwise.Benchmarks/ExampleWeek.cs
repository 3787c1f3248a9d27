using System.Globalization;

namespace Turnwise.Benchmarks;

/// <summary>The made-up exports in the examples, with their shop. Times are hours.</summary>
internal static class ExampleWeek
{
    private const string Folder = "examples/week";

    public static DateTime MondayMorning { get; } = new(2026, 12, 21, 6, 0, 0);

    public static Problem Read(string file, DateTime start)
    {
        DateTime[] holidays = [new(2026, 12, 25), new(2027, 1, 1)];
        var calendar = new ShopCalendar(start, TimeSpan.FromHours(1))
        {
            Shifts = ["Mon-Fri 06:00-14:00,14:30-22:00"],
            Closed = [.. holidays.Select(day => (day, day.AddDays(1)))],
        };
        string[][] lines = [.. File.ReadLines(Path.Combine(Folder, file)).Select(line => line.Split(','))];
        Dictionary<string, string>[] rows = [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
        return new Problem(rows.Where(row => row["Status"] != "Done").Select(row => JobOf(row, calendar)))
        {
            Calendar = calendar,
            MaintainEvery = 10,
            Maintenance = 0.75m,
            First = [.. rows.Where(row => row["Status"] == "Running").Select(row => row["Order"])],
        };
    }

    private static Job JobOf(Dictionary<string, string> row, ShopCalendar calendar)
    {
        DateTime endOfDueDay = DateTime.Parse(row["Due date"], CultureInfo.InvariantCulture).AddDays(1);
        Rational duration = Rational.Parse(row["Run time (h)"]);
        return new Job(row["Order"], row["Customer"], duration, calendar.TimeOf(endOfDueDay));
    }
}
