using Turnwise.Messages;

namespace Turnwise.Formats;

/// <summary>The bytes of an input, and the name that messages call it by.</summary>
internal sealed record Source(string Name, ReadOnlyMemory<byte> Bytes)
{
    public const int MaxBytes = 512 * 1024 * 1024;

    public bool MustBeJson { get; init; } = Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    public static Source FromFile(string path)
    {
        try
        {
            using FileStream file = Directory.Exists(path)
                ? throw new InputException($"{path} is a folder; expected a file.")
                : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return FromStream(path, file);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                fault is FileNotFoundException or DirectoryNotFoundException or ArgumentException
                    ? $"There is no file {Phrases.Quote(path)}."
                    : $"Cannot read {path}: {fault.Message}"
            );
        }
    }

    public static Source FromStream(string name, Stream stream)
    {
        long known = stream.CanSeek ? stream.Length : 0;
        var bytes = new byte[known > MaxBytes ? throw TooLarge(name) : Math.Max(known + 1, 4096)];
        int length = 0;
        for (int read; (read = stream.Read(bytes, length, bytes.Length - length)) > 0; )
        {
            if ((length += read) == bytes.Length)
            {
                Array.Resize(ref bytes, length > MaxBytes ? throw TooLarge(name) : Math.Min(2 * length, MaxBytes + 1));
            }
        }

        return new Source(name, bytes.AsMemory(0, length));
    }

    public static InputException TooLarge(string name, string how = "is") =>
        new($"{name} {how} larger than 512 MB, which is the limit.");
}
