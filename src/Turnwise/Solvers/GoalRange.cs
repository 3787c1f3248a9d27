using Turnwise.Formulas;
using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;

namespace Turnwise.Solvers;

/// <summary>What a goal's formula does while the agents' costs run from some least ones up to their limits.</summary>
internal sealed class GoalRange<T>
    where T : struct, IInteger<T>
{
    private readonly Expression _formula;
    private readonly ScaledProblem<T> _problem;
    private readonly MonotonicityCheck _check;
    private readonly Rational[] _limits;

    public GoalRange(Goal goal, SolverContext<T> context)
    {
        _formula = goal.Formula ?? throw new ArgumentException("The goal has no formula.", nameof(goal));
        _problem = context.Problem;
        Rational[] steps = Array.ConvertAll(_problem.CostScales, scale => 1 / scale);
        _check = new MonotonicityCheck(goal, _problem.Resolved.Agents.Names, steps, context.Budget);
        _limits = _problem.UnscaledCosts(context.Limits);
    }

    /// <inheritdoc cref="MonotonicityCheck.FindFault"/>
    public Message? FindFaultFrom(T[] least) => _check.FindFault(_problem.UnscaledCosts(least), _limits);

    public bool IsMonotoneFrom(T[] least) => FindFaultFrom(least) is null;

    /// <exception cref="InvalidProblemException">The goal falls, or the proof is too much work.</exception>
    public void RequireMonotoneFrom(T[] least)
    {
        if (FindFaultFrom(least) is { } fault)
        {
            throw new InvalidProblemException(fault, field: nameof(Problem.Objectives));
        }
    }

    public Rational LowerBoundFrom(T[] least) => _check.LowerBound(_formula, _problem.UnscaledCosts(least), _limits);
}
