using Turnwise.Formulas;
using Turnwise.Messages;

namespace Turnwise;

/// <summary>
/// What a job costs, given its end C, duration p, due date d and weight w. A cost never falls as C grows. An agent's
/// cost is the largest among its jobs, or their sum for the three summed kinds. Immutable.
/// </summary>
public sealed class Cost
{
    internal const int EndVariable = 0;
    private const string Variables = "cpdw";
    private readonly string _text;
    private readonly Func<Job, Rational, Rational>? _custom;

    private Cost(
        string text,
        CostShape shape,
        bool usesDue,
        bool summed = false,
        Func<Job, Rational, Rational>? custom = null
    ) => (_text, Shape, UsesDue, IsSummed, _custom) = (text, shape, usesDue, summed, custom);

    /// <summary>The largest w * max(0, C - d).</summary>
    public static Cost Tardiness { get; } = new("tardiness", CostShape.Tardiness, usesDue: true);

    /// <summary>The largest w * (C - d), which is negative when all jobs are early.</summary>
    public static Cost Lateness { get; } = new("lateness", CostShape.Lateness, usesDue: true);

    /// <summary>The largest w * C.</summary>
    public static Cost Completion { get; } = new("completion", CostShape.Completion, usesDue: false);

    /// <summary>The sum of w * max(0, C - d). NP-hard.</summary>
    public static Cost TotalTardiness { get; } =
        new("total-tardiness", CostShape.Tardiness, usesDue: true, summed: true);

    /// <summary>The sum of w * C. NP-hard beside other agents.</summary>
    public static Cost TotalCompletion { get; } =
        new("total-completion", CostShape.Completion, usesDue: false, summed: true);

    /// <summary>The sum of w over the jobs that end after their due date. NP-hard.</summary>
    public static Cost LateJobs { get; } = new("late-jobs", CostShape.Late, usesDue: true, summed: true);

    internal static IReadOnlyList<Cost> Named { get; } =
    [Tardiness, Lateness, Completion, TotalTardiness, TotalCompletion, LateJobs];

    internal CostShape Shape { get; }

    internal bool UsesDue { get; }

    internal bool IsSummed { get; }

    internal Expression? Formula { get; private init; }

    /// <summary>What a custom cost's values are multiples of.</summary>
    internal Rational Step { get; private init; }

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

        bool usesDue = false;
        Expression formula = FormulaParser.Parse(
            text,
            nameof(Problem.Cost),
            new FormulaVariables(
                name =>
                {
                    usesDue |= name is "d" or "D";
                    return name.Length == 1 ? Variables.IndexOf(char.ToLowerInvariant(name[0])) : -1;
                },
                name =>
                    Phrases.Nearest(text, Named.Select(cost => cost._text)) is { } nearest
                        ? $"There is no cost {Phrases.Quote(text)}. Did you mean {Phrases.Quote(nearest)}?"
                        : $"There is no {Phrases.Quote(name)}; a cost is {string.Join(", ", Named)}, or a formula in C, p, d and w.",
                AllowsBracketedNames: false
            )
        );
        return new Cost(text, CostShape.Formula, usesDue) { Formula = formula };
    }

    /// <summary>
    /// A cost of your own. It must never fall as the end grows, which cannot be proven for a function and is your
    /// promise. It may be called from several threads at once.
    /// </summary>
    /// <param name="costAt">Gives the cost of a job that ends at a time.</param>
    /// <param name="step">Every value must be a multiple of this, by default 0.000001. Any other value is refused.</param>
    public static Cost Custom(Func<Job, Rational, Rational> costAt, Rational? step = null)
    {
        ArgumentNullException.ThrowIfNull(costAt);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(step?.Sign ?? 1, nameof(step));
        return new Cost("custom", CostShape.Custom, usesDue: false, custom: costAt) { Step = step ?? 0.000001m };
    }

    /// <summary>The name or the formula.</summary>
    public override string ToString() => _text;

    /// <summary>The value of p, d or w.</summary>
    internal static Rational Variable(Job job, int index) =>
        Variables[index] switch
        {
            'p' => job.Duration,
            'd' => job.Due.GetValueOrDefault(),
            _ => job.Weight,
        };

    /// <summary>Whether the job has a part in its agent's cost.</summary>
    internal bool Counts(Job job) => !UsesDue || job.Due is not null;

    /// <summary>The definition of each cost, unscaled, for a job that counts.</summary>
    internal Rational At(Job job, Rational end) =>
        Shape switch
        {
            CostShape.Tardiness => job.Weight * Rational.Max(0, end - job.Due.GetValueOrDefault()),
            CostShape.Lateness => job.Weight * (end - job.Due.GetValueOrDefault()),
            CostShape.Completion => job.Weight * end,
            CostShape.Late => end > job.Due.GetValueOrDefault() ? job.Weight : 0,
            CostShape.Formula => Formula!.Evaluate([end, Variable(job, 1), Variable(job, 2), Variable(job, 3)]),
            _ => _custom!(job, end),
        };
}

internal enum CostShape
{
    Tardiness,
    Lateness,
    Completion,
    Late,
    Formula,
    Custom,
}
