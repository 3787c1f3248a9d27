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
        var names = new HashSet<string>(All.Length);
        var agentNumbers = new Dictionary<string, int>();
        for (int index = 0; index < All.Length; index++)
        {
            Job job = All[index] ?? throw new InvalidProblemException(ProblemMessages.NullJob(index + 1), index);
            Validate(job, index);
            if (!names.Add(job.Name))
            {
                throw RefuseRepeated(job, index);
            }

            if (!agentNumbers.TryGetValue(job.Agent, out int agent))
            {
                agent = agentNumbers.Count;
                agentNumbers.Add(job.Agent, agent);
            }

            AgentOf[index] = agent;
            HasDue |= job.Due is not null;
            if (job.HasRules)
            {
                NoteRules(job);
            }
        }

        Steps = HasRules ? new OrderSteps(All) : OrderSteps.Empty;

        Agents = [.. agentNumbers.Keys];
    }

    public Job[] All { get; }

    public IReadOnlyList<Job> View { get; }

    /// <summary>In order of first appearance.</summary>
    public string[] Agents { get; }

    public int[] AgentOf { get; }

    public bool HasDue { get; }

    /// <summary>Whether any job has more than a duration, a due date and a weight.</summary>
    public bool HasRules { get; private set; }

    /// <summary>Whether any job says where it runs.</summary>
    public bool NamesMachines { get; private set; }

    /// <summary>Whether any job has a duration by machine.</summary>
    public bool HasDurationsByMachine { get; private set; }

    /// <summary>Whether any job has a release, a fixed start, a wait or a deadline.</summary>
    public bool HasTimeRules { get; private set; }

    /// <summary>Whether any job names a predecessor, or is a step of an order.</summary>
    public bool HasOrderRules { get; private set; }

    /// <summary>Whether any job has a cost of its own.</summary>
    public bool HasOwnCosts { get; private set; }

    public OrderSteps Steps { get; }

    /// <summary>
    /// Each name's place in the list. Made on first use, since most problems never refer to a job by name.
    /// </summary>
    public Dictionary<string, int> Places => field ??= All.Index().ToDictionary(job => job.Item.Name, job => job.Index);

    /// <summary>Whether the job ends its order, as each job without steps does.</summary>
    public bool IsLastStep(int job) => Steps.Next(job) is null;

    /// <summary>The job of that name, or all steps of the order with that id. Empty where there is neither.</summary>
    public IReadOnlyList<int> Find(string name) =>
        Places.TryGetValue(name, out int job) ? [job] : Steps.Find(name) ?? [];

    public string? NearestName(string name) => Phrases.Nearest(name, All.Select(job => job.Name));

    private static InvalidProblemException RefuseRepeated(Job job, int index) =>
        job.Step is { } step
            ? new InvalidProblemException(ProblemMessages.RepeatedStep(job.Id, step), index, nameof(Job.Step))
            : new InvalidProblemException(ProblemMessages.RepeatedJobId(job.Id), index, nameof(Job.Id));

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
            throw Refuse(nameof(Job.Duration), ProblemMessages.NegativeJobDuration(job.Name, job.Duration));
        }

        if (job.Weight.Sign < 0)
        {
            throw Refuse(nameof(Job.Weight), ProblemMessages.NegativeJobWeight(job.Name, job.Weight));
        }

        if (job.Quantity is < 1 or > MaintenanceRule.MaxWear)
        {
            throw Refuse(nameof(Job.Quantity), ProblemMessages.QuantityOutOfRange(job.Name, job.Quantity));
        }

        if (job.Cost is { IsSummed: true })
        {
            throw Refuse(nameof(Job.Cost), ProblemMessages.SummedCostOnJob(job.Name, job.Cost));
        }

        if (job.HasRules)
        {
            ValidateRouting(job, index);
        }

        InvalidProblemException Refuse(string field, Message reason) => new(reason, index, field);
    }

    private static void ValidateRouting(Job job, int index)
    {
        if (job.Wait.Sign < 0)
        {
            throw Refuse(nameof(Job.Wait), ProblemMessages.NegativeJobWait(job.Name, job.Wait));
        }

        if (job.Machines.Any(string.IsNullOrEmpty) || job.Durations.ContainsKey(""))
        {
            throw Refuse(nameof(Job.Machines), ProblemMessages.JobNamesEmptyMachine(job.Name));
        }

        if (job.Durations.Count > 0 && job.Durations.Values.Min() is { Sign: < 0 } duration)
        {
            throw Refuse(nameof(Job.Durations), ProblemMessages.NegativeJobDuration(job.Name, duration));
        }

        InvalidProblemException Refuse(string field, Message reason) => new(reason, index, field);
    }

    /// <summary>A job's rules lie apart from it in memory, so the passes that these answers spare are slow.</summary>
    private void NoteRules(Job job)
    {
        HasRules = true;
        NamesMachines |= job.Machines.Count + job.Durations.Count > 0;
        HasDurationsByMachine |= job.Durations.Count > 0;
        HasTimeRules |= (job.Release ?? job.FixedStart ?? job.Deadline) is not null || !job.Wait.IsZero;
        HasOrderRules |= job.After.Count > 0 || job.Step is not null;
        HasOwnCosts |= job.Cost is not null;
    }
}
