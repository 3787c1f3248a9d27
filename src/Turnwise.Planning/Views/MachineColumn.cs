using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Views;

/// <summary>Decides which column of a schedule's table names each entry's machine.</summary>
internal static class MachineColumn
{
    public const string Header = "machine";

    /// <summary>
    /// The list's own machine column, which then holds the planned machine. <see cref="Table.NoColumn"/> where it has
    /// none, or where the header would not be known for a machine's when the table is read back as an order.
    /// </summary>
    public static int InList(Layout layout)
    {
        int column = layout[Field.Machine];
        bool isKnown = column != Table.NoColumn && layout.Header.Meanings[column].Field == Field.Machine;
        return isKnown ? column : Table.NoColumn;
    }

    public static bool ClashesWith(string header) => HeaderText.Fold(header) == Header;
}
