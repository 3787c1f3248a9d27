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

    public static Message ListHasOnlyQuantities(string quantity, string? numbers)
    {
        string formula = $"[{quantity.Replace("]", "]]", StringComparison.Ordinal)}] / RATE";
        return Message.Of(
            $"It has quantities, in {Quote(quantity)}, but no rate or time per piece to turn them into durations. "
                + $"{NameARateColumn(numbers ?? AnyHeader)}, "
                + $"take one from another table with {Setting.Join.With("FILE[#SHEET]")}, "
                + $"or give one for all rows with {Setting.Duration.With(ShellText.Quote(formula))}."
        );
    }

    public static Message NameARateColumn(string header) =>
        Message.Of(
            $"Name such a column with {Setting.Column.With(ShellText.Quote($"rate={header}"))} "
                + $"or {Setting.Column.With(ShellText.Quote($"piece_time={header}"))}"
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
        string? quantity = HeaderOf(Field.Quantity) ?? Suggested(Field.Quantity);
        string? pace = HeaderOf(Field.Rate) ?? HeaderOf(Field.PieceTime);
        if (!candidates.Exists(UnreadColumns.SuggestsDuration))
        {
            if (pace is not null)
            {
                return ListHasOnlyPaces(pace);
            }

            if (quantity is not null)
            {
                string? numbers = Suggested(Field.Rate)
                    ?? Suggested(Field.PieceTime)
                    ?? candidates.FirstOrDefault()?.Header;
                return ListHasOnlyQuantities(quantity, numbers);
            }
        }

        return candidates.Count == 0 ? NoColumnCouldHoldDurations() : OfferDurationColumns(layout, candidates);

        string? HeaderOf(Field field) => layout.Has(field) ? layout.Headers[layout[field]] : null;

        string? Suggested(Field field) => unread.Suggesting(field).FirstOrDefault()?.Header;
    }

    private static Message OfferDurationColumns(Layout layout, List<UnreadColumn> candidates) =>
        Message.Of(
            $"{ColumnsCouldHoldDurations(candidates)}\n"
                + $"{NameTheDurationColumn(layout.Header.NameOf(candidates[0].Index))}"
        );
}
