using System.Text;
using Turnwise.Cli.Parsing;
using Turnwise.Cli.Terminals;
using Turnwise.Cli.Text;
using Turnwise.Formats;
using Turnwise.Formats.Output;
using Turnwise.Planning.Output;
using Turnwise.Planning.UseCases;
using Turnwise.Planning.Views;
using Turnwise.Web.Reports;
using static Turnwise.Formats.Output.DisplayText;

namespace Turnwise.Cli.Commands;

/// <summary>Where a result goes: standard output in one format, and any number of files.</summary>
internal sealed class ResultOutputs
{
    private const int MaxViolationsTold = 20;

    private readonly Terminal _terminal;
    private readonly Format _standardFormat;
    private readonly List<FormattedFile> _files = [];

    public ResultOutputs(Terminal terminal, string? format, IEnumerable<string> paths, IReadOnlyList<string> inputs)
    {
        _terminal = terminal;
        _standardFormat = StandardFormat(format ?? "text");
        foreach (string path in paths)
        {
            _files.Add(new FormattedFile(FileFormat(path), new OutputFile(path, inputs)));
        }
    }

    private enum Format
    {
        Text,
        Json,
        Csv,
        Workbook,
        Report,
    }

    public bool HasFiles => _files.Count > 0;

    /// <summary>Whether a file shows more than the outcome, which takes searches of its own.</summary>
    public bool NeedContext => _files.Exists(file => file.Format == Format.Report);

    public void Write(ContextSearch context, ResultView view, ProgressLine progress)
    {
        List<string> fileNotes = [];
        foreach (FormattedFile file in _files)
        {
            fileNotes.Add(progress.During("Writing", () => WriteFile(file, context, view)));
        }

        WriteStandardOutput(view);
        _terminal.TellAll(view.SolvingNotices);
        _terminal.TellAll(fileNotes);
    }

    private static Format StandardFormat(string typed)
    {
        string name = typed.ToLowerInvariant();
        string advice = name is "xlsx" or "html" ? $" For that, use -o plan.{name}." : "";
        return name switch
        {
            "text" => Format.Text,
            "json" => Format.Json,
            "csv" => Format.Csv,
            _ => throw new UsageException($"--format: Expected text, json or csv, but found {Quote(typed)}.{advice}"),
        };
    }

    private static Format FileFormat(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".json" => Format.Json,
            ".csv" => Format.Csv,
            ".xlsx" => Format.Workbook,
            ".html" => Format.Report,
            _ => throw new UsageException(
                $"--output: Expected a name that ends in .json, .csv, .xlsx or .html, but found {Quote(path)}."
            ),
        };

    /// <summary>Gives the line that tells the user what became of the file.</summary>
    private string WriteFile(FormattedFile target, ContextSearch context, ResultView view)
    {
        if (target.Format is Format.Csv or Format.Workbook && !view.HasTable)
        {
            return $"{target.File.Name} was not written, since there is no schedule to put in it.";
        }

        Action<Stream> write = target.Format switch
        {
            Format.Json => stream => JsonResult.Write(view, stream),
            Format.Csv => stream => CsvResult.WriteFile(view, stream),
            Format.Workbook => stream => WorkbookResult.Write(view, stream),
            _ => stream => HtmlReport.Write(context.ReportData(), stream),
        };
        target.File.Write(write);
        return $"Wrote {target.File.Name}.";
    }

    private static List<string> StatusLines(ResultView view)
    {
        List<string> lines =
        [
            $"{view.Headline}.",
            .. view.Doubts.Select(doubt => $"Doubt: {doubt.Message}"),
            .. view.ObjectiveLines,
        ];
        if (view.Conflict is { } conflict)
        {
            lines.Add(conflict.Reason);
            lines.AddRange(conflict.Remedies.Select(remedy => $"{remedy.Advice}."));
        }

        if (view.Verdict is { } verdict)
        {
            lines.AddRange(verdict.Violations.Take(MaxViolationsTold).Select(violation => violation.Reason));
        }

        return lines;
    }

    private void WriteStandardOutput(ResultView view)
    {
        switch (_standardFormat)
        {
            case Format.Json:
                JsonResult.Write(view, _terminal.Output);
                break;
            case Format.Csv:
                WriteStandardCsv(view);
                break;
            default:
                TextResult.Write(view, _terminal);
                break;
        }
    }

    private void WriteStandardCsv(ResultView view)
    {
        bool hasRows = view.HasTable || view.Promise is { Offers.Count: > 0 };
        if (hasRows && _terminal.OutputIsScreen)
        {
            var csv = new MemoryStream();
            CsvResult.WritePlain(view, csv);
            _terminal.Print(TerminalText.SanitizeLines(Encoding.UTF8.GetString(csv.ToArray())));
        }
        else if (hasRows)
        {
            CsvResult.WritePlain(view, _terminal.Output);
        }

        // A table has no place for the status, so anything but an undoubted proof goes to standard error.
        if (view.Status != Status.Optimal || view.Doubts.Count > 0)
        {
            _terminal.TellAll(StatusLines(view));
        }
    }

    private sealed record FormattedFile(Format Format, OutputFile File);
}
