using Turnwise.Planning.Reading.Rows;
using Turnwise.Problems;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>What a setting or a second file may call a problem's jobs: a job's name, or an order's id.</summary>
internal sealed class JobNames(JobList jobs)
{
    public bool Contains(string name) => IsKnown(name) || IsKnown(StepName.Standard(name));

    /// <summary>The name as the library knows it, or else as it was given.</summary>
    public string Standard(string name) => !IsKnown(name) && Contains(name) ? StepName.Standard(name) : name;

    /// <summary>The name for an id with a step beside it, which may be blank, or a part of the id already.</summary>
    public string Of(string id, string step) =>
        step != "" && jobs.Steps.Find(id) is not null ? StepName.Of(id, step) : Standard(id);

    /// <summary>Null for an order's id, or an unknown name.</summary>
    public Job? Find(string name) => jobs.Places.TryGetValue(name, out int place) ? jobs.All[place] : null;

    private bool IsKnown(string name) => jobs.Places.ContainsKey(name) || jobs.Steps.Find(name) is not null;
}
