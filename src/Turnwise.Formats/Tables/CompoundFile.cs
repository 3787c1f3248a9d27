using OpenMcdf;

namespace Turnwise.Formats.Tables;

/// <summary>The container of an .xls file, and of an encrypted .xlsx file.</summary>
internal static class CompoundFile
{
    /// <summary>Null where the file has no stream of that name.</summary>
    public static byte[]? Part(Source source, string name)
    {
        using RootStorage file = Open(source);
        if (!file.TryOpenStream(name, out CfbStream? stream))
        {
            return null;
        }

        using (stream)
        {
            var part = new byte[Math.Min(stream.Length, source.Bytes.Length)];
            stream.ReadExactly(part);
            return part;
        }
    }

    public static bool HasPart(Source source, string name)
    {
        using RootStorage file = Open(source);
        return file.ContainsEntry(name);
    }

    // Given a stream that it can write to, OpenMcdf resizes it on closing.
    private static RootStorage Open(Source source) =>
        RootStorage.Open(new MemoryStream(source.Bytes.ToArray(), writable: false));
}
