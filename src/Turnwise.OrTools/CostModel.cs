using Google.OrTools.Sat;
using Turnwise.Formulas;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Scaled;
using Turnwise.Solvers;

namespace Turnwise.OrTools;

/// <summary>
/// The agents' costs and the goals over them. Costs and goals never fall, so "at least" is enough throughout: the
/// minimum presses each variable down onto its true value.
/// </summary>
internal sealed class CostModel
{
    private readonly CpModel _model;
    private readonly ScaledProblem<Int64Value> _problem;
    private readonly ScaledExpression[] _agentCosts;
    private readonly Dictionary<Goal, ScaledExpression> _goals = [];

    /// <param name="model">The model to add to.</param>
    /// <param name="problem">The problem.</param>
    /// <param name="clockEnd">Gives a job's end on the clock.</param>
    /// <param name="box">The range of each agent's cost.</param>
    public CostModel(
        CpModel model,
        ScaledProblem<Int64Value> problem,
        Func<int, IntVar> clockEnd,
        CostBox<Int64Value> box
    )
    {
        _model = model;
        _problem = problem;
        _agentCosts = new ScaledExpression[box.AgentCount];
        for (int agent = 0; agent < box.AgentCount; agent++)
        {
            Rational scale = _problem.CostScales[agent];
            _agentCosts[agent] = ScaledExpression.Variable(
                model,
                box.Low[agent].AsRational,
                box.High[agent].AsRational,
                scale
            );
        }

        IEnumerable<int> jobsWithCost = Enumerable.Range(0, problem.JobCount).Where(job => _problem.HasCost[job]);
        foreach (IGrouping<int, int> jobs in jobsWithCost.GroupBy(job => _problem.AgentOf[job]))
        {
            AddAgentCost(jobs.Key, [.. jobs.Select(JobCost)]);
        }

        LinearExpr JobCost(int job) => CostAt(_problem.Curves[job], clockEnd(job));
    }

    public ScaledExpression ExpressionOf(Goal goal)
    {
        if (!_goals.TryGetValue(goal, out ScaledExpression? expression))
        {
            Expression formula = goal.Formula
                ?? throw new UnsupportedModelException(CpSatMessages.CustomFunctionInCpSat());
            expression = Translate(formula);
            _goals[goal] = expression;
        }

        return expression;
    }

    private void AddAgentCost(int agent, LinearExpr[] jobCosts)
    {
        LinearExpr agentCost = _agentCosts[agent].Linear;
        if (_problem.IsSummed(agent))
        {
            // Each curve includes the agent's least cost, which the sum must hold only once.
            long repeated = ScaledExpression.ToLong((jobCosts.Length - 1) * _problem.LeastCosts[agent].AsRational);
            _model.Add(agentCost >= LinearExpr.Sum(jobCosts) - repeated);
            return;
        }

        foreach (LinearExpr jobCost in jobCosts)
        {
            _model.Add(agentCost >= jobCost);
        }
    }

    private ScaledExpression Translate(Expression formula)
    {
        ScaledExpression[] terms = Array.ConvertAll(formula.Terms, Translate);
        return formula.Operation switch
        {
            Operation.Constant => ScaledExpression.Constant(formula.Value),
            Operation.Variable => _agentCosts[formula.Index],
            Operation.Sum => ScaledExpression.Sum(terms),
            Operation.Product => Product(terms),
            Operation.Power => Product(Enumerable.Repeat(terms[0], formula.Index)),
            Operation.Max => ScaledExpression.Max(_model, terms),
            _ => ScaledExpression.Min(_model, terms),
        };
    }

    private ScaledExpression Product(IEnumerable<ScaledExpression> factors) =>
        factors.Aggregate((product, factor) => product.Times(_model, factor));

    private LinearExpr CostAt(CostCurve<Int64Value> curve, LinearExpr end) =>
        curve.Function switch
        {
            null => ParabolaAt(curve, end),
            PiecewiseCost<Int64Value> pieces => PiecewiseAt(curve, pieces, end),
            _ => throw new UnsupportedModelException(CpSatMessages.CustomFunctionInCpSat()),
        };

    private LinearExpr ParabolaAt(CostCurve<Int64Value> curve, LinearExpr end)
    {
        Int64Value knee = Int64Value.Max(curve.Knee, Int64Value.Zero);
        ScaledExpression endFromKnee = NewVariable(knee, Int64Value.Max(knee, _problem.ClockHorizon));
        _model.Add(endFromKnee.Linear >= end);
        return Polynomial([curve.Offset, curve.Slope, curve.Square], endFromKnee);
    }

    /// <summary>One piece is chosen, which must not end before the job does.</summary>
    private LinearExpr PiecewiseAt(CostCurve<Int64Value> curve, PiecewiseCost<Int64Value> pieces, LinearExpr end)
    {
        Int64Value horizon = _problem.ClockHorizon;
        ScaledExpression cost = NewVariable(curve.At(Int64Value.Zero), curve.At(horizon));
        long offset = ScaledExpression.ToLong(curve.Offset.AsRational);
        List<ILiteral> choices = [];
        for (int piece = 0; piece < pieces.Starts.Length; piece++)
        {
            bool isLast = piece == pieces.Starts.Length - 1;
            Int64Value first = Int64Value.Max(Int64Value.Zero, pieces.Starts[piece]);
            Int64Value last = isLast ? horizon : Int64Value.Min(horizon, pieces.Starts[piece + 1] - Int64Value.One);
            if (first > last)
            {
                continue;
            }

            ScaledExpression endInPiece = NewVariable(first, last);
            BoolVar isChosen = _model.NewBoolVar("");
            _model.Add(endInPiece.Linear >= end).OnlyEnforceIf(isChosen);
            _model
                .Add(cost.Linear >= Polynomial(pieces.Polynomials[piece], endInPiece) + offset)
                .OnlyEnforceIf(isChosen);
            choices.Add(isChosen);
        }

        _model.AddExactlyOne(choices);
        return cost.Linear;
    }

    private LinearExpr Polynomial(Int64Value[] coefficients, ScaledExpression variable)
    {
        int degree = Array.FindLastIndex(coefficients, coefficient => !coefficient.IsZero);
        List<ScaledExpression> terms = [ScaledExpression.Constant(coefficients[0].AsRational)];
        ScaledExpression power = variable;
        for (int exponent = 1; exponent <= degree; exponent++)
        {
            if (exponent > 1)
            {
                power = power.Times(_model, variable);
            }

            terms.Add(power.Times(_model, ScaledExpression.Constant(coefficients[exponent].AsRational)));
        }

        return ScaledExpression.Sum(terms).Linear;
    }

    private ScaledExpression NewVariable(Int64Value low, Int64Value high) =>
        ScaledExpression.Variable(_model, low.AsRational, high.AsRational, scale: 1);
}
