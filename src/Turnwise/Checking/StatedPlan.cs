using Turnwise.Messages;
using Turnwise.Problems;
using Turnwise.Results;

namespace Turnwise.Checking;

/// <summary>Makes a plan of the ids that a user gives, and refuses an order that is not each job once.</summary>
internal static class StatedPlan
{
    /// <summary>The name by which a refusal is traced back to the order.</summary>
    public const string Field = "Order";

    /// <param name="problem">The problem.</param>
    /// <param name="order">Null for the list's own order.</param>
    /// <param name="maintainBefore">The jobs before which their machine is maintained early.</param>
    public static Plan Read(ResolvedProblem problem, IEnumerable<string>? order, IEnumerable<string>? maintainBefore)
    {
        JobList list = problem.Stated.List;
        bool[]? earlyStops = null;
        foreach (string id in maintainBefore ?? [])
        {
            earlyStops ??= new bool[list.All.Length];
            earlyStops[Find(list, id)] = true;
        }

        int[] sequence = order is null ? [.. Enumerable.Range(0, list.All.Length)] : ReadSequence(list, order);
        return new Plan([sequence], earlyStops);
    }

    private static int[] ReadSequence(JobList list, IEnumerable<string> ids)
    {
        List<int> sequence = [];
        var isPlaced = new bool[list.All.Length];
        foreach (string id in ids)
        {
            int job = Find(list, id);
            if (isPlaced[job])
            {
                throw Refuse(CheckMessages.JobTwiceInOrder(id));
            }

            isPlaced[job] = true;
            sequence.Add(job);
        }

        if (sequence.Count < list.All.Length)
        {
            string[] missing = [.. list.All.Where((_, job) => !isPlaced[job]).Select(job => job.Id)];
            throw Refuse(CheckMessages.JobsMissingFromOrder(missing));
        }

        return [.. sequence];
    }

    private static int Find(JobList list, string id)
    {
        if (!list.Places.TryGetValue(id, out int job))
        {
            throw Refuse(CheckMessages.UnknownJobInOrder(id, list.NearestId(id)));
        }

        return job;
    }

    private static InvalidProblemException Refuse(Message reason) => new(reason, field: Field);
}
