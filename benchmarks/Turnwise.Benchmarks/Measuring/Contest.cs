using Turnwise.Benchmarks.Baselines;
using Turnwise.Benchmarks.Checking;

namespace Turnwise.Benchmarks.Measuring;

/// <summary>Turnwise on one list, and perhaps plain CP-SAT with the same time.</summary>
internal sealed record Contest(NamedList List, Trial Ours, CpSatResult? Theirs = null)
{
    private const double WarmUpSeconds = 0.3;

    private Rational? OurBound => Ours.Solution.Bound ?? Ours.Value;

    /// <summary>Has the code for this kind of list compiled, which would count against the first list's time.</summary>
    public static void WarmUp(NamedList list) => Trial.Run(list.Problem, WarmUpSeconds);

    public static Contest Alone(NamedList list, double seconds)
    {
        Trial ours = Trial.Run(list.Problem, seconds);
        var contest = new Contest(list, ours);
        Answer.Require(!(contest.OurBound > list.Published), $"the bound of {list.Name} is above the published value");

        string published = list.Published is { } value ? $"; published {value}" : "";
        Console.Error.WriteLine($"  {list.Name}: {ours}{published}");
        return contest;
    }

    public static Contest WithCpSat(NamedList list, double seconds)
    {
        Contest contest = Alone(list, seconds);
        CpSatResult theirs = PlainCpSat.JointOptimum(list.Problem, seconds);
        Answer.Require(!(theirs.Value < contest.OurBound), $"CP-SAT beats the bound of {list.Name}");
        Answer.Require(!theirs.IsProven || theirs.Value is not null, $"CP-SAT finds {list.Name} infeasible");
        Answer.Require(!theirs.IsProven || !(contest.Ours.Value < theirs.Value), "CP-SAT's optimum is beaten");

        Console.Error.WriteLine($"  {list.Name}: CP-SAT {theirs}");
        return contest with { Theirs = theirs };
    }

    /// <summary>
    /// How far a value is above the published one, in percent of that. Where none is published, how far the bound of
    /// Turnwise is below the value, in percent of the value.
    /// </summary>
    public double? GapPercent(Rational? reached)
    {
        if (reached is not { } value || (List.Published ?? OurBound) is not { } reference)
        {
            return null;
        }

        if (value == reference)
        {
            return 0;
        }

        // Nothing can be measured in parts of 0, so missing that counts as 100%.
        Rational whole = List.Published > 0 ? reference : value;
        return 100 * (double)((value - reference) / whole);
    }
}
