using Turnwise.Messages;

namespace Turnwise;

/// <summary>The jobs of a problem, checked once and shared by every problem made from it with <c>with</c>.</summary>
internal sealed class JobList
{
    public const int MaxJobs = 2_000_000;
    private Dictionary<string, int>? _places;

    public JobList(IEnumerable<Job> jobs)
    {
        ArgumentNullException.ThrowIfNull(jobs);
        All = jobs is Job[] { Length: <= MaxJobs } array ? (Job[])array.Clone() : [.. jobs.Take(MaxJobs + 1)];
        if (All.Length is 0 or > MaxJobs)
        {
            throw new InvalidProblemException(
                All.Length == 0
                    ? "There are no jobs."
                    : $"There are more than {Phrases.Number(MaxJobs)} jobs, which is the limit."
            );
        }

        View = Array.AsReadOnly(All);
        AgentOf = new int[All.Length];
        var ids = new HashSet<string>(All.Length);
        var agents = new Dictionary<string, int>();
        for (int j = 0; j < All.Length; j++)
        {
            Job job = All[j] ?? throw new InvalidProblemException($"Job {j + 1} is null.", j);
            Validate(job, j);
            if (!ids.Add(job.Id))
            {
                throw Fault(j, nameof(Job.Id), "is listed twice; each id must be different");
            }

            if (!agents.TryGetValue(job.Agent, out AgentOf[j]))
            {
                agents.Add(job.Agent, AgentOf[j] = agents.Count);
            }

            HasDue |= job.Due is not null;
            HasRules |= job.HasRules;
        }

        Agents = [.. agents.Keys];
    }

    public Job[] All { get; }

    public IReadOnlyList<Job> View { get; }

    /// <summary>In order of first appearance.</summary>
    public string[] Agents { get; }

    public int[] AgentOf { get; }

    public bool HasDue { get; }

    /// <summary>Whether any job has more than a duration, a due date and a weight.</summary>
    public bool HasRules { get; }

    /// <summary>Each id's place in the list. Made on first use, since most problems never refer to a job by id.</summary>
    public Dictionary<string, int> Places => _places ??= All.Index().ToDictionary(job => job.Item.Id, job => job.Index);

    public InvalidProblemException Fault(int job, string field, string complaint) =>
        new($"Job {Phrases.Quote(All[job].Id)} {complaint}.", job, field);

    /// <summary>A sentence, with a leading space, that offers an id like this one, or nothing.</summary>
    public string SuggestId(string id) =>
        Phrases.Nearest(id, All.Select(job => job.Id)) is { } nearest ? $" Did you mean {Phrases.Quote(nearest)}?" : "";

    private void Validate(Job job, int j)
    {
        (string Field, string Complaint)? fault = job switch
        {
            { Id: null or "" } => (nameof(Job.Id), "has no id"),
            { Agent: null or "" } => (nameof(Job.Agent), "has no agent"),
            { Duration.Sign: < 0 } => (
                nameof(Job.Duration),
                $"has a duration of {job.Duration}; expected zero or more"
            ),
            { Weight.Sign: < 0 } => (nameof(Job.Weight), $"has a weight of {job.Weight}; expected zero or more"),
            { Quantity: < 1 or > Machine.Wear.MaxCount } => (
                nameof(Job.Quantity),
                $"has a quantity of {job.Quantity}; expected 1 to {Phrases.Number(Machine.Wear.MaxCount)}"
            ),
            { Cost.IsSummed: true } => (
                nameof(Job.Cost),
                $"has the cost {job.Cost}, which is a sum over an agent's jobs and not the cost of one job"
            ),
            _ => null,
        };
        if (fault is var (field, complaint))
        {
            throw Fault(j, field, complaint);
        }
    }
}
