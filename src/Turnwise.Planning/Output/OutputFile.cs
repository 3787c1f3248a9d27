using Turnwise.Formats;

namespace Turnwise.Planning.Output;

/// <summary>A file that is replaced whole or not at all: it is written under a temporary name beside it, then renamed.</summary>
internal sealed class OutputFile
{
    private static readonly Lock Gate = new();
    private static readonly List<string> Unfinished = [];
    private readonly string _target;

    /// <summary>Checks now, before any long work, that the file can be written and is not an input.</summary>
    public OutputFile(string path, IEnumerable<string> inputs)
    {
        Name = path;
        _target = Guard(() => Resolve(path));
        StringComparison comparison = OperatingSystem.IsLinux()
            ? StringComparison.Ordinal
            : StringComparison.OrdinalIgnoreCase;
        if (inputs.Any(input => File.Exists(input) && Resolve(input).Equals(_target, comparison)))
        {
            throw new InputException($"{path} is an input, and Turnwise never overwrites one. Choose another name.");
        }

        if (Directory.Exists(_target) || !Directory.Exists(Path.GetDirectoryName(_target)))
        {
            throw new InputException(
                $"Cannot write {path}: {(Directory.Exists(_target) ? "it is a folder" : "its folder does not exist")}."
            );
        }

        Guard(() =>
                new FileStream(
                    TemporaryName(),
                    FileMode.CreateNew,
                    FileAccess.Write,
                    FileShare.None,
                    0,
                    FileOptions.DeleteOnClose
                )
            )
            .Dispose();
    }

    public string Name { get; }

    /// <summary>Removes what is half written, for a process that is about to end.</summary>
    public static void Abandon()
    {
        // Never released: nothing may be started or renamed from here on.
        Gate.Enter();
        Unfinished.ForEach(File.Delete);
    }

    public void Write(Action<Stream> write) =>
        Guard(() =>
        {
            string temporary = TemporaryName();
            try
            {
                FileStream file;
                lock (Gate)
                {
                    file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16);
                    Unfinished.Add(temporary);
                }

                using (file)
                {
                    if (!OperatingSystem.IsWindows() && File.Exists(_target))
                    {
                        File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(_target));
                    }

                    write(file);
                    file.Flush(flushToDisk: true);
                }

                lock (Gate)
                {
                    File.Move(temporary, _target, overwrite: true);
                    return Unfinished.Remove(temporary);
                }
            }
            catch when (File.Exists(temporary))
            {
                File.Delete(temporary);
                throw;
            }
        });

    /// <summary>The full path with every link followed, so that two names of one file compare equal.</summary>
    private static string Resolve(string path)
    {
        path = Path.GetFullPath(path);
        if (Path.GetDirectoryName(path) is not { } folder)
        {
            return path;
        }

        var file = new FileInfo(Path.Combine(Resolve(folder), Path.GetFileName(path)));
        return file.LinkTarget is null
            ? file.FullName
            : Resolve(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private string TemporaryName() =>
        Path.Combine(Path.GetDirectoryName(_target)!, $".turnwise-{Path.GetRandomFileName()}.tmp");

    private T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException
                || (
                    fault is ArgumentOutOfRangeException { ParamName: "value" }
                    && fault.Message.Contains("file length", StringComparison.Ordinal)
                )
            )
        {
            string cause =
                fault is UnauthorizedAccessException ? "permission is denied"
                : fault is IOException ? fault.Message.Split(" : '")[0].TrimEnd('.')
                : "it would pass the limit on file size";
            throw new InputException(
                $"Cannot write {Name}: {cause}.{(File.Exists(Name) ? " The earlier file is unchanged." : "")}"
            );
        }
    }
}
