namespace Turnwise.Planning.Views;

/// <summary>Who reads a report's view.</summary>
internal enum ReportReader
{
    /// <summary>The page. It can ask for schedules that are left out, and has shown the reading's notices.</summary>
    Page,

    /// <summary>A file that stands alone.</summary>
    File,
}

/// <summary>What the page and the report draw.</summary>
/// <param name="Result">The result.</param>
/// <param name="Notices">Those that this reader has not seen.</param>
/// <param name="Chart">Null where there is no schedule.</param>
internal sealed record ReportView(ResultView Result, IReadOnlyList<string> Notices, ChartView? Chart);
