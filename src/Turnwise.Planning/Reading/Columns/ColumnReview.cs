using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>Holds a layout to what the settings need, and tells the user how the columns are read.</summary>
internal sealed class ColumnReview(Layout layout, SettingValues settings, NoticeList notices)
{
    private IEnumerable<int> Columns => Enumerable.Range(0, layout.Headers.Length);

    public void Run()
    {
        RequireDuration();
        ReviewQuantity();

        // The keys of a JSON job are exact, so there is nothing to explain.
        if (layout.Table.IsJson)
        {
            return;
        }

        ReviewFamily();
        List<string> carried = [.. Columns.Where(IsCarriedAlong).Select(column => layout.Headers[column])];
        if (!Columns.All(HasPlainHeader))
        {
            layout.ColumnsNotice = DescribeColumns(carried);
            notices.Add(layout.ColumnsNotice);
        }

        // A field that is lacking may be one of the columns that are not understood.
        if (carried.Count > 0)
        {
            NoticeIfLacking(Field.Agent, ColumnMessages.NoAgentColumn());
            NoticeIfLacking(Field.Due, ColumnMessages.NoDueColumn());
        }
    }

    private static bool NamesRunTimes(HeaderMeaning meaning) =>
        meaning.Field == Field.Duration
        || meaning.Field == Field.Remaining
        || meaning.Field == Field.Rate
        || meaning.Field == Field.PieceTime;

    private void RequireDuration()
    {
        bool hasDurations =
            layout.Has(Field.Duration)
            || layout.DerivesDurations
            || layout.HasDurationsIn(Field.Machine, layout.BodyRows)
            || layout.HasDurationsIn(Field.Durations, layout.BodyRows);
        if (hasDurations)
        {
            return;
        }

        // A header that is judged by its cells cannot be read where there are none.
        bool lacksOnlyRows = !layout.BodyRows.Any() && layout.Header.Meanings.Any(NamesRunTimes);
        throw lacksOnlyRows
            ? new InputException(ColumnMessages.NoJobRows(layout.Table.Name))
            : DurationRefusal.Of(layout);
    }

    private void ReviewQuantity()
    {
        if (settings.CountsPieces && !layout.Has(Field.Quantity))
        {
            notices.Add(layout.Table.IsJson ? ColumnMessages.NoQuantityKey() : ColumnMessages.NoQuantityColumn());
        }
        else if (!settings.CountsPieces && !layout.TimesQuantities && (!layout.Table.IsJson || HasAmountsNotPieces()))
        {
            layout.Ignore(Field.Quantity);
        }
    }

    /// <summary>Whether there are quantities such as 2.5 or 0, which a job cannot hold.</summary>
    private bool HasAmountsNotPieces()
    {
        int column = layout[Field.Quantity];
        return column != Table.NoColumn && layout.BodyRows.Any(row => IsAmountNotPieces(layout.Table[row, column]));

        static bool IsAmountNotPieces(ReadOnlySpan<char> cell) =>
            Rational.TryParse(cell, out Rational amount) && amount.Sign >= 0 && (amount.IsZero || !amount.IsInteger);
    }

    private void ReviewFamily()
    {
        if (!settings.UsesFamilies)
        {
            layout.Ignore(Field.Family);
        }
        else if (!layout.Has(Field.Family))
        {
            notices.Add(ColumnMessages.NoFamilyColumn());
        }
    }

    private bool IsCarriedAlong(int column) => !layout.Reads(column) && layout.Headers[column] != "";

    /// <summary>Whether the header is blank, or is the very name of its field, read or not.</summary>
    private bool HasPlainHeader(int column)
    {
        string header = layout.Headers[column];
        Field? field = layout.FieldOf(column) ?? layout.Header.Meanings[column].Field;
        return header == "" || header == field?.Name;
    }

    private Message DescribeColumns(List<string> carried)
    {
        List<Message> renamed = [];
        foreach (int column in Columns)
        {
            string header = layout.Headers[column];
            if (layout.FieldOf(column) is { } field && header != field.Name)
            {
                renamed.Add(ColumnMessages.HeaderAsField(header, field, layout.UnitOf(field)));
            }
        }

        return ColumnMessages.ReadColumns(renamed, layout.Table.Sheet, carried);
    }

    private void NoticeIfLacking(Field field, Message notice)
    {
        if (!layout.Has(field) && !layout.IsChosen(field))
        {
            notices.Add(notice);
        }
    }
}
