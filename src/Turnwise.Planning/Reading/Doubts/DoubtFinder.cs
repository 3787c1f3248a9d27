using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Doubts;

/// <summary>Raises the doubts about a list that has been read.</summary>
internal sealed class DoubtFinder(Layout layout, List<int> rows, SettingValues settings, NoticeList notices)
{
    // From these on, a stop's length is more likely meant in a smaller unit.
    private const int DoubtfulHours = 5;
    private const int DoubtfulDays = 2;

    public void Run(Problem problem, Clock clock)
    {
        var unread = new UnreadColumns(layout, rows);
        unread.All.RemoveAll(column => notices.Doubts.Any(doubt => doubt.Column == column.Header));
        new ColumnDoubts(layout, rows, unread, settings).Raise(notices);
        new RivalDoubts(layout, rows, unread).Raise(notices);
        new StrayHeaderDoubts(layout, rows).Raise(notices);
        var markers = new MarkerDoubts(layout, unread, notices);
        markers.DoubtFinishedMarks();
        markers.DoubtUnits(clock.Unit);
        DoubtBlankMachines(problem);
        DoubtUnitOfDueTimes(problem);
        if (layout.Table.Marks is { } marks && !settings.Has(Setting.Hidden))
        {
            DoubtHiddenRows(marks);
            DoubtHiddenColumns(marks);
        }

        if (clock.Unit == TimeUnit.Hour || clock.Unit == TimeUnit.Day)
        {
            DoubtBareTime(Setting.Maintenance, clock.Unit);
            DoubtBareTime(Setting.Changeover, clock.Unit);
        }
    }

    private static string? DoubtfulNumber(SettingValues values, Setting setting, TimeUnit unit)
    {
        string? text = values.One(setting)?.Trim();
        int least = unit == TimeUnit.Hour ? DoubtfulHours : DoubtfulDays;
        return text is not null && Rational.TryParse(text, out Rational number) && number >= least ? text : null;
    }

    /// <summary>A cell that says "any" leaves no doubt, and nor does a shop with one machine.</summary>
    private void DoubtBlankMachines(Problem problem)
    {
        int column = layout[Field.Machine];
        if (column == Table.NoColumn || settings.IsOn(Setting.AnyMachine))
        {
            return;
        }

        List<int> blank =
        [
            .. rows.Where((row, job) => layout.Table[row, column].IsEmpty && problem.Jobs[job].Machines.Count == 0),
        ];
        if (blank.Count == 0 || blank.Count == rows.Count)
        {
            return;
        }

        bool namesSeveral = problem.Jobs.SelectMany(job => job.Machines).Distinct().Skip(1).Any();
        if (namesSeveral || problem.Machines.Sum(machine => machine.Copies) > 1)
        {
            notices.AddDoubt(
                layout.Headers[column],
                DoubtMessages.BlankMachinesTakenAsAny(layout.Table, blank, settings)
            );
        }
    }

    /// <summary>An unknown header may well say "in days", beside durations in hours.</summary>
    private void DoubtUnitOfDueTimes(Problem problem)
    {
        if (!layout.HasUnknownHeader(Field.Due) || layout.UnitOf(Field.Due) is not null)
        {
            return;
        }

        bool noneCanBeMet = problem.Jobs.All(job => job.Due > 0 && job.Due < job.Duration);
        if (
            noneCanBeMet
            && CellSample.Of(layout.Table, layout[Field.Due], rows) is { HoldsNumbers: true, HoldsDates: false }
        )
        {
            string header = layout.Headers[layout[Field.Due]];
            notices.AddDoubt(header, DoubtMessages.DueTimesMayHaveOtherUnit(header));
        }
    }

    private void DoubtHiddenRows(SheetMarks marks)
    {
        List<int> hidden = [.. marks.HiddenRows.Where(row => rows.BinarySearch(row) >= 0)];
        if (hidden.Count == 0)
        {
            return;
        }

        bool readsHiddenColumn = marks.HiddenColumns.Any(IsRead);
        string skip = readsHiddenColumn ? "skip-rows" : "skip";
        notices.AddDoubt(column: null, DoubtMessages.HiddenRowsWereRead(layout.Table, hidden, skip));
    }

    private void DoubtHiddenColumns(SheetMarks marks)
    {
        foreach (int column in marks.HiddenColumns.Where(IsRead))
        {
            if (layout.FieldOf(column) is { } field && !layout.IsChosen(field))
            {
                string header = layout.Headers[column];
                notices.AddDoubt(header, DoubtMessages.HiddenColumnWasRead(header, field));
            }
        }
    }

    private bool IsRead(int column) => column < layout.Headers.Length && layout.FieldOf(column) is not null;

    private void DoubtBareTime(Setting setting, TimeUnit unit)
    {
        if (DoubtfulNumber(settings, setting, unit) is { } number)
        {
            notices.AddDoubt(column: null, DoubtMessages.BareTimeSetting(settings, setting, number, unit));
        }

        List<string> machines =
        [
            .. (settings.Machines?.Entries ?? [])
                .Where(machine => DoubtfulNumber(machine.Settings, setting, unit) is not null)
                .Select(machine => machine.Name),
        ];
        if (machines.Count > 0)
        {
            notices.AddDoubt(column: null, DoubtMessages.BareTimeOfMachines(setting, machines, unit));
        }
    }
}
