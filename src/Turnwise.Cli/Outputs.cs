using System.Runtime.InteropServices;
using System.Text;
using Turnwise.Cli.Text;
using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning;
using Turnwise.Planning.Output;

namespace Turnwise.Cli;

/// <summary>Where an answer goes: standard output in one format, and any number of files.</summary>
internal sealed class Outputs : IDisposable
{
    private readonly Terminal _terminal;
    private readonly string _format;
    private readonly List<OutputFile> _files = [];
    private readonly List<PosixSignalRegistration> _signals = [];

    public Outputs(Terminal terminal, string? format, string[] paths, string[] inputs)
    {
        (_terminal, _format) = (terminal, format?.ToLowerInvariant() ?? "text");
        if (_format is not ("text" or "json" or "csv"))
        {
            throw new InputException(
                $"--format: Expected text, json or csv, but found {Phrases.Quote(format)}.{(_format is "xlsx" or "html" ? $" For that, use -o plan.{_format}." : "")}"
            );
        }

        foreach (string path in paths)
        {
            _files.Add(
                Extension(path) is ".json" or ".csv" or ".xlsx" or ".html"
                    ? new OutputFile(path, inputs)
                    : throw new InputException(
                        $"--output: Expected a name that ends in .json, .csv, .xlsx or .html, but found {Phrases.Quote(path)}."
                    )
            );
        }

        // These signals end the process at once as they always do, but without leaving half a file behind.
        foreach (
            PosixSignal signal in paths.Length == 0
                ? []
                : (ReadOnlySpan<PosixSignal>)[PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP]
        )
        {
            _signals.Add(PosixSignalRegistration.Create(signal, _ => OutputFile.Abandon()));
        }
    }

    public void Write(Answer answer, SolveOptions options, ProgressLine progress)
    {
        List<string> told = [.. answer.Notices];
        foreach (OutputFile file in _files)
        {
            told.Add(
                progress.During("Writing", () => Write(file, answer, options))
                    ? $"Wrote {file.Name}."
                    : $"{file.Name} was not written, since there is no schedule to put in it."
            );
        }

        if (_format == "text")
        {
            TextResult.Write(answer, _terminal);
        }
        else if (_format == "json")
        {
            JsonResult.Write(answer, _terminal.Output);
        }
        else
        {
            WriteCsv(answer, told);
        }

        told.ForEach(_terminal.Tell);
    }

    public void Dispose() => _signals.ForEach(signal => signal.Dispose());

    private static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    private static bool Write(OutputFile file, Answer answer, SolveOptions options)
    {
        Action<Stream>? write = Extension(file.Name) switch
        {
            ".json" => stream => JsonResult.Write(answer, stream),
            ".html" => stream => Web.HtmlReport.Write(answer, options, stream),
            _ when !answer.HasTable => null,
            ".csv" => stream => CsvResult.Write(answer, stream, forExcel: true),
            _ => stream => WorkbookResult.Write(answer, stream, answer.FrontBeside(options)),
        };
        if (write is not null)
        {
            file.Write(write);
        }

        return write is not null;
    }

    private void WriteCsv(Answer answer, List<string> told)
    {
        // A table has no place for the status, so anything but a proof is said aloud.
        if (answer.Status != Status.Optimal)
        {
            told.InsertRange(
                0,
                [
                    $"{Summary.Headline(answer)}.",
                    .. answer.Solution is { } solution ? Summary.Objectives(solution) : [],
                    .. answer.Result?.Conflict is { } conflict
                        ? answer
                            .Result.Remedies.Select(remedy => $"{Summary.Remedy(answer.Model, remedy)}.")
                            .Prepend(conflict.Message)
                        : [],
                    .. answer.Verdict?.Violations.Take(20).Select(violation => violation.Message) ?? [],
                ]
            );
        }

        if (answer.HasTable && _terminal.OutputIsScreen)
        {
            var csv = new MemoryStream();
            CsvResult.Write(answer, csv, forExcel: false);
            _terminal.Output.Write(
                Encoding.UTF8.GetBytes(Terminal.Harmless(Encoding.UTF8.GetString(csv.ToArray()), keepLines: true))
            );
        }
        else if (answer.HasTable)
        {
            CsvResult.Write(answer, _terminal.Output, forExcel: false);
        }
    }
}
