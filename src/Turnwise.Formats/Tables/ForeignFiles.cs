using System.IO.Compression;
using System.Text;
using Turnwise.Messages;

namespace Turnwise.Formats.Tables;

/// <summary>
/// Refuses the files that people take for job lists and that cannot be read. Each is named as what it is, since
/// "damaged" would send its owner looking for a fault that it does not have.
/// </summary>
internal static class ForeignFiles
{
    private const int MaxSignatureLength = 256;
    private const string OpenDocumentType = "application/vnd.oasis.opendocument.";
    private const string OpenDocumentSpreadsheetType = OpenDocumentType + "spreadsheet";

    private static readonly Kind WordDocument = Other("a Word document");
    private static readonly Kind Presentation = Other("a PowerPoint presentation");
    private static readonly Kind Picture = Other("a picture");
    private static readonly Kind AccessDatabase = Other("an Access database");

    // By how the file begins, read as Latin-1.
    private static readonly Dictionary<string, Kind> BySignature = new()
    {
        ["%PDF-"] = Other("a PDF document"),
        [@"{\rtf"] = Other("a rich text document (.rtf)"),
        ["\u0089PNG\r\n"] = Picture,
        ["\u00ff\u00d8\u00ff"] = Picture,
        ["SQLite format 3\0"] = Other("an SQLite database"),
        ["\0\u0001\0\0Standard Jet DB"] = AccessDatabase,
        ["\0\u0001\0\0Standard ACE DB"] = AccessDatabase,
        ["MIME-Version:"] = Spreadsheet("a web archive (.mhtml) or an e-mail"),
        ["\u001f\u008b"] = Archive("a gzip archive"),
        ["7z\u00bc\u00af"] = Archive("a 7-Zip archive"),
        ["Rar!\u001a"] = Archive("a RAR archive"),
    };

    private static readonly Dictionary<string, Kind> ByArchiveEntry = new()
    {
        ["xl/workbook.bin"] = Spreadsheet("an Excel binary workbook (.xlsb)"),
        ["Index/Document.iwa"] = Spreadsheet("a file of Apple Numbers or Pages"),
        ["word/document.xml"] = WordDocument,
        ["ppt/presentation.xml"] = Presentation,
    };

    private static readonly Dictionary<string, Kind> ByCompoundPart = new()
    {
        ["WordDocument"] = WordDocument,
        ["PowerPoint Document"] = Presentation,
        ["__properties_version1.0"] = Other("an Outlook message"),
    };

    public static void RefuseBySignature(Source source)
    {
        ReadOnlySpan<byte> bytes = source.Bytes.Span;
        string start = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, MaxSignatureLength)]);
        Refuse(source.Name, Find(BySignature, signature => start.StartsWith(signature, StringComparison.Ordinal)));
    }

    public static void RefuseCompoundFile(Source source)
    {
        if (!CompoundFile.HasPart(source, "Workbook"))
        {
            Refuse(source.Name, Find(ByCompoundPart, part => CompoundFile.HasPart(source, part)));
        }
    }

    public static void RefuseArchive(string name, ZipArchive archive) => Refuse(name, KindOf(archive));

    public static void RefuseMarkup(string name, string text)
    {
        if (text.Contains($"office:mimetype=\"{OpenDocumentSpreadsheetType}", StringComparison.Ordinal))
        {
            Refuse(name, Spreadsheet("a flat OpenDocument spreadsheet (.fods)"));
        }
    }

    /// <summary>Null for an .xlsx file, whole or damaged.</summary>
    private static Kind? KindOf(ZipArchive archive)
    {
        if (archive.GetEntry("mimetype") is { } type && archive.GetEntry("content.xml") is not null)
        {
            return BeginsWith(type, OpenDocumentSpreadsheetType)
                ? Spreadsheet("an OpenDocument spreadsheet (.ods)")
                : Other("an OpenDocument file");
        }

        if (Find(ByArchiveEntry, entry => archive.GetEntry(entry) is not null) is { } kind)
        {
            return kind;
        }

        bool hasPartOfWorkbook = archive.Entries.Any(entry =>
            entry.FullName.Replace('\\', '/').TrimStart('/').StartsWith("xl/", StringComparison.OrdinalIgnoreCase)
        );
        return hasPartOfWorkbook ? null : Archive("a ZIP archive");
    }

    private static bool BeginsWith(ZipArchiveEntry entry, string text)
    {
        using var reader = new StreamReader(entry.Open());
        var start = new char[text.Length];
        reader.ReadBlock(start);
        return start.AsSpan().SequenceEqual(text);
    }

    private static Kind? Find(Dictionary<string, Kind> kinds, Func<string, bool> hasMark) =>
        kinds.FirstOrDefault(known => hasMark(known.Key)).Value;

    private static void Refuse(string name, Kind? kind)
    {
        if (kind is not null)
        {
            throw new InputException(kind.Refusal(name, kind.Name));
        }
    }

    private static Kind Spreadsheet(string name) => new(name, TableMessages.SpreadsheetOfOtherKind);

    private static Kind Archive(string name) => new(name, TableMessages.InputIsArchive);

    private static Kind Other(string name) => new(name, TableMessages.InputIsNoSpreadsheet);

    /// <param name="Name">With its article.</param>
    /// <param name="Refusal">Takes the file's name and the kind's, and says what to do.</param>
    private sealed record Kind(string Name, Func<string, string, Message> Refusal);
}
