using Turnwise.Messages;

namespace Turnwise.Machine;

/// <summary>The jobs' families, and the changeover time between two of them.</summary>
internal sealed class Families
{
    private readonly Problem _problem;

    private Families(Problem problem, string[] names, int[] familyOf)
    {
        (_problem, Names, FamilyOf) = (problem, names, familyOf);
        var places = names.Index().ToDictionary(family => family.Item, family => family.Index);
        foreach (((string from, string to), Rational time) in problem.Changeovers)
        {
            if (from != to && places.TryGetValue(from, out int first) && places.TryGetValue(to, out int second))
            {
                Listed[(first, second)] = time;
            }
        }

        Longest = Listed.Values.Aggregate(Unlisted > 0 ? problem.Changeover : 0, Rational.Max);
    }

    public string[] Names { get; }

    public int[] FamilyOf { get; }

    public Dictionary<(int From, int To), Rational> Listed { get; } = [];

    /// <summary>The number of changes that the matrix does not list.</summary>
    public long Unlisted => (Names.Length * (Names.Length - 1L)) - Listed.Count;

    public Rational Default => _problem.Changeover;

    public Rational Longest { get; }

    public bool MaintainOnChange => _problem.MaintainOnChange;

    /// <summary>Null where the order of families makes no difference.</summary>
    public static Families? Of(Problem problem)
    {
        if (problem.Changeover.IsZero && !problem.HasChangeoverMatrix && !problem.MaintainOnChange)
        {
            return null;
        }

        Validate(problem);
        var places = new Dictionary<string, int>();
        int[] familyOf =
        [
            .. problem.Jobs.Select(job =>
                places.TryAdd(job.Family ?? "", places.Count) ? places.Count - 1 : places[job.Family ?? ""]
            ),
        ];
        var families = new Families(problem, [.. places.Keys], familyOf);
        return places.Count > 1 && (problem.MaintainOnChange || families.Longest.Sign > 0) ? families : null;
    }

    public Rational Changeover(int from, int to) => from == to ? 0 : Listed.GetValueOrDefault((from, to), Default);

    /// <summary>The least time from each family to each other, by way of any others (Floyd and Warshall).</summary>
    public Dictionary<(string From, string To), Rational> Quickest()
    {
        var times = Names
            .Index()
            .SelectMany(from =>
                Names
                    .Index()
                    .Select(to => (Pair: (From: from.Item, To: to.Item), Time: Changeover(from.Index, to.Index)))
            )
            .ToDictionary();
        foreach (
            (string way, (string from, string to)) in Names.SelectMany(way => times.Keys.Select(pair => (way, pair)))
        )
        {
            times[(from, to)] = Rational.Min(times[(from, to)], times[(from, way)] + times[(way, to)]);
        }

        return times;
    }

    private static void Validate(Problem problem)
    {
        if (problem.Changeover.Sign < 0)
        {
            throw new InvalidProblemException(
                $"A changeover takes {problem.Changeover}; expected zero or more.",
                field: nameof(Problem.Changeover)
            );
        }

        foreach (((string from, string to), Rational time) in problem.Changeovers)
        {
            if (time.Sign < 0 || (from == to && !time.IsZero))
            {
                string expected = from == to ? "0, since jobs of one family need no changeover" : "zero or more";
                throw new InvalidProblemException(
                    $"The changeover from {Phrases.Quote(from)} to {Phrases.Quote(to)} takes {time}; expected {expected}.",
                    field: nameof(Problem.Changeovers)
                );
            }
        }

        if (problem.Jobs.All(job => job.Family is null))
        {
            string field =
                problem.MaintainOnChange ? nameof(Problem.MaintainOnChange)
                : problem.HasChangeoverMatrix ? nameof(Problem.Changeovers)
                : nameof(Problem.Changeover);
            throw new InvalidProblemException(
                "This applies between jobs of different families, and no job has a family.",
                field: field
            );
        }
    }
}
