using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>A job or a stop in an order to check. Each text is as the file has it, or empty.</summary>
/// <param name="Kind">Which it is.</param>
/// <param name="Id">A job's name, or its order's id.</param>
/// <param name="End">Its end.</param>
/// <param name="Step">The step of that order.</param>
/// <param name="Machine">Where it runs.</param>
internal readonly record struct OrderEntry(EntryKind Kind, string Id, string End, string Step, string Machine)
{
    /// <summary>Its row in a table with a header.</summary>
    public int Row { get; init; }

    public EntryPlace Place { get; init; }

    public static OrderEntry OfJob(string id) => new(EntryKind.Job, id, End: "", Step: "", Machine: "");
}
