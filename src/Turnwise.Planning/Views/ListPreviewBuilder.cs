using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Messages;
using Turnwise.Planning.NextSteps;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.UseCases;

namespace Turnwise.Planning.Views;

/// <summary>Reads an upload as far as it goes, and shows the bad rows where they are.</summary>
internal sealed class ListPreviewBuilder(Upload upload, Wording wording)
{
    private const int FirstRows = 6;
    private const int MaxBadRows = 50;
    private const int MaxColumns = 60;
    private const int MaxCellLength = 80;
    private const int MaxFamilies = 30;

    private JobFile? _file;
    private Layout? _layout;
    private string[] _fields = [];
    private JobsPreview? _jobs;
    private InputException? _refusal;
    private NextStep? _nextStep;

    public static ListPreview Build(Upload upload, Wording wording)
    {
        var builder = new ListPreviewBuilder(upload, wording);
        builder.Read();
        return builder.Preview();
    }

    private static JobsPreview Jobs(Request request, int familyColumn)
    {
        IEnumerable<string> families = request
            .Rows.Select(row => request.Layout.Table.Text(row, familyColumn))
            .Where(name => name != "")
            .Distinct(StringComparer.OrdinalIgnoreCase);
        return new JobsPreview(
            request.Problem.Jobs.Count,
            request.Problem.Jobs.Any(job => job.Due is not null),
            [.. request.Problem.Jobs.SelectMany(job => job.Machines).Distinct()],
            [.. request.Problem.Jobs.Select(job => job.Agent).Distinct()],
            [.. families.Take(MaxFamilies)]
        );
    }

    private static string[] FieldNames(Layout layout) =>
        [.. layout.Headers.Take(MaxColumns).Select((_, column) => layout.FieldOf(column)?.Name ?? "")];

    private void Read()
    {
        try
        {
            _file = upload.Open();
            _layout = upload.FindLayout(_file);

            // Taken now, since reading the jobs forgets the columns that no setting needs yet.
            _fields = FieldNames(_layout);
            int familyColumn = _layout[Field.Family];
            Request request = upload.Read(_file, _layout);
            _jobs = Jobs(request, familyColumn);
            if (request.Layout != _layout)
            {
                // A column was passed over.
                _layout = request.Layout;
                _fields = FieldNames(_layout);
            }

            // A column of steps or waits is left unread where the rows turn out to be no routing.
            string[] unread =
            [
                .. Field.All.Where(field => field.IsOfRouting && !_layout.Has(field)).Select(field => field.Name),
            ];
            _fields = Array.ConvertAll(_fields, name => unread.Contains(name) ? "" : name);
        }
        catch (InputException refusal)
        {
            _refusal = refusal;
            _nextStep = _file is null ? null : upload.FindNextStep(_file, refusal);
        }
    }

    private ListPreview Preview()
    {
        Message? columnsNotice = _layout?.ColumnsNotice;
        return new ListPreview
        {
            Sheets = _file?.Tables.Select(table => table.Sheet).OfType<string>().ToArray(),
            OwnSettings = _file?.OwnSettings,
            SheetMachines = upload.SheetMachines,
            Table = _layout is null ? null : Table(_layout),
            Jobs = _jobs,
            Error = _refusal is null ? null : wording.Describe(_refusal),
            ErrorSetting = _refusal?.Setting,
            NextStep = _nextStep is null ? null : NextStepView.Of(_nextStep, wording),
            ColumnsNotice = columnsNotice is null ? null : wording.Word(columnsNotice),
            OtherNotices = [.. upload.Notices.Where(notice => notice != columnsNotice).Select(wording.Word)],
        };
    }

    private TablePreview Table(Layout layout)
    {
        IReadOnlyList<CellFault> faults = _refusal?.Faults ?? [];
        IEnumerable<int> badRows = faults.Select(fault => fault.Row).Distinct().Take(MaxBadRows);
        IEnumerable<int> rows = layout.BodyRows.Take(FirstRows).Union(badRows).Order();
        return new TablePreview(
            layout.Table.IsJson,
            [.. layout.Headers.Take(MaxColumns)],
            _fields,
            [.. rows.Select(row => Row(layout.Table, row, faults))]
        );
    }

    private RowPreview Row(Table table, int row, IEnumerable<CellFault> faults)
    {
        IEnumerable<string> cells = table.Texts(row).Take(MaxColumns);
        IEnumerable<CellFault> faultsOfRow = faults.Where(fault => fault.Row == row);
        return new RowPreview(
            table.RowNumber(row),
            [.. cells.Select(cell => Phrases.Shorten(cell, MaxCellLength))],
            [.. faultsOfRow.Select(fault => new FaultPreview(fault.Column, wording.Word(fault.Reason)))]
        );
    }
}
