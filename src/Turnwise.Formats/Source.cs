namespace Turnwise.Formats;

/// <summary>The bytes of an input, and the name that messages call it by.</summary>
internal sealed record Source(string Name, ReadOnlyMemory<byte> Bytes)
{
    public const int MaxBytes = 512 * 1024 * 1024;

    private const int MinBufferBytes = 4096;

    public bool MustBeJson { get; init; } = Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    public static Source FromFile(string path)
    {
        if (Directory.Exists(path))
        {
            throw new InputException(SourceMessages.InputIsAFolder(path));
        }

        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return FromStream(path, file);
        }
        catch (Exception fault) when (fault is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException(SourceMessages.NoSuchInputFile(path));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException(SourceMessages.CannotReadInput(path, fault.Message));
        }
    }

    public static Source FromStream(string name, Stream stream)
    {
        long knownLength = stream.CanSeek ? stream.Length : 0;
        RequireWithinLimit(name, knownLength);

        // The spare byte lets the read that finds the end do so without a larger buffer.
        var buffer = new byte[Math.Max(knownLength + 1, MinBufferBytes)];
        int length = 0;
        while (true)
        {
            int read = stream.Read(buffer, length, buffer.Length - length);
            if (read == 0)
            {
                return new Source(name, buffer.AsMemory(0, length));
            }

            length += read;
            if (length == buffer.Length)
            {
                RequireWithinLimit(name, length);
                Array.Resize(ref buffer, Math.Min(2 * length, MaxBytes + 1));
            }
        }
    }

    private static void RequireWithinLimit(string name, long length)
    {
        if (length > MaxBytes)
        {
            throw new InputException(SourceMessages.InputTooLarge(name));
        }
    }
}
