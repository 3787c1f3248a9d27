using Turnwise.Cli.Terminals;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Text;

/// <summary>How long a table may be. A longer one keeps its ends, and says how to get the rest.</summary>
internal sealed record RowLimit(int MaxRows, string Noun, string WayToAll)
{
    private const int RowsKeptAtStart = 20;
    private const int RowsKeptAtEnd = 5;

    public string NoteOn(int leftOut) => $"… {Count(leftOut, $"more {Noun}")}; for all of them use {WayToAll}";

    public void AddRows(TextTable table, int count, Action<int> addRow)
    {
        if (count <= MaxRows)
        {
            AddRange(0, count);
            return;
        }

        AddRange(0, RowsKeptAtStart);
        table.AddNote(NoteOn(count - RowsKeptAtStart - RowsKeptAtEnd));
        AddRange(count - RowsKeptAtEnd, count);

        void AddRange(int start, int end)
        {
            for (int index = start; index < end; index++)
            {
                addRow(index);
            }
        }
    }
}
