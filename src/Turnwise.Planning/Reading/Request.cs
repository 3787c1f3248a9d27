using Turnwise.Formats;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Doubts;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Reading.Previous;
using Turnwise.Planning.Reading.Rows;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading;

/// <summary>
/// A problem, with where it came from: enough to trace a refusal to its cell, and to carry the other columns along.
/// </summary>
/// <param name="Problem">The problem.</param>
/// <param name="Settings">The settings that it was made with.</param>
/// <param name="Layout">The table that holds its jobs.</param>
/// <param name="Rows">Each job's place in that table.</param>
/// <param name="Clock">What its times mean.</param>
/// <param name="Forms">How the columns of numbers and dates are written.</param>
/// <param name="Notices">The notices that came of reading.</param>
internal sealed record Request(
    Problem Problem,
    SettingValues Settings,
    Layout Layout,
    List<int> Rows,
    Clock Clock,
    List<ColumnForm> Forms,
    NoticeList Notices
)
{
    /// <summary>The jobs as they were read, with the list's spellings and its finished rows.</summary>
    public required ListedJobs Listed { get; init; }

    /// <summary>The previous plan, and how it has left the machines. Null without one.</summary>
    public Handover? Handover { get; init; }

    /// <summary>Null where the problem is just as the table has it.</summary>
    public EditedList? Edited { get; init; }

    /// <summary>The id of the order to promise, if one is named or added.</summary>
    public string? PromisedOrder =>
        Layout.Table.AddedRowCount > 0 ? Problem.Jobs[^1].Id : Settings.One(Setting.PromisedOrder)?.Trim();

    /// <summary>
    /// Reads a job list or a JSON problem. A problem's own settings fill the gaps in <paramref name="settings"/>.
    /// </summary>
    public static Request Read(
        Source source,
        SettingValues settings,
        NoticeList notices,
        CancellationToken token = default
    ) => Read(JobFile.OpenWithOwnSettings(source, settings, notices, token), settings, notices, token);

    /// <summary>Reads the jobs of an opened file, and any sheet of machines beside them.</summary>
    public static Request Read(JobFile file, SettingValues settings, NoticeList notices, CancellationToken token) =>
        Read(file, file.FindLayout(settings, notices), settings, notices, token);

    /// <summary>The same, where the table that holds the jobs has been found.</summary>
    public static Request Read(
        JobFile file,
        Layout layout,
        SettingValues settings,
        NoticeList notices,
        CancellationToken token
    )
    {
        settings.Machines = MachineFile.ReadSheet(file.Tables, layout, settings, notices) ?? settings.Machines;
        if (!settings.Has(Setting.NewOrder))
        {
            return Read(layout, settings, notices, token);
        }

        Request without = ReadJobs(layout, settings, new NoticeList(), token);
        var order = new NewOrder(without);
        Layout extended = order.AddTo(file).FindLayout(settings, new NoticeList());
        Request request = ReadJobs(extended, settings, notices, token);
        order.RequireReadAsMeant(request);
        return Replanning.Apply(request);
    }

    /// <summary>Reads the jobs of a table whose header has been read.</summary>
    public static Request Read(Layout layout, SettingValues settings, NoticeList notices, CancellationToken token) =>
        Replanning.Apply(ReadJobs(layout, settings, notices, token));

    /// <summary>Runs the library, and words its refusal by the cell or the setting at fault.</summary>
    public T Trace<T>(Func<T> work) => new RefusalTracer(Layout, Rows, Settings).Run(work);

    private static Request ReadJobs(Layout layout, SettingValues settings, NoticeList notices, CancellationToken token)
    {
        var reading = new TentativeReading(layout, settings, (tried, own) =>
            ReadAsLaidOut(tried, settings, own, token)
        );
        return reading.Read(notices);
    }

    private static Request ReadAsLaidOut(
        Layout layout,
        SettingValues settings,
        NoticeList notices,
        CancellationToken token
    )
    {
        new DurationReview(layout, settings).Run();
        new RoutingReview(layout, settings).Run();
        new ColumnReview(layout, settings, notices).Run();
        RowSelection selection = new JobRowSelector(layout, settings, notices).Select();
        List<int> rows = selection.Rows;
        return new RefusalTracer(layout, rows, settings).Run(ReadRows);

        Request ReadRows()
        {
            List<ColumnForm> forms = new ColumnFormReader(layout, selection, settings, notices).Read();
            Clock clock = ClockBuilder.Build(settings, layout, forms, notices);
            ListedJobs jobs = new JobReader(layout, selection, forms, clock, settings).Read(notices, token);
            Problem problem = new ProblemBuilder(jobs, settings, clock).Build(notices);
            clock.Restored.AddNotice(notices);
            new DoubtFinder(layout, rows, settings, notices).Run(problem, clock);
            return new Request(problem, settings, layout, rows, clock, forms, notices) { Listed = jobs };
        }
    }
}
