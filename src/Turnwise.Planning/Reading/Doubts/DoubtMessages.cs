using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Doubts;

/// <summary>The doubts. Each says what was done, and ends with the settings that settle it.</summary>
internal static class DoubtMessages
{
    private const int MaxRivals = 3;
    private const int MaxRowsShown = 6;

    public static Message UnreadLookalike(Layout layout, Lookalike lookalike)
    {
        Field field = lookalike.Field;
        UnreadColumn column = lookalike.Columns[0];
        Message? others = lookalike.Columns.Count > 1 ? SoDoOtherColumns(lookalike.Columns[1..]) : null;
        Message remedy = ReadOrLeaveColumn(layout.Offer(field, column.Index), LeaveUnread(field));
        Message? pickOne =
            field == Field.Machine
                ? PickOneMachine($"{layout.Header.NameOf(column.Index)}={column.Sample.Cells[0]}")
                : null;
        return Message.Of($"Column {Quote(column.Header)} {Consequence(field)}.{others}{pickOne}{remedy}");
    }

    public static Message PickOneMachine(string condition) =>
        Message.Of($" To plan only one, use {Setting.Where.With(ShellText.InQuotes(condition))}.");

    public static Message SoDoOtherColumns(List<UnreadColumn> others) =>
        Message.Of($" It could also be {List(others.Select(other => Quote(other.Header)), MaxRivals, "or")}.");

    public static Message ReadOrLeaveColumn(SettingReference read, SettingReference leave) =>
        Message.Of($" Read the column with {read}, or leave it with {leave}");

    public static Message RivalsForField(Layout layout, Field field, List<UnreadColumn> rivals)
    {
        int read = layout[field];
        IEnumerable<int> columns = rivals.Take(MaxRivals).Select(rival => rival.Index).Where(layout.Header.CanName);
        Message offers = columns
            .Prepend(read)
            .Select(column => OneOffer(layout.Offer(field, column)))
            .Aggregate(EitherOffer);
        return Message.Of(
            $"Read {Quote(layout.Headers[read])} as {field}, but it could also be "
                + $"{List(rivals.Select(rival => Quote(rival.Header)), MaxRivals, "or")}.{ChooseAmongOffers(offers)}"
        );
    }

    public static Message ChooseAmongOffers(Message offers) => Message.Of($" Choose with {offers}");

    public static Message ColumnWasPassedOver(Layout layout, int column, Field field, Message refusal) =>
        Message.Of(
            $"Column {Quote(layout.Headers[column])} was not read as {field}, since that fails: "
                + $"{refusal}{ReadOrLeaveColumn(layout.Offer(field, column), LeaveUnread(field))}"
        );

    public static Message BlankMachinesTakenAsAny(Table table, List<int> rows, SettingValues settings) =>
        Message.Of(
            $"No machine is named for {Count(rows.Count, "job")}, which may therefore run on any: "
                + $"{Places(table, rows)}. Name one, or confirm that with {settings.Offer(Setting.AnyMachine, "true")}"
        );

    public static Message ColumnMarksFinishedRows(string header, string yes)
    {
        Message remedy = LeaveOutOrKeep(Setting.Where.Offer($"{header}!={yes}"), LeaveUnread(Field.Status));
        return Message.Of($"Planned rows that have {Quote(yes)} in column {Quote(header)}.{remedy}");
    }

    public static Message ColumnMixesUnits(string header, string first) =>
        Message.Of(
            $"Column {Quote(header)} has several units of time, but all durations were taken in one. Write each "
                + $"with its unit, or plan the rows of one with {Setting.Where.Offer($"{header}={first}")}"
        );

    public static Message ColumnStatesOtherUnit(string header, TimeUnit stated, TimeUnit taken) =>
        Message.Of(
            $"Column {Quote(header)} says {stated.Name}, but the durations were taken in {taken.Name}. "
                + $"Put their unit in their header, or use {Setting.Unit.Offer(stated.Name)}"
        );

    public static Message DueTimesMayHaveOtherUnit(string header) =>
        Message.Of(
            $"Column {Quote(header)} was taken in the unit of the durations, and so every job is due sooner than it "
                + $"takes. Put the unit of each in its header, as in \"due (days)\" and \"duration (h)\"."
        );

    public static Message HeaderStandsOverOtherColumn(string header, int headerRow, int columnNumber) =>
        Message.Of(
            $"{Quote(header)} was not read as a header, since the headers are in row {headerRow}, "
                + $"where column {columnNumber} has none. If it is that column's, move it there."
        );

    public static Message HeaderStandsAboveOthers(string header, int headerRow) =>
        Message.Of(
            $"The column under {Quote(header)} was not read, since the headers are in row {headerRow}, "
                + $"where it has none. Move its header there."
        );

    public static Message HiddenRowsWereRead(Table table, List<int> rows, string skip)
    {
        Message places = Places(table, rows);
        Message remedy = LeaveOutOrKeep(Setting.Hidden.Offer(skip), Setting.Hidden.Offer("read"));
        return Message.Of($"Planned {Count(rows.Count, "row")} that the sheet hides or filters out: {places}.{remedy}");
    }

    public static Message HiddenColumnWasRead(string header, Field field)
    {
        SettingReference leaveOut = field == Field.Duration ? Setting.Hidden.Offer("skip") : LeaveUnread(field);
        Message remedy = LeaveOutOrKeep(leaveOut, Setting.Hidden.Offer("read"));
        return Message.Of($"Column {Quote(header)} is hidden, and was read as {field}.{remedy}");
    }

    public static Message LeaveOutOrKeep(SettingReference leaveOut, SettingReference keep) =>
        Message.Of($" Leave that out with {leaveOut}, or keep it with {keep}");

    public static Message BareTimeSetting(SettingValues settings, Setting setting, string number, TimeUnit unit)
    {
        TimeUnit smaller = unit == TimeUnit.Hour ? TimeUnit.Minute : TimeUnit.Hour;
        Message offers = EitherOffer(OfferIn(smaller), OfferIn(unit));
        return Message.Of(
            $"A {setting.Name} of {number} was taken as {number} {unit.Name}.{ChooseAmongOffers(offers)}"
        );

        Message OfferIn(TimeUnit meant) => OneOffer(settings.Offer(setting, $"{number} {meant.Symbol}"));
    }

    public static Message BareTimeOfMachines(Setting setting, List<string> machines, TimeUnit unit) =>
        Message.Of(
            $"The {setting.Name} of {List(machines.Select(Quote))} is a bare number, and was taken in {unit.Name}. "
                + $"Write it with its unit, as in \"30 min\"."
        );

    private static Message Places(Table table, List<int> rows) =>
        MessageJoiner.List(rows.Select(row => RowMessages.Place(table, row)), rows.Count, MaxRowsShown);

    private static Message OneOffer(SettingReference offer) => Message.Of($"{offer}");

    private static Message EitherOffer(Message first, Message second) => Message.Of($"{first} or {second}");

    private static SettingReference LeaveUnread(Field field) => Setting.Column.Offer($"{field.Name}=");

    private static Message Consequence(Field field)
    {
        if (field == Field.Due)
        {
            return LooksLikeDueDates();
        }

        if (field == Field.Release)
        {
            return LooksLikeReleases();
        }

        if (field == Field.Machine)
        {
            return LooksLikeMachines();
        }

        if (field == Field.Status)
        {
            return LooksLikeStatuses();
        }

        return field == Field.Setup ? LooksLikeSetups() : LooksLikePredecessors();
    }

    private static Message LooksLikeDueDates() => Message.Of($"may hold the due dates, but no job was given one");

    private static Message LooksLikeReleases() => Message.Of($"looks like earliest starts, but no job waits for it");

    private static Message LooksLikeMachines() => Message.Of($"looks like machines, but the plan does not follow it");

    private static Message LooksLikeStatuses() => Message.Of($"looks like statuses, but every row was planned as open");

    private static Message LooksLikeSetups() => Message.Of($"looks like setup times, but they were not counted");

    private static Message LooksLikePredecessors() =>
        Message.Of($"names other jobs, as predecessors would, but no job waits for them");
}
