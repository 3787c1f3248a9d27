using System.Collections.ObjectModel;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Where a job may run, and its duration on the machines that have their own.</summary>
internal sealed class JobMachines(IReadOnlyList<string> names, IReadOnlyDictionary<string, Rational> durations)
{
    public static JobMachines Any { get; } = new([], ReadOnlyDictionary<string, Rational>.Empty);

    /// <summary>
    /// A job with only these machines. Those made from it with <c>with</c> share them, which at a million rows saves
    /// more memory than the jobs themselves take.
    /// </summary>
    public Job Template { get; } = new(id: "", agent: "", duration: 0) { Machines = names, Durations = durations };

    public IReadOnlyList<string> Names => Template.Machines;

    public IReadOnlyDictionary<string, Rational> Durations => Template.Durations;

    /// <summary>Whether the job needs no duration of its own.</summary>
    public bool HasEveryDuration => Durations.Count > 0 && Names.All(Durations.ContainsKey);
}
