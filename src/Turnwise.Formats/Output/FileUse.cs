namespace Turnwise.Formats.Output;

/// <summary>Whether another program has a file open.</summary>
internal static class FileUse
{
    // ERROR_SHARING_VIOLATION and ERROR_LOCK_VIOLATION, as HRESULTs.
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);

    /// <summary>Whether the file is open so that it cannot be replaced. Only Windows forbids that.</summary>
    public static bool IsLocked(string path)
    {
        if (!OperatingSystem.IsWindows() || !File.Exists(path))
        {
            return false;
        }

        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return fault.HResult is SharingViolation or LockViolation;
        }
    }

    /// <summary>
    /// Whether Excel or LibreOffice has put its owner file beside this one. A crash leaves that behind, so it is
    /// only a sign.
    /// </summary>
    public static bool HasOwnerFile(string path)
    {
        string folder = Path.GetDirectoryName(path) ?? "";
        string name = Path.GetFileName(path);
        return File.Exists(Path.Combine(folder, $"~${name}")) || File.Exists(Path.Combine(folder, $".~lock.{name}#"));
    }
}
