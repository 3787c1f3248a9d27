using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Cells;
using Turnwise.Planning.Lists;
using Turnwise.Planning.Settings;
using Turnwise.Planning.Tables;

namespace Turnwise.Planning;

/// <summary>A problem, with where it came from: enough to trace a refusal to its cell, and to carry the other columns along.</summary>
internal sealed record Request(
    Problem Problem,
    SettingValues Settings,
    Layout Layout,
    List<int> Rows,
    Clock Clock,
    List<ColumnForm> Forms,
    List<Message> Notices
)
{
    /// <summary>Reads a job list or a JSON problem. A problem's own settings are added to <paramref name="settings"/>, which win.</summary>
    public static Request Read(
        Source source,
        SettingValues settings,
        List<Message> notices,
        CancellationToken token = default
    )
    {
        (List<Table> tables, SettingValues? own) = Open(source, settings, notices, token);
        if (own is not null)
        {
            settings.Override(own);
        }

        return Read(Layout.Of(tables, settings, notices), settings, notices, token);
    }

    /// <summary>A file's tables, and the settings that it brings if it is a JSON problem.</summary>
    public static (List<Table> Tables, SettingValues? Own) Open(
        Source source,
        SettingValues settings,
        List<Message> notices,
        CancellationToken token
    )
    {
        Document document = Document.Open(source, settings, notices, token);
        (Table? jobs, SettingValues? own) = document.IsJson
            ? document.ReadJson(new JsonProblem(source.Name).Read)
            : default;
        return (jobs is null ? document.Tables : [jobs], own);
    }

    public static Request Read(Layout layout, SettingValues settings, List<Message> notices, CancellationToken token)
    {
        layout.RequireDuration();
        if (!ProblemBuilder.CountsPieces(settings) && !layout.Table.IsJson)
        {
            layout.Ignore(Field.Quantity);
        }
        else if (ProblemBuilder.CountsPieces(settings) && layout[Field.Quantity] < 0)
        {
            notices.Add(
                "No column is known as the quantity, so each job counts as one piece. Name one with --column quantity=HEADER."
            );
        }

        if (!ProblemBuilder.UsesFamilies(settings) && !layout.Table.IsJson)
        {
            layout.Ignore(Field.Family);
        }
        else if (layout[Field.Family] < 0 && !layout.Table.IsJson)
        {
            notices.Add("No column is known as the family. Name one with --column family=HEADER.");
        }

        layout.Describe(settings, notices);
        List<int> rows = new JobRows(layout).Select(settings, notices);
        return Trace(layout, rows, settings, () =>
        {
            List<ColumnForm> forms = new ColumnForms(layout, rows, settings, notices).Decide();
            Clock clock = ClockBuilder.Build(settings, layout, forms, notices);
            var reader = new JobReader(layout, rows, forms, clock, settings.Has(Setting.Unit));
            Problem problem = new ProblemBuilder(settings, clock, reader.Agents, reader.Families).Build(
                reader.Read(notices, token),
                notices
            );
            return new Request(problem, settings, layout, rows, clock, forms, notices);
        });
    }

    public Answer Solve(
        SolveOptions options,
        IProgress<SolveProgress>? progress = null,
        CancellationToken token = default
    ) => new(this) { Solution = Trace(() => Scheduler.Solve(Problem, options, progress, token)) };

    public Answer Front(
        SolveOptions options,
        IProgress<SolveProgress>? progress = null,
        CancellationToken token = default
    )
    {
        Front front = Trace(() => Scheduler.Front(Problem, options, progress, token));
        long rows = front.Points.Count * (Problem.Jobs.Count + front.Model.Wear.Stops(front.Model.Wear.Total));
        return Settings.IsOn(Setting.Schedules) && rows > Answer.MaxRows
            ? throw Settings.Refuse(
                Setting.Schedules,
                $"The schedules of {Phrases.Count(front.Points.Count, "point")} would take {Phrases.Number(rows)} rows; the limit is {Phrases.Number(Answer.MaxRows)}. For one point's schedule, solve with its costs as limits."
            )
            : new(this) { Front = front };
    }

    public Answer Check(
        SolveOptions options,
        IProgress<SolveProgress>? progress = null,
        CancellationToken token = default
    ) =>
        new(this)
        {
            Verdict = Trace(() =>
                Scheduler.Check(
                    Problem,
                    Settings.Has(Setting.Order) ? Settings.All(Setting.Order) : null,
                    Settings.All(Setting.MaintainBefore),
                    options,
                    progress,
                    token
                )
            ),
        };

    /// <summary>Runs the library, and words its refusal by the cell or the setting at fault.</summary>
    public T Trace<T>(Func<T> work) => Trace(Layout, Rows, Settings, work);

    private static T Trace<T>(Layout layout, List<int> rows, SettingValues settings, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidProblemException fault)
        {
            throw fault.JobIndex is int job
                ? layout.Refuse(
                    [
                        new CellFault(
                            rows[job],
                            Array.Find(Field.All, field => field.Property == fault.Field) is { } field
                                ? layout[field]
                                : -1,
                            fault.Message
                        ),
                    ],
                    1
                )
            : Array.Find(Setting.All, setting => setting.Properties.Contains(fault.Field)) is { } setting
                ? settings.Refuse(setting, fault.Message)
            : new InputException(fault.Message);
        }
    }
}
