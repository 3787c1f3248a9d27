using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>Settles which columns give the durations, and leaves those unread that have no part in them.</summary>
internal sealed class DurationReview(Layout layout, SettingValues settings)
{
    private static readonly Field[] Parts = [Field.Setup, Field.Rate, Field.PieceTime, Field.Remaining];
    private static readonly Field[] ReplacedByFormula = [Field.Duration, Field.Setup, Field.Rate, Field.PieceTime];

    private readonly Table _table = layout.Table;

    private List<int> Rows => field ??= new JobRowSelector(layout, settings, new NoticeList()).SelectInSilence().Rows;

    public void Run()
    {
        if (settings.One(Setting.Duration) is { } formula)
        {
            UseFormula(formula);
        }

        if (_table.IsJson)
        {
            return;
        }

        foreach (Field part in Parts.Where(part => layout.Has(part) && !layout.IsChosen(part) && !HasNumbers(part)))
        {
            layout.Ignore(part);
        }

        ReviewPace(Field.Rate);
        ReviewPace(Field.PieceTime);
        if (layout.Has(Field.Rate) && layout.Has(Field.PieceTime) && IsPieceTimeSurer() && IsFull(Field.PieceTime))
        {
            layout.Ignore(Field.Rate);
        }
    }

    private void UseFormula(string text)
    {
        layout.Formula = new DurationFormula(text, layout.Header, settings);
        Array.ForEach(ReplacedByFormula, layout.Ignore);
        if (layout.Formula.Columns.Contains(layout[Field.Remaining]))
        {
            layout.Ignore(Field.Remaining);
        }
    }

    private void ReviewPace(Field pace)
    {
        if (!layout.Has(pace))
        {
            return;
        }

        if (layout.IsChosen(pace) && !layout.Has(Field.Quantity))
        {
            string header = layout.Headers[layout[pace]];
            throw settings.Refuse(Setting.Column, RowMessages.PaceLacksQuantity(header));
        }

        if (!layout.Has(Field.Duration) || (layout.Has(Field.Quantity) && !IsFull(Field.Duration)))
        {
            return;
        }

        // Beside a duration in every row, a pace counts only where the user asks for it.
        layout.Ignore(layout.IsChosen(pace) && !layout.IsChosen(Field.Duration) ? Field.Duration : pace);
    }

    // A bare "Rate" is as often a price.
    private bool IsPieceTimeSurer() =>
        !layout.IsChosen(Field.Rate)
        && (layout.IsChosen(Field.PieceTime) || HeaderPace.Of(layout, layout[Field.Rate], Field.Rate) is null);

    private bool IsFull(Field field)
    {
        int column = layout[field];
        return Rows.TrueForAll(row => row >= _table.OwnRowCount || !_table[row, column].IsEmpty);
    }

    // A joined column with no match at all is blank, and is kept so that its rows are named.
    private bool HasNumbers(Field field)
    {
        int column = layout[field];
        return layout.BodyRows.Any(row => _table.Text(row, column).Any(char.IsDigit))
            || layout.Joins.Exists(join => join.Columns.Contains(column));
    }
}
