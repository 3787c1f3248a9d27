using Turnwise.Messages;

namespace Turnwise.Formats.Output;

/// <summary>
/// A file that is replaced whole or not at all: it is written under a temporary name beside it, then renamed. Where it
/// cannot be replaced, as while Excel has it open, what was written is kept beside it under a free name.
/// </summary>
internal sealed class OutputFile
{
    private const int BufferBytes = 64 * 1024;

    private static readonly Lock UnfinishedLock = new();
    private static readonly List<string> Unfinished = [];

    private readonly string _target;

    /// <summary>Checks now, before any long work, that the file can be written and is not an input.</summary>
    public OutputFile(string path, IEnumerable<string> inputs)
    {
        Name = path;
        try
        {
            _target = ResolveLinks(path);
            RequireNoInput(inputs);
            RequireWritable();
        }
        catch (Exception fault) when (IsWriteFailure(fault))
        {
            throw Refusal(fault);
        }
    }

    public string Name { get; }

    /// <summary>How to tell that another program keeps a file from being replaced.</summary>
    public Func<string, bool> IsLocked { get; init; } = FileUse.IsLocked;

    private string Folder => Path.GetDirectoryName(_target) ?? _target;

    /// <summary>Removes what is half written, for a process that is about to end.</summary>
    public static void DeleteUnfinished()
    {
        // Never released: nothing may be started or renamed from here on.
        UnfinishedLock.Enter();
        foreach (string temporary in Unfinished)
        {
            File.Delete(temporary);
        }
    }

    /// <summary>What to say before the work begins, while there is time to close the file.</summary>
    public string? WarnIfLocked(Wording wording) =>
        IsLocked(_target) ? wording.Word(OutputMessages.CloseOutputInTime(Name)) : null;

    /// <summary>What to say once it is written.</summary>
    public string DescribeWritten(Wording wording)
    {
        // On Windows a file that could be replaced was not open, whatever lies beside it.
        bool seemsOpen = !OperatingSystem.IsWindows() && FileUse.HasOwnerFile(_target);
        return wording.Word(
            seemsOpen ? OutputMessages.OutputWrittenWhileShown(Name) : OutputMessages.OutputWritten(Name)
        );
    }

    /// <exception cref="InputException">The file is unchanged. The result may be in another.</exception>
    public void Write(Action<Stream> write)
    {
        try
        {
            WriteAndRename(write);
        }
        catch (Exception fault) when (IsWriteFailure(fault))
        {
            throw Refusal(fault);
        }
    }

    /// <summary>The full path with every link followed, so that two names of one file compare equal.</summary>
    private static string ResolveLinks(string path)
    {
        string fullPath = Path.GetFullPath(path);
        if (Path.GetDirectoryName(fullPath) is not { } folder)
        {
            return fullPath;
        }

        var file = new FileInfo(Path.Combine(ResolveLinks(folder), Path.GetFileName(fullPath)));
        FileSystemInfo? target = file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true);
        return target is null ? file.FullName : ResolveLinks(target.FullName);
    }

    private static FileStream CreateUnfinished(string temporary)
    {
        lock (UnfinishedLock)
        {
            var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, BufferBytes);
            Unfinished.Add(temporary);
            return file;
        }
    }

    private static bool IsWriteFailure(Exception fault) =>
        fault is IOException or UnauthorizedAccessException || IsPastSizeLimit(fault);

    // This is how .NET reports EFBIG.
    private static bool IsPastSizeLimit(Exception fault) =>
        fault is ArgumentOutOfRangeException { ParamName: "value" }
        && fault.Message.Contains("file length", StringComparison.Ordinal);

    private void RequireNoInput(IEnumerable<string> inputs)
    {
        StringComparison comparison = OperatingSystem.IsLinux()
            ? StringComparison.Ordinal
            : StringComparison.OrdinalIgnoreCase;
        if (inputs.Any(input => File.Exists(input) && ResolveLinks(input).Equals(_target, comparison)))
        {
            throw new InputException(OutputMessages.OutputIsAnInput(Name));
        }
    }

    private void RequireWritable()
    {
        if (Directory.Exists(_target))
        {
            throw new InputException(OutputMessages.OutputIsAFolder(Name));
        }

        if (!Directory.Exists(Folder))
        {
            throw new InputException(OutputMessages.OutputFolderIsMissing(Name));
        }

        File.Create(NewTemporaryName(), bufferSize: 0, FileOptions.DeleteOnClose).Dispose();
    }

    private void WriteAndRename(Action<Stream> write)
    {
        string temporary = NewTemporaryName();
        try
        {
            using (FileStream file = CreateUnfinished(temporary))
            {
                KeepPermissions(file);
                write(file);
                file.Flush(flushToDisk: true);
            }

            lock (UnfinishedLock)
            {
                Replace(temporary);
                Unfinished.Remove(temporary);
            }
        }
        catch when (File.Exists(temporary))
        {
            File.Delete(temporary);
            throw;
        }
    }

    private void Replace(string temporary)
    {
        try
        {
            File.Move(temporary, _target, overwrite: true);
        }
        catch (Exception fault) when (IsWriteFailure(fault))
        {
            Message reason = IsLocked(_target) ? OutputMessages.OutputIsOpen(Name) : Explain(fault);
            string beside = FreeNameBeside();
            File.Move(temporary, beside);
            throw new InputException(OutputMessages.OutputSavedBeside(reason, beside));
        }
    }

    /// <summary>Such as "plan (2).xlsx", as Windows names a copy.</summary>
    private string FreeNameBeside()
    {
        string stem = Path.Combine(Folder, Path.GetFileNameWithoutExtension(_target));
        for (int copy = 2; ; copy++)
        {
            string path = $"{stem} ({copy}){Path.GetExtension(_target)}";
            if (!Path.Exists(path))
            {
                return path;
            }
        }
    }

    private void KeepPermissions(FileStream replacement)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(_target))
        {
            File.SetUnixFileMode(replacement.SafeFileHandle, File.GetUnixFileMode(_target));
        }
    }

    private string NewTemporaryName() => Path.Combine(Folder, $".turnwise-{Path.GetRandomFileName()}.tmp");

    private InputException Refusal(Exception fault)
    {
        Message reason = Explain(fault);
        return new InputException(File.Exists(Name) ? OutputMessages.EarlierFileIsUnchanged(reason) : reason);
    }

    private Message Explain(Exception fault) =>
        fault switch
        {
            UnauthorizedAccessException => OutputMessages.WritingIsDenied(Name),
            IOException => OutputMessages.WritingFailed(Name, WithoutPath(fault.Message)),
            _ => OutputMessages.OutputPassesSizeLimit(Name),
        };

    // The system's message ends in the temporary name, which would mean nothing to the user.
    private static string WithoutPath(string systemMessage) => systemMessage.Split(" : '")[0].TrimEnd('.');
}
