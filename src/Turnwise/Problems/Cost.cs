using System.Diagnostics;
using Turnwise.Formulas;
using Turnwise.Problems;

namespace Turnwise;

/// <summary>
/// What a job costs, given its end C, duration p, due date d and weight w. A cost never falls as C grows. An agent's
/// cost is the largest among its jobs, or their sum for the three summed kinds. Immutable.
/// </summary>
public sealed class Cost
{
    private const decimal DefaultStep = 0.000001m;

    private readonly string _text;

    private Cost(string text, CostShape shape)
    {
        _text = text;
        Shape = shape;
        UsesDue = shape is CostShape.Tardiness or CostShape.Lateness or CostShape.UnitPenalty;
    }

    /// <summary>The largest w * max(0, C - d).</summary>
    public static Cost Tardiness { get; } = new("tardiness", CostShape.Tardiness);

    /// <summary>The largest w * (C - d), which is negative when all jobs are early.</summary>
    public static Cost Lateness { get; } = new("lateness", CostShape.Lateness);

    /// <summary>The largest w * C.</summary>
    public static Cost Completion { get; } = new("completion", CostShape.Completion);

    /// <summary>The sum of w * max(0, C - d). NP-hard.</summary>
    public static Cost TotalTardiness { get; } = new("total-tardiness", CostShape.Tardiness) { IsSummed = true };

    /// <summary>The sum of w * C. NP-hard beside other agents.</summary>
    public static Cost TotalCompletion { get; } = new("total-completion", CostShape.Completion) { IsSummed = true };

    /// <summary>The sum of w over the jobs that end after their due date. NP-hard.</summary>
    public static Cost LateJobs { get; } = new("late-jobs", CostShape.UnitPenalty) { IsSummed = true };

    internal static IReadOnlyList<Cost> Named { get; } =
    [Tardiness, Lateness, Completion, TotalTardiness, TotalCompletion, LateJobs];

    internal CostShape Shape { get; }

    /// <summary>
    /// Whether the cost is the weight times a time: zero or not up to a point, and a line from there.
    /// </summary>
    internal bool IsLinear => Shape is CostShape.Tardiness or CostShape.Lateness or CostShape.Completion;

    internal bool UsesDue { get; private init; }

    internal bool IsSummed { get; private init; }

    internal Expression? Formula { get; private init; }

    /// <summary>What a custom cost's values are multiples of.</summary>
    internal Rational Step { get; private init; }

    private Func<Job, Rational, Rational>? Function { get; init; }

    /// <summary>
    /// Reads the name of a cost, such as <c>lateness</c>, or a formula in C, p, d and w, such as
    /// <c>w*max(0,C-d)^2</c>. A formula that falls within a problem's range is refused when that problem is solved.
    /// </summary>
    /// <exception cref="InvalidProblemException">The text is malformed. The message points at the place.</exception>
    public static Cost Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        text = text.Trim();
        foreach (Cost named in Named)
        {
            if (string.Equals(named._text, text, StringComparison.OrdinalIgnoreCase))
            {
                return named;
            }
        }

        var variables = new CostVariables(text);
        Expression formula = FormulaParser.Parse(text, nameof(Problem.Cost), variables);
        return new Cost(text, CostShape.Formula) { Formula = formula, UsesDue = variables.UsesDue };
    }

    /// <summary>
    /// A cost of your own. It must never fall as the end grows, which cannot be proven for a function and is your
    /// promise. It may be called from several threads at once.
    /// </summary>
    /// <param name="costAt">Gives the cost of a job that ends at a time.</param>
    /// <param name="step">
    /// Every value must be a multiple of this, by default 0.000001. Any other value is refused.
    /// </param>
    public static Cost Custom(Func<Job, Rational, Rational> costAt, Rational? step = null)
    {
        ArgumentNullException.ThrowIfNull(costAt);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(step?.Sign ?? 1, nameof(step));
        return new Cost("custom", CostShape.Custom) { Function = costAt, Step = step ?? DefaultStep };
    }

    /// <summary>The name or the formula.</summary>
    public override string ToString() => _text;

    /// <summary>False for a job that lacks a due date where the cost needs one.</summary>
    internal bool AppliesTo(Job job) => !UsesDue || job.Due is not null;

    /// <summary>The definition of each cost, unscaled, for a job that it applies to.</summary>
    internal Rational At(Job job, Rational end)
    {
        Rational due = job.Due.GetValueOrDefault();
        return Shape switch
        {
            CostShape.Tardiness => job.Weight * Rational.Max(0, end - due),
            CostShape.Lateness => job.Weight * (end - due),
            CostShape.Completion => job.Weight * end,
            CostShape.UnitPenalty => end > due ? job.Weight : 0,
            CostShape.Formula when Formula is not null => Formula.Evaluate([end, job.Duration, due, job.Weight]),
            CostShape.Custom when Function is not null => Function(job, end),
            _ => throw new UnreachableException(),
        };
    }
}
