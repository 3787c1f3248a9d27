using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>
/// Reads whom the jobs belong to. Orders with no customer are for stock, and have an agent of their own.
/// </summary>
internal sealed class AgentReader(Layout layout, List<int> rows, CellFaults faults)
{
    private const string DefaultAgent = "All";
    private const string StockAgent = "Stock";

    // One name with blanks below it is chance.
    private const int MinHeadings = 2;

    private readonly Table _table = layout.Table;
    private readonly int _column = layout[Field.Agent];
    private bool _hasBlanks;

    public Spellings Spellings { get; } = new();

    /// <summary>Empty for a blank cell, since another step of the order may name the agent.</summary>
    public string Read(int row)
    {
        if (_column == Table.NoColumn)
        {
            return DefaultAgent;
        }

        ReadOnlySpan<char> cell = _table[row, _column];
        if (cell.IsEmpty)
        {
            _hasBlanks = true;
            return "";
        }

        if (SpreadsheetErrors.IsError(cell))
        {
            faults.AddUnexpected(row, _column, CellMessages.AnAgentName());
        }

        return Spellings.Add(cell);
    }

    public void GiveBlanksToStock(Job[] jobs, NoticeList notices)
    {
        List<int> blanks = _hasBlanks ? [.. Enumerable.Range(0, jobs.Length).Where(job => jobs[job].Agent == "")] : [];
        if (blanks.Count == 0)
        {
            return;
        }

        string header = layout.Headers[_column];
        if (!_table.IsJson && !layout.IsChosen(Field.Agent) && NamesOnlyHeadGroups(jobs))
        {
            notices.AddDoubt(header, CellMessages.BlankAgentsMayRepeatAbove(header));
        }

        string stock = Spellings.Add(UnusedStockName());
        foreach (int job in blanks)
        {
            jobs[job] = jobs[job] with { Agent = stock };
        }

        notices.Add(CellMessages.BlankAgentsTakenAsStock([.. blanks.Select(job => jobs[job].Id).Distinct()], stock));
    }

    private string UnusedStockName()
    {
        string name = StockAgent;
        for (int number = 2; Spellings.Contains(name); number++)
        {
            name = $"{StockAgent} {number}";
        }

        return name;
    }

    /// <summary>Whether each name stands once, above blanks, as in a report that is grouped by customer.</summary>
    private bool NamesOnlyHeadGroups(Job[] jobs)
    {
        int[] named = [.. Enumerable.Range(0, jobs.Length).Where(job => !_table[rows[job], _column].IsEmpty)];
        int headings = jobs.Zip(jobs.Skip(1)).Count(pair => pair.First.Agent != "" && pair.Second.Agent == "");
        return named is [0, ..]
            && headings >= MinHeadings
            && named.DistinctBy(job => jobs[job].Agent).Count() == named.Length;
    }
}
