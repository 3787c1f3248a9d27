using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>Tells a list without durations what was looked at, what it lacks, and where that might be.</summary>
internal static class DurationRefusal
{
    private const int MaxHeadersShown = 30;
    private const int MaxCandidates = 5;
    private const string AnyHeader = "HEADER";

    public static InputException Of(Layout layout) =>
        layout.Table.IsJson
            ? new InputException(JsonJobsLackDurations(layout.Table.Name))
            : new InputException(ListLacksDurations(layout)) { Setting = Setting.Column.Name };

    public static Message JsonJobsLackDurations(string table) =>
        Message.Of($"{table}: no job has a duration. Give each the key \"duration\", or \"quantity\" and \"rate\".");

    public static Message ListLacksDurations(Layout layout)
    {
        string headers = List(layout.Headers.Where(header => header != "").Select(Quote), MaxHeadersShown);
        int row = layout.Table.RowCount == 0 ? 1 : layout.Table.RowNumber(layout.HeaderRow);
        Message? sheets = layout.Sheets.Count > 1 ? WorkbookHasSheets(layout.Sheets) : null;
        return Message.Of(
            $"{layout.Table.Name} has no column that is known as the duration. "
                + $"Its headers, in row {row}, are {headers}.{sheets}\n{WhereToFindThem(layout)}"
        );
    }

    public static Message WorkbookHasSheets(IReadOnlyList<string> sheets) =>
        Message.Of($" The sheets are {List(sheets.Select(Quote), MaxHeadersShown)}.");

    public static Message NameTheDurationColumn(string header) =>
        Message.Of($"Name it with {Setting.Column.With(ShellText.InQuotes($"duration={header}"))}.");

    public static Message ColumnsCouldHoldDurations(List<UnreadColumn> columns) =>
        Message.Of(
            $"By its cells it could be {List(columns.Select(column => Quote(column.Header)), MaxCandidates, "or")}."
        );

    public static Message ListHasOnlyQuantities(List<string> quantities, Message nameColumns)
    {
        string formula = $"[{quantities[0].Replace("]", "]]", StringComparison.Ordinal)}] / RATE";
        return Message.Of(
            $"It has quantities, in {List(quantities.Select(Quote), MaxCandidates, "or")}, "
                + $"but no rate or time per piece to turn them into durations. {nameColumns}, "
                + $"take one from another table with {Setting.Join.With("FILE[#SHEET]")}, "
                + $"or give one for all rows with {Setting.Duration.With(ShellText.Quote(formula))}."
        );
    }

    public static Message NameARateColumn(string header) =>
        Message.Of(
            $"Name such a column with {Setting.Column.With(ShellText.Quote($"rate={header}"))} "
                + $"or {Setting.Column.With(ShellText.Quote($"piece_time={header}"))}"
        );

    public static Message RateNeedsQuantityNamed(Message lack, string quantity) =>
        Message.Of(
            $"{lack} A column of rates or times also needs "
                + $"{Setting.Column.With(ShellText.Quote($"quantity={quantity}"))}."
        );

    public static Message DurationsMayBeUnrecognised(Message lack) =>
        Message.Of($"{lack}\nOne of the other columns may hold the durations. {NameTheDurationColumn(AnyHeader)}");

    public static Message ChooseAmongUnknownColumns(List<UnreadColumn> columns) =>
        Message.Of(
            $"{ColumnsCouldHoldDurations(columns)} No header says which, if any.\n"
                + $"{NameTheDurationColumn(AnyHeader)} If there is none, add a column of durations, or of quantities "
                + $"and rates, or take it from another table with {Setting.Join.With("FILE[#SHEET]")}."
        );

    public static Message ListHasOnlyPaces(string pace) =>
        Message.Of(
            $"It has {Quote(pace)}, but no quantity to go with it. {ColumnMessages.NameAColumn(Field.Quantity)}"
        );

    public static Message NoColumnCouldHoldDurations() =>
        Message.Of(
            $"No unread column looks like one. Add a column of durations, or of quantities and rates, "
                + $"or take it from another table with {Setting.Join.With("FILE[#SHEET]")}. "
                + $"{NameTheDurationColumn(AnyHeader)}"
        );

    private static Message WhereToFindThem(Layout layout)
    {
        UnreadColumns unread = UnreadColumns.OfFirstRows(layout);
        List<UnreadColumn> candidates = unread.Durations();
        if (candidates.Exists(UnreadColumns.SuggestsDuration))
        {
            return OfferDurationColumns(layout, candidates);
        }

        if ((HeaderOf(layout, Field.Rate) ?? HeaderOf(layout, Field.PieceTime)) is { } pace)
        {
            return ListHasOnlyPaces(pace);
        }

        if (WhatQuantitiesLack(layout, unread) is { } lack)
        {
            return candidates.Count == 0 ? lack : DurationsMayBeUnrecognised(lack);
        }

        return candidates.Count switch
        {
            0 => NoColumnCouldHoldDurations(),
            1 => OfferDurationColumns(layout, candidates),
            _ => ChooseAmongUnknownColumns(candidates),
        };
    }

    /// <summary>Null where the list has no quantities. A rate is offered only on the word of its header.</summary>
    private static Message? WhatQuantitiesLack(Layout layout, UnreadColumns unread)
    {
        UnreadColumn? pace = unread.Suggesting(Field.Rate).Concat(unread.Suggesting(Field.PieceTime)).FirstOrDefault();
        Message namePace = NameARateColumn(pace?.Header ?? AnyHeader);
        if (HeaderOf(layout, Field.Quantity) is { } read)
        {
            return ListHasOnlyQuantities([read], namePace);
        }

        List<string> quantities = unread.Suggesting(Field.Quantity).ConvertAll(column => column.Header);
        return quantities.Count == 0
            ? null
            : RateNeedsQuantityNamed(ListHasOnlyQuantities(quantities, namePace), quantities[0]);
    }

    private static string? HeaderOf(Layout layout, Field field) =>
        layout.Has(field) ? layout.Headers[layout[field]] : null;

    private static Message OfferDurationColumns(Layout layout, List<UnreadColumn> candidates) =>
        Message.Of(
            $"{ColumnsCouldHoldDurations(candidates)}\n"
                + $"{NameTheDurationColumn(layout.Header.NameOf(candidates[0].Index))}"
        );
}
