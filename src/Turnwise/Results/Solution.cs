using Turnwise.Problems;

namespace Turnwise;

/// <summary>The best schedule for the joint objective, or why there is none.</summary>
public sealed class Solution : Result
{
    internal Solution(ResolvedProblem problem, Status status, Schedule? schedule = null)
        : base(problem, status) => Schedule = schedule ?? Schedule.Empty(problem);

    /// <summary>The value of the first objective. Null where there is no schedule.</summary>
    public Rational? Objective => Objectives.Count == 0 ? null : Objectives[0];

    /// <summary>The value of each objective, in order of priority.</summary>
    public IReadOnlyList<Rational> Objectives { get; internal init; } = [];

    /// <summary>
    /// A proven lower bound on <see cref="Objective"/>. Null unless the status is <see cref="Status.Feasible"/>.
    /// </summary>
    public Rational? Bound { get; internal init; }

    /// <summary>Each of <see cref="Problem.Then"/>, in order of priority. The status is not about these.</summary>
    public IReadOnlyList<MeasureValue> Measures { get; internal init; } = [];

    /// <inheritdoc cref="Schedule.Costs"/>
    public IReadOnlyDictionary<string, Rational> Costs => Schedule.Costs;

    /// <summary>The schedule. It is empty where there is none.</summary>
    public Schedule Schedule { get; }

    /// <summary>The status, with the costs or the conflict.</summary>
    public override string ToString()
    {
        if (Schedule.Count > 0)
        {
            return $"{Status}: {Costs}";
        }

        return Conflict is null ? $"{Status}" : $"{Status}: {Conflict}";
    }
}
