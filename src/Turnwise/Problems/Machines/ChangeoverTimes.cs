using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>The time that one machine takes to change from a family to another.</summary>
internal sealed class ChangeoverTimes
{
    private readonly Dictionary<(int From, int To), Rational> _listed = [];

    private readonly HashSet<(int From, int To)> _forbidden = [];

    private ChangeoverTimes(MachineSettings settings, Families families)
    {
        Families = families;
        Default = settings.Changeover;
        foreach (((string fromName, string toName), Rational time) in settings.Changeovers)
        {
            if (families.Find(fromName) is int from && families.Find(toName) is int to && IsChange(from, to))
            {
                _listed[(from, to)] = time;
            }
        }

        foreach ((string fromName, string toName) in settings.ForbiddenChanges)
        {
            if (families.Find(fromName) is int from && families.Find(toName) is int to && IsChange(from, to))
            {
                _forbidden.Add((from, to));
            }
        }

        int statedChanges = _listed.Keys.Union(_forbidden).Count();
        ListsEveryChange = statedChanges == families.CountOfJobs * (families.Count - 1L);
        Rational longestUnlisted = ListsEveryChange ? 0 : Default;
        Longest = _listed.Values.Aggregate(longestUnlisted, Rational.Max);
    }

    public Families Families { get; }

    /// <summary>The time of a change that the matrix does not list.</summary>
    public Rational Default { get; }

    public IReadOnlyCollection<Rational> ListedTimes => _listed.Values;

    public bool ListsEveryChange { get; }

    public bool ForbidsAny => _forbidden.Count > 0;

    public Rational Longest { get; }

    /// <summary>For each family of the jobs, the least time of any allowed change to it.</summary>
    public Rational[] ShortestChangesTo => field ??= FindShortestChanges();

    /// <summary>Null where there is only one family.</summary>
    public static ChangeoverTimes? Of(MachineSettings settings, Families families)
    {
        RequireValidTimes(settings);
        RequireFamilies(settings, families);
        return families.Count > 1 ? new ChangeoverTimes(settings, families) : null;
    }

    public Rational Between(int from, int to) => from == to ? 0 : _listed.GetValueOrDefault((from, to), Default);

    public bool Forbids(int from, int to) => _forbidden.Contains((from, to));

    private Rational[] FindShortestChanges()
    {
        var stated = new int[Families.CountOfJobs];
        var shortest = new Rational?[Families.CountOfJobs];
        foreach ((int from, int to) in _listed.Keys.Union(_forbidden))
        {
            stated[to]++;
            if (!Forbids(from, to))
            {
                shortest[to] = Rational.Min(shortest[to] ?? Between(from, to), Between(from, to));
            }
        }

        for (int to = 0; to < shortest.Length; to++)
        {
            if (stated[to] < Families.Count - 1)
            {
                shortest[to] = Rational.Min(shortest[to] ?? Default, Default);
            }
        }

        return Array.ConvertAll(shortest, time => time ?? 0);
    }

    /// <summary>Only a change to a family that some job has is ever made.</summary>
    private bool IsChange(int from, int to) => from != to && to < Families.CountOfJobs;

    private static void RequireValidTimes(MachineSettings settings)
    {
        if (settings.Changeover.Sign < 0)
        {
            throw Refuse(nameof(Problem.Changeover), MachineMessages.NegativeChangeover(settings.Changeover));
        }

        foreach ((string from, string to) in settings.ForbiddenChanges)
        {
            if (from == to)
            {
                throw Refuse(nameof(Problem.ForbiddenChanges), MachineMessages.ForbiddenWithinFamily(from));
            }
        }

        foreach (((string from, string to), Rational time) in settings.Changeovers)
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

    private static void RequireFamilies(MachineSettings settings, Families families)
    {
        if (families.AreStated)
        {
            return;
        }

        string field = settings switch
        {
            { MaintainOnChange: true } => nameof(Problem.MaintainOnChange),
            { Changeovers.Count: > 0 } or { ForbiddenChanges.Count: > 0 } => nameof(Problem.Changeovers),
            _ => nameof(Problem.Changeover),
        };
        throw Refuse(field, MachineMessages.NoJobHasFamily());
    }

    private static InvalidProblemException Refuse(string field, Message reason) => new(reason, field: field);
}
