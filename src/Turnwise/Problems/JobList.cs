using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>The jobs of a problem, checked once and shared by every problem made from it with <c>with</c>.</summary>
internal sealed class JobList
{
    public const int MaxJobs = 2_000_000;

    public JobList(IEnumerable<Job> jobs)
    {
        ArgumentNullException.ThrowIfNull(jobs);
        All = CopyWithinLimit(jobs);
        View = Array.AsReadOnly(All);
        AgentOf = new int[All.Length];
        var ids = new HashSet<string>(All.Length);
        var agentNumbers = new Dictionary<string, int>();
        for (int index = 0; index < All.Length; index++)
        {
            Job job = All[index] ?? throw new InvalidProblemException(ProblemMessages.NullJob(index + 1), index);
            Validate(job, index);
            if (!ids.Add(job.Id))
            {
                throw new InvalidProblemException(ProblemMessages.RepeatedJobId(job.Id), index, nameof(Job.Id));
            }

            if (!agentNumbers.TryGetValue(job.Agent, out int agent))
            {
                agent = agentNumbers.Count;
                agentNumbers.Add(job.Agent, agent);
            }

            AgentOf[index] = agent;
            HasDue |= job.Due is not null;
            HasRules |= job.HasRules;
        }

        Agents = [.. agentNumbers.Keys];
    }

    public Job[] All { get; }

    public IReadOnlyList<Job> View { get; }

    /// <summary>In order of first appearance.</summary>
    public string[] Agents { get; }

    public int[] AgentOf { get; }

    public bool HasDue { get; }

    /// <summary>Whether any job has more than a duration, a due date and a weight.</summary>
    public bool HasRules { get; }

    /// <summary>
    /// Each id's place in the list. Made on first use, since most problems never refer to a job by id.
    /// </summary>
    public Dictionary<string, int> Places => field ??= All.Index().ToDictionary(job => job.Item.Id, job => job.Index);

    public string? NearestId(string id) => Phrases.Nearest(id, All.Select(job => job.Id));

    private static Job[] CopyWithinLimit(IEnumerable<Job> jobs)
    {
        // One job past the limit is enough to refuse a sequence that may never end.
        Job[] copy = jobs is Job[] { Length: <= MaxJobs } array ? [.. array] : [.. jobs.Take(MaxJobs + 1)];
        return copy.Length switch
        {
            0 => throw new InvalidProblemException(ProblemMessages.NoJobs()),
            > MaxJobs => throw new InvalidProblemException(ProblemMessages.TooManyJobs(MaxJobs)),
            _ => copy,
        };
    }

    private static void Validate(Job job, int index)
    {
        if (string.IsNullOrEmpty(job.Id))
        {
            throw Refuse(nameof(Job.Id), ProblemMessages.JobWithoutId());
        }

        if (string.IsNullOrEmpty(job.Agent))
        {
            throw Refuse(nameof(Job.Agent), ProblemMessages.JobWithoutAgent(job.Id));
        }

        if (job.Duration.Sign < 0)
        {
            throw Refuse(nameof(Job.Duration), ProblemMessages.NegativeJobDuration(job.Id, job.Duration));
        }

        if (job.Weight.Sign < 0)
        {
            throw Refuse(nameof(Job.Weight), ProblemMessages.NegativeJobWeight(job.Id, job.Weight));
        }

        if (job.Quantity is < 1 or > MaintenanceRule.MaxWear)
        {
            throw Refuse(nameof(Job.Quantity), ProblemMessages.QuantityOutOfRange(job.Id, job.Quantity));
        }

        if (job.Cost is { IsSummed: true })
        {
            throw Refuse(nameof(Job.Cost), ProblemMessages.SummedCostOnJob(job.Id, job.Cost));
        }

        InvalidProblemException Refuse(string field, Message reason) => new(reason, index, field);
    }
}
