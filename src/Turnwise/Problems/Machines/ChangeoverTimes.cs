using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>The time that one machine takes to change from a family to another.</summary>
internal sealed class ChangeoverTimes
{
    private readonly Dictionary<(int From, int To), Rational> _listed = [];

    private ChangeoverTimes(Problem problem, Families families)
    {
        Families = families;
        Default = problem.Changeover;
        foreach (((string fromName, string toName), Rational time) in problem.Changeovers)
        {
            if (families.Find(fromName) is int from && families.Find(toName) is int to && from != to)
            {
                _listed[(from, to)] = time;
            }
        }

        Rational longestUnlisted = ListsEveryChange ? 0 : Default;
        Longest = _listed.Values.Aggregate(longestUnlisted, Rational.Max);
    }

    public Families Families { get; }

    /// <summary>The time of a change that the matrix does not list.</summary>
    public Rational Default { get; }

    public IReadOnlyCollection<Rational> ListedTimes => _listed.Values;

    public bool ListsEveryChange => _listed.Count == Families.Count * (Families.Count - 1L);

    public Rational Longest { get; }

    /// <summary>Null where no setting is about families, or all jobs have the same one.</summary>
    public static ChangeoverTimes? Of(Problem problem)
    {
        if (problem.Changeover.IsZero && problem.Changeovers.Count == 0 && !problem.MaintainOnChange)
        {
            return null;
        }

        RequireValidTimes(problem);
        RequireFamilies(problem);
        var families = new Families(problem.List.All);
        return families.Count > 1 ? new ChangeoverTimes(problem, families) : null;
    }

    public Rational Between(int from, int to) => from == to ? 0 : _listed.GetValueOrDefault((from, to), Default);

    /// <summary>The least time from each family to each other, by way of any others (Floyd and Warshall).</summary>
    public Dictionary<(string From, string To), Rational> ShortestPaths()
    {
        string[] names = Families.Names;
        var times = new Dictionary<(string From, string To), Rational>();
        for (int from = 0; from < names.Length; from++)
        {
            for (int to = 0; to < names.Length; to++)
            {
                times[(names[from], names[to])] = Between(from, to);
            }
        }

        foreach (string via in names)
        {
            foreach ((string from, string to) in times.Keys)
            {
                times[(from, to)] = Rational.Min(times[(from, to)], times[(from, via)] + times[(via, to)]);
            }
        }

        return times;
    }

    private static void RequireValidTimes(Problem problem)
    {
        if (problem.Changeover.Sign < 0)
        {
            throw Refuse(nameof(Problem.Changeover), MachineMessages.NegativeChangeover(problem.Changeover));
        }

        foreach (((string from, string to), Rational time) in problem.Changeovers)
        {
            if (from == to && !time.IsZero)
            {
                throw Refuse(nameof(Problem.Changeovers), MachineMessages.ChangeoverWithinFamily(from, time));
            }

            if (time.Sign < 0)
            {
                throw Refuse(nameof(Problem.Changeovers), MachineMessages.NegativeListedChangeover(from, to, time));
            }
        }
    }

    private static void RequireFamilies(Problem problem)
    {
        if (problem.Jobs.Any(job => job.Family is not null))
        {
            return;
        }

        string field = problem switch
        {
            { MaintainOnChange: true } => nameof(Problem.MaintainOnChange),
            { Changeovers.Count: > 0 } => nameof(Problem.Changeovers),
            _ => nameof(Problem.Changeover),
        };
        throw Refuse(field, MachineMessages.NoJobHasFamily());
    }

    private static InvalidProblemException Refuse(string field, Message reason) => new(reason, field: field);
}
