namespace Turnwise.Formats.Tables;

/// <summary>What the caller knows of a file before it is opened.</summary>
internal sealed record OpenOptions(IHeaderWords HeaderWords)
{
    /// <summary>The name of a text file's encoding. Null to work it out.</summary>
    public string? Encoding { get; init; }

    public bool IncludeHiddenSheets { get; init; }
}
