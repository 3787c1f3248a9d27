namespace Turnwise.Formats.Tables;

/// <summary>What becomes of the rows and columns that a sheet hides.</summary>
internal enum HiddenCells
{
    /// <summary>They are read like the others, and <see cref="Table.Marks"/> says which they are.</summary>
    Read,

    LeaveOut,

    /// <summary>Hidden columns are still read.</summary>
    LeaveOutRows,
}

/// <summary>What the caller knows of a file before it is opened.</summary>
internal sealed record OpenOptions(IHeaderWords HeaderWords)
{
    /// <summary>The name of a text file's encoding. Null to work it out.</summary>
    public string? Encoding { get; init; }

    /// <summary>The name of another file's encoding, to take in place of a guess if it is a legacy code page.</summary>
    public string? LikelyEncoding { get; init; }

    public bool IncludeHiddenSheets { get; init; }

    public HiddenCells HiddenCells { get; init; }
}
