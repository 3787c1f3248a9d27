using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Views;

/// <summary>How a file was read. Each part is null where the reading did not get that far.</summary>
internal sealed record ListPreview
{
    public IReadOnlyList<string>? Sheets { get; init; }

    /// <summary>The settings that a JSON problem brings.</summary>
    public SettingValues? OwnSettings { get; init; }

    /// <summary>The machines that a sheet beside the jobs lists.</summary>
    public ListedMachines? SheetMachines { get; init; }

    public TablePreview? Table { get; init; }

    public JobsPreview? Jobs { get; init; }

    /// <summary>Why the file was refused.</summary>
    public string? Error { get; init; }

    /// <summary>The name of the setting that would settle the error.</summary>
    public string? ErrorSetting { get; init; }

    public NextStepView? NextStep { get; init; }

    /// <summary>Which column was read as what, if there was need to say.</summary>
    public string? ColumnsNotice { get; init; }

    public IReadOnlyList<string> OtherNotices { get; init; } = [];
}

/// <param name="IsJson">Whether the columns are the keys of a JSON problem's jobs.</param>
/// <param name="Headers">By column.</param>
/// <param name="Fields">By column: the name of the field that it is read as, or empty.</param>
/// <param name="Rows">The first rows, and the bad ones.</param>
internal sealed record TablePreview(
    bool IsJson,
    IReadOnlyList<string> Headers,
    IReadOnlyList<string> Fields,
    IReadOnlyList<RowPreview> Rows
);

internal sealed record RowPreview(int Number, IReadOnlyList<string> Cells, IReadOnlyList<FaultPreview> Faults);

internal sealed record FaultPreview(int Column, string Reason);

internal sealed record JobsPreview(
    int Count,
    bool HasDue,
    IReadOnlyList<string> Machines,
    IReadOnlyList<string> Agents,
    IReadOnlyList<string> Families
);
