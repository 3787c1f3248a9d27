using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Turnwise.Formats.Tables;

/// <summary>Reads the sheets of an .xlsx or .xls file, by way of ExcelDataReader.</summary>
internal static class Workbook
{
    private static ReadOnlySpan<byte> ZipSignature => [(byte)'P', (byte)'K', 3, 4];

    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith(ZipSignature) || bytes.StartsWith(CompoundFileSignature);

    /// <summary>At least one sheet.</summary>
    public static List<Table> Read(Source source, OpenOptions options, CancellationToken token)
    {
        try
        {
            EncodingNames.UseCodePages();
            if (source.Bytes.Span.StartsWith(ZipSignature))
            {
                return ReadXlsx(source, options, token);
            }

            return ProtectedWorkbook.Package(source) is { } package
                ? ReadXlsx(source with { Bytes = package }, options, token)
                : ReadXls(source, options, token);
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(TableMessages.WorkbookHasPassword(source.Name));
        }
        catch (Exception fault)
            when (fault is not (InputException or OperationCanceledException or OutOfMemoryException))
        {
            // The reader throws whatever a damaged file happens to cause.
            throw new InputException(TableMessages.WorkbookIsDamaged(source.Name));
        }
    }

    private static List<Table> ReadXlsx(Source source, OpenOptions options, CancellationToken token)
    {
        WorkbookPackage package = WorkbookPackage.Open(source);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(package.Stream);
        var sheets = new SheetReader(source.Name, reader, package.DateSystem, XlsErrors.None);
        return sheets.ReadAll(options, token);
    }

    private static List<Table> ReadXls(Source source, OpenOptions options, CancellationToken token)
    {
        ForeignFiles.RefuseCompoundFile(source);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(source.Bytes.ToArray()));
        var sheets = new SheetReader(source.Name, reader, DateSystem.From1900, XlsErrors.Find(source));
        return sheets.ReadAll(options, token);
    }
}
