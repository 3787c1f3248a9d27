namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>A job or a stop in an order to check.</summary>
/// <param name="Kind">Which it is.</param>
/// <param name="Id">A job's id, as the file has it.</param>
/// <param name="End">Its end as the file has it, or empty.</param>
internal readonly record struct OrderEntry(EntryKind Kind, string Id, string End)
{
    public static OrderEntry OfJob(string id) => new(EntryKind.Job, id, End: "");
}
