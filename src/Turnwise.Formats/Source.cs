namespace Turnwise.Formats;

/// <summary>The bytes of an input, and the name that messages call it by.</summary>
internal sealed record Source(string Name, ReadOnlyMemory<byte> Bytes)
{
    public const int MaxBytes = 512 * 1024 * 1024;

    /// <summary>What a command line has in place of a path.</summary>
    public const string StandardInputPath = "-";

    private const char SheetMark = '#';
    private const int MinBufferBytes = 4096;

    public bool MustBeJson { get; init; } = Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    /// <summary>The one sheet that is to be read, if any is named.</summary>
    public string? Sheet { get; init; }

    /// <summary>The FILE of FILE#SHEET. A path that exists as it stands names no sheet.</summary>
    public static string FileOf(string path)
    {
        if (Path.Exists(path))
        {
            return path;
        }

        for (int mark = path.LastIndexOf(SheetMark); mark > 0; mark = path.LastIndexOf(SheetMark, mark - 1))
        {
            if (File.Exists(path[..mark]))
            {
                return path[..mark];
            }
        }

        return path;
    }

    /// <summary>Reads FILE or FILE#SHEET.</summary>
    public static Source FromFile(string path)
    {
        string filePath = FileOf(path);
        if (filePath != path)
        {
            return FromFile(filePath) with { Sheet = path[(filePath.Length + 1)..] };
        }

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
