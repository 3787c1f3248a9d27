using System.Runtime.CompilerServices;

namespace Turnwise.Formats.Tables;

/// <summary>
/// Decrypts a workbook whose structure is protected, which Excel encrypts with a password that everyone knows.
/// ExcelDataReader would open it by itself, but then its error cells would read as blanks.
/// </summary>
/// <remarks>
/// The library has all of Excel's ciphers, but not in its public API. The tests of protected workbooks fail if another
/// version moves them.
/// </remarks>
internal static class ProtectedWorkbook
{
    private const string DefaultPassword = "VelvetSweatshop";
    private const string EncryptionType = "ExcelDataReader.Core.OfficeCrypto.EncryptionInfo, ExcelDataReader";
    private const string RecordsType = "ExcelDataReader.Core.BinaryFormat.XlsBiffStream, ExcelDataReader";
    private const string RecordType = "ExcelDataReader.Core.BinaryFormat.XlsBiffRecord, ExcelDataReader";

    /// <summary>The .xlsx file within a compound file. Null where it holds none.</summary>
    public static byte[]? Package(Source source)
    {
        if (
            CompoundFile.Part(source, "EncryptionInfo") is not { } description
            || CompoundFile.Part(source, "EncryptedPackage") is not { } encrypted
        )
        {
            return null;
        }

        object encryption = Create(null, description);
        if (!VerifyPassword(encryption, DefaultPassword))
        {
            throw new InputException(TableMessages.WorkbookHasPassword(source.Name));
        }

        byte[] key = GenerateSecretKey(encryption, DefaultPassword);
        using Stream decrypted = CreateEncryptedPackageStream(encryption, new MemoryStream(encrypted), key);
        var package = new byte[Math.Min(decrypted.Length, encrypted.Length)];
        decrypted.ReadExactly(package);
        return package;
    }

    /// <summary>The records of an encrypted .xls file in the clear, each in its old place.</summary>
    public static byte[] Records(byte[] encrypted)
    {
        var clear = new MemoryStream(encrypted.Length);
        using var records = (IDisposable)NewRecords(new MemoryStream(encrypted), 0, 0, null, null, null);
        while (Read(records) is { } record)
        {
            clear.Write(BytesOf(record));
        }

        return clear.ToArray();
    }

    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod)]
    [return: UnsafeAccessorType(EncryptionType)]
    private static extern object Create([UnsafeAccessorType(EncryptionType)] object? type, byte[] description);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern bool VerifyPassword([UnsafeAccessorType(EncryptionType)] object encryption, string password);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern byte[] GenerateSecretKey(
        [UnsafeAccessorType(EncryptionType)] object encryption,
        string password
    );

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern Stream CreateEncryptedPackageStream(
        [UnsafeAccessorType(EncryptionType)] object encryption,
        Stream encrypted,
        byte[] key
    );

    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    [return: UnsafeAccessorType(RecordsType)]
    private static extern object NewRecords(
        Stream stream,
        int offset,
        int version,
        string? password,
        byte[]? key,
        [UnsafeAccessorType(EncryptionType)] object? encryption
    );

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    [return: UnsafeAccessorType(RecordType)]
    private static extern object? Read([UnsafeAccessorType(RecordsType)] object records);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_Bytes")]
    private static extern byte[] BytesOf([UnsafeAccessorType(RecordType)] object record);
}
