using Turnwise.Formulas;
using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Problems;

namespace Turnwise.Solvers;

/// <summary>
/// Proves that a goal never falls on a box of costs, or says why not. It runs before a search, on each goal for which
/// that is not evident. The method is Moore's interval branch and bound: interval arithmetic bounds the change over
/// one step of one agent's cost, and a box where that change may be negative is halved. At a single point the
/// intervals are exact, so halving ends in a proof or in the place where the goal falls.
/// </summary>
/// <param name="goal">A goal that has a formula.</param>
/// <param name="names">The agents' names.</param>
/// <param name="steps">The distance between neighbouring values of each agent's cost.</param>
/// <param name="budget">Lets the caller cancel.</param>
internal sealed class MonotonicityCheck(Goal goal, string[] names, Rational[] steps, SearchBudget budget)
{
    /// <summary>Work is counted in interval operations, not in time, so every computer gives one verdict.</summary>
    private const int MaxWork = 3_000_000;

    private const int NoAgent = -1;

    private int _work;

    /// <summary>Whether the goal rises on any box, or is the user's own promise.</summary>
    public static bool IsEvident(Goal goal)
    {
        if (goal.Formula is not { } formula)
        {
            return true;
        }

        if (goal.Coefficients is { } coefficients)
        {
            return coefficients.All(coefficient => coefficient.Sign >= 0);
        }

        return NeverFalls(formula);
    }

    /// <summary>
    /// Where the goal falls while each agent's cost is within its range, or that the proof is too much work. Null where
    /// it never falls.
    /// </summary>
    public Message? FindFault(Rational[] least, Rational[] greatest)
    {
        if (goal.Formula is not { } formula)
        {
            return null;
        }

        _work = 0;
        return goal
            .UsedAgents.Order()
            .Where(agent => least[agent] < greatest[agent])
            .Select(agent => FindFaultAlong(agent, formula, least, greatest))
            .FirstOrDefault(fault => fault is not null);
    }

    /// <summary>A lower bound on a formula within the ranges, whether it falls there or not.</summary>
    public Rational LowerBound(Expression formula, Rational[] least, Rational[] greatest) =>
        BoundStep(formula, BoxOf(least, greatest), NoAgent).Before.Low;

    /// <summary>Whether the formula's form alone shows that it never falls.</summary>
    private static bool NeverFalls(Expression formula) =>
        formula.Operation switch
        {
            Operation.Product => ProductNeverFalls(formula.Terms),
            Operation.Power => int.IsOddInteger(formula.Index) && NeverFalls(formula.Terms[0]),
            _ => formula.Terms.All(NeverFalls),
        };

    private static bool ProductNeverFalls(Expression[] factors)
    {
        bool hasNegativeConstant = factors.Any(factor => factor.IsConstant && factor.Value.Sign < 0);
        Expression[] varying = [.. factors.Where(factor => !factor.IsConstant)];
        return !hasNegativeConstant && varying.Length == 1 && NeverFalls(varying[0]);
    }

    private static RationalInterval[] BoxOf(Rational[] least, Rational[] greatest) =>
        [.. least.Zip(greatest, (low, high) => new RationalInterval(low, high))];

    private Message? FindFaultAlong(int agent, Expression formula, Rational[] least, Rational[] greatest)
    {
        var unproven = new Queue<RationalInterval[]>();
        unproven.Enqueue(StartsOfSteps(agent, least, greatest));
        while (unproven.TryDequeue(out RationalInterval[]? box))
        {
            budget.ThrowIfCancelled();
            bool mayFall = BoundStep(formula, box, agent).Change.Low.Sign < 0;
            if (mayFall)
            {
                if (FallAtCorners(box, agent) is { } fall)
                {
                    return fall;
                }

                EnqueueHalves(box, unproven);
            }

            if (_work > MaxWork)
            {
                Message growth = ObjectiveMessages.AgentCostGrows(names[agent], least[agent], greatest[agent]);
                return ObjectiveMessages.ObjectiveNotProvenMonotone(goal.Text, growth);
            }
        }

        return null;
    }

    /// <summary>The box of the points from which the agent's cost can take a step and stay in range.</summary>
    private RationalInterval[] StartsOfSteps(int agent, Rational[] least, Rational[] greatest)
    {
        RationalInterval[] box = BoxOf(least, greatest);
        box[agent] = box[agent] with { High = greatest[agent] - steps[agent] };
        return box;
    }

    private Message? FallAtCorners(RationalInterval[] box, int agent) =>
        FallAt([.. box.Select(side => side.Low)], agent) ?? FallAt([.. box.Select(side => side.High)], agent);

    private Message? FallAt(Rational[] costs, int agent)
    {
        Rational[] stepped = [.. costs];
        stepped[agent] += steps[agent];
        Rational before = goal.At(costs);
        Rational after = goal.At(stepped);
        if (after >= before)
        {
            return null;
        }

        Message place = ObjectiveMessages.AgentCostGrows(names[agent], costs[agent], stepped[agent]);
        int[] others = [.. goal.UsedAgents.Where(other => other != agent).Order()];
        if (others.Length > 0)
        {
            IEnumerable<string> otherCosts = others.Select(other => $"{names[other]} = {costs[other]}");
            place = ObjectiveMessages.AgentCostGrowsBesideOthers(place, otherCosts);
        }

        return ObjectiveMessages.ObjectiveFalls(goal.Text, before, after, place);
    }

    /// <summary>Cuts the box across the side that has the most steps.</summary>
    private void EnqueueHalves(RationalInterval[] box, Queue<RationalInterval[]> unproven)
    {
        int widest = goal.UsedAgents.MaxBy(agent => box[agent].Width / steps[agent]);
        RationalInterval side = box[widest];
        Rational step = steps[widest];
        Rational stepsToMiddle = (side.Width / step / 2).Floor();
        Rational middle = side.Low + (stepsToMiddle * step);

        RationalInterval[] lowerHalf = [.. box];
        lowerHalf[widest] = side with { High = middle };
        unproven.Enqueue(lowerHalf);

        RationalInterval[] upperHalf = [.. box];
        upperHalf[widest] = side with { Low = middle + step };
        unproven.Enqueue(upperHalf);

        _work += box.Length;
    }

    /// <summary>Bounds the formula as the agent's cost takes one step from anywhere in the box.</summary>
    private StepBounds BoundStep(Expression formula, RationalInterval[] box, int agent)
    {
        _work++;
        switch (formula.Operation)
        {
            case Operation.Constant:
                return StepBounds.Of(RationalInterval.Point(formula.Value), change: 0);
            case Operation.Variable:
                Rational change = formula.Index == agent ? steps[agent] : 0;
                return StepBounds.Of(box[formula.Index], change);
            case Operation.Power:
                return BoundPower(BoundStep(formula.Terms[0], box, agent), formula.Index);
        }

        StepBounds result = BoundStep(formula.Terms[0], box, agent);
        foreach (Expression term in formula.Terms.AsSpan(1))
        {
            StepBounds next = BoundStep(term, box, agent);
            result = formula.Operation switch
            {
                Operation.Sum => result + next,
                Operation.Product => result * next,
                Operation.Max => StepBounds.Max(result, next),
                _ => StepBounds.Min(result, next),
            };
        }

        return result;
    }

    private StepBounds BoundPower(StepBounds root, int exponent)
    {
        StepBounds result = root;
        for (int power = 2; power <= exponent; power++)
        {
            RationalInterval change = (result * root).Change;
            result = new StepBounds(root.Before.Power(power), root.After.Power(power), change);
            _work++;
        }

        return result;
    }
}
