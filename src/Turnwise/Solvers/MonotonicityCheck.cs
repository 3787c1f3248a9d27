using Turnwise.Formulas;
using Turnwise.Messages;

namespace Turnwise.Objectives;

/// <summary>
/// Proves that a goal never falls on a rectangle of costs, or refuses it. Interval arithmetic bounds the change over
/// one step of one agent's cost; a rectangle where that change may be negative is halved. At a single point the
/// intervals are exact, so halving ends in a proof or in the place where the goal falls.
/// </summary>
internal sealed class MonotonicityCheck(Goal goal, string[] names, Rational[] steps, SearchBudget budget)
{
    private const int MaxWork = 3_000_000;
    private int _work;

    /// <summary>Whether the goal rises on any rectangle, or is the user's own promise.</summary>
    public static bool IsEvident(Goal goal) =>
        goal.Formula is null
        || (
            goal.Coefficients is { } coefficients
                ? Array.TrueForAll(coefficients, factor => factor.Sign >= 0)
                : Rises(goal.Formula)
        );

    public void Require(Rational[] least, Rational[] greatest)
    {
        foreach (int agent in goal.Used.Order().Where(agent => least[agent] < greatest[agent]))
        {
            Interval[] whole =
            [
                .. least.Select(
                    (low, other) => new Interval(low, other == agent ? greatest[other] - steps[other] : greatest[other])
                ),
            ];
            var open = new Queue<Interval[]>([whole]);
            while (open.TryDequeue(out Interval[]? box))
            {
                budget.ThrowIfCancelled();
                if (Bound(goal.Formula!, box, agent).Change.Low.Sign < 0)
                {
                    RefuseIfFalls([.. box.Select(side => side.Low)], agent);
                    RefuseIfFalls([.. box.Select(side => side.High)], agent);
                    Halve(box, open);
                }

                if (_work > MaxWork)
                {
                    throw Refuse(
                        $"Could not prove that the objective {Phrases.Quote(goal.Text)} never falls as the cost of {names[agent]} grows from {least[agent]} to {greatest[agent]}. Write it in a simpler form."
                    );
                }
            }
        }
    }

    private static bool Rises(Expression formula) =>
        formula.Operation switch
        {
            Operation.Product => Array.FindAll(formula.Terms, term =>
                term.Operation != Operation.Constant || term.Value.Sign < 0
            )
                is [var only]
                && only.Operation != Operation.Constant
                && Rises(only),
            Operation.Power => formula.Index % 2 == 1 && Rises(formula.Terms[0]),
            _ => Array.TrueForAll(formula.Terms, Rises),
        };

    private static InvalidProblemException Refuse(string message) => new(message, field: nameof(Problem.Objectives));

    private void RefuseIfFalls(Rational[] costs, int agent)
    {
        Rational before = goal.At(costs),
            from = costs[agent];
        costs[agent] += steps[agent];
        if (goal.At(costs) is var after && after < before)
        {
            string others = Phrases.List(
                goal.Used.Order().Where(other => other != agent).Select(other => $"{names[other]} = {costs[other]}")
            );
            throw Refuse(
                $"The objective {Phrases.Quote(goal.Text)} falls from {before} to {after} as {names[agent]} grows from {from} to {costs[agent]}"
                    + $"{(others == "" ? "" : $" with {others}")}. An objective must never fall as a cost grows."
            );
        }
    }

    private void Halve(Interval[] box, Queue<Interval[]> open)
    {
        int widest = goal.Used.MaxBy(agent => (box[agent].High - box[agent].Low) / steps[agent]);
        (Rational low, Rational high) = box[widest];
        Rational middle = low + (((high - low) / steps[widest] / 2).Floor() * steps[widest]);
        foreach (Interval half in (Interval[])[new(low, middle), new(middle + steps[widest], high)])
        {
            Interval[] part = [.. box];
            part[widest] = half;
            open.Enqueue(part);
        }

        _work += box.Length;
    }

    private Step Bound(Expression formula, Interval[] box, int agent)
    {
        _work++;
        if (formula.Terms.Length == 0)
        {
            Interval value =
                formula.Operation == Operation.Constant ? new(formula.Value, formula.Value) : box[formula.Index];
            Rational change = formula.Operation == Operation.Variable && formula.Index == agent ? steps[agent] : 0;
            return new Step(value, value + new Interval(change, change), new Interval(change, change));
        }

        Step first = Bound(formula.Terms[0], box, agent),
            result = first;
        foreach (Expression term in formula.Terms.AsSpan(1))
        {
            result = Combine(formula.Operation, result, Bound(term, box, agent));
        }

        for (int power = 2; formula.Operation == Operation.Power && power <= formula.Index; power++, _work++)
        {
            result = new Step(
                first.Before.Power(power),
                first.After.Power(power),
                Combine(Operation.Product, result, first).Change
            );
        }

        return result;
    }

    private static Step Combine(Operation operation, Step left, Step right)
    {
        if (operation is Operation.Sum or Operation.Product)
        {
            return operation == Operation.Sum
                ? new Step(left.Before + right.Before, left.After + right.After, left.Change + right.Change)
                : new Step(
                    left.Before * right.Before,
                    left.After * right.After,
                    (left.After * right.Change) + (right.Before * left.Change)
                );
        }

        if (operation == Operation.Min)
        {
            return -Combine(Operation.Max, -left, -right);
        }

        (Interval before, Interval after) = (left.Before.Max(right.Before), left.After.Max(right.After));
        return left.IsAbove(right) ? left
            : right.IsAbove(left) ? right
            : new Step(
                before,
                after,
                new Interval(
                    Rational.Max(Rational.Min(left.Change.Low, right.Change.Low), after.Low - before.High),
                    Rational.Min(Rational.Max(left.Change.High, right.Change.High), after.High - before.Low)
                )
            );
    }

    /// <summary>What a formula can be before and after one step, and what it can change by.</summary>
    private sealed record Step(Interval Before, Interval After, Interval Change)
    {
        public static Step operator -(Step step) => new(-step.Before, -step.After, -step.Change);

        public bool IsAbove(Step other) => Before.Low >= other.Before.High && After.Low >= other.After.High;
    }

    private readonly record struct Interval(Rational Low, Rational High)
    {
        public static Interval operator +(Interval left, Interval right) =>
            new(left.Low + right.Low, left.High + right.High);

        public static Interval operator -(Interval value) => new(-value.High, -value.Low);

        public static Interval operator *(Interval left, Interval right)
        {
            (Rational a, Rational b, Rational c, Rational d) = (
                left.Low * right.Low,
                left.Low * right.High,
                left.High * right.Low,
                left.High * right.High
            );
            return new(
                Rational.Min(Rational.Min(a, b), Rational.Min(c, d)),
                Rational.Max(Rational.Max(a, b), Rational.Max(c, d))
            );
        }

        public Interval Max(Interval other) => new(Rational.Max(Low, other.Low), Rational.Max(High, other.High));

        public Interval Power(int exponent)
        {
            (Rational a, Rational b) = (Rational.Pow(Low, exponent), Rational.Pow(High, exponent));
            return new(exponent % 2 == 0 && Low.Sign < 0 && High.Sign > 0 ? 0 : Rational.Min(a, b), Rational.Max(a, b));
        }
    }
}
