using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>The orders that have steps, each with its jobs in the order of their step numbers.</summary>
internal sealed class OrderSteps
{
    private const int None = -1;

    private readonly Dictionary<string, List<int>> _orders = [];
    private readonly int[] _next;

    public OrderSteps(Job[] jobs)
    {
        for (int job = 0; job < jobs.Length; job++)
        {
            if (jobs[job].Step is not null)
            {
                _orders.TryAdd(jobs[job].Id, []);
                _orders[jobs[job].Id].Add(job);
            }
        }

        _next = new int[_orders.Count == 0 ? 0 : jobs.Length];
        Array.Fill(_next, None);
        foreach (List<int> steps in _orders.Values)
        {
            RequireOneAgent(jobs, steps);
            steps.Sort((first, second) => Nullable.Compare(jobs[first].Step, jobs[second].Step));
            for (int place = 1; place < steps.Count; place++)
            {
                _next[steps[place - 1]] = steps[place];
            }
        }

        RequireStepOnEachRow(jobs);
    }

    public static OrderSteps Empty { get; } = new([]);

    public IEnumerable<IReadOnlyList<int>> Orders => _orders.Values;

    public int? Next(int job) => _next.Length > 0 && _next[job] != None ? _next[job] : null;

    /// <summary>Null where no order with steps has that id.</summary>
    public IReadOnlyList<int>? Find(string id) => _orders.GetValueOrDefault(id);

    /// <summary>By job, the last step of its order, which for most is the job itself.</summary>
    public int[] FindLastSteps(int jobCount)
    {
        int[] lastSteps = [.. Enumerable.Range(0, jobCount)];
        foreach (List<int> steps in _orders.Values)
        {
            steps.ForEach(step => lastSteps[step] = steps[^1]);
        }

        return lastSteps;
    }

    private static void RequireOneAgent(Job[] jobs, List<int> steps)
    {
        Job first = jobs[steps[0]];
        foreach (int step in steps)
        {
            if (jobs[step].Agent != first.Agent)
            {
                Message reason = ProblemMessages.StepsOfDifferentAgents(first.Id, first.Agent, jobs[step].Agent);
                throw new InvalidProblemException(reason, step, nameof(Job.Agent));
            }
        }
    }

    private void RequireStepOnEachRow(Job[] jobs)
    {
        for (int job = 0; job < jobs.Length && _orders.Count > 0; job++)
        {
            if (jobs[job].Step is null && _orders.ContainsKey(jobs[job].Id))
            {
                throw new InvalidProblemException(ProblemMessages.StepMissing(jobs[job].Id), job, nameof(Job.Step));
            }
        }
    }
}
