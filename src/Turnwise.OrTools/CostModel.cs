using Google.OrTools.Sat;
using Turnwise.Costs;
using Turnwise.Formulas;
using Turnwise.Numbers;
using Turnwise.Objectives;
using Turnwise.Sequencing;

namespace Turnwise.OrTools;

/// <summary>
/// The agents' costs and the goals over them. Costs and goals never fall, so "at least" is enough throughout: the
/// minimum presses each variable down onto its true value.
/// </summary>
internal sealed class CostModel
{
    private const int MaxPauseLiterals = 30_000;

    private readonly CpModel _model;
    private readonly Instance<Int64Value> _instance;
    private readonly Term[] _costs;
    private readonly Dictionary<Goal, Term> _goals = [];

    public CostModel(CpModel model, ShopFloor<Int64Value> floor, IntVar[] ends, Int64Value[] low, Int64Value[] high)
    {
        (_model, _instance) = (model, floor.Instance);
        if ((long)ends.Length * (_instance.Hours?.Opens.Length ?? 0) > MaxPauseLiterals)
        {
            throw BeyondReachException.Size();
        }

        _costs =
        [
            .. low.Select(
                (least, agent) =>
                    Term.Variable(model, least.AsRational, high[agent].AsRational, _instance.Scales[agent])
            ),
        ];
        foreach (
            IGrouping<int, int> jobs in Enumerable
                .Range(0, ends.Length)
                .Where(job => _instance.Counts[job])
                .GroupBy(job => _instance.Agent[job])
        )
        {
            LinearExpr[] each =
            [
                .. jobs.Select(job => CostOf(_instance.Curves[job], Clock(ends[job], floor.Release[job]))),
            ];
            long least = _instance.Least[jobs.Key].AsLong;
            foreach (
                LinearExpr cost in _instance.IsSummed(jobs.Key)
                    ? [LinearExpr.Sum(each) - Term.Fit((each.Length - 1) * (Rational)least)]
                    : each
            )
            {
                model.Add(_costs[jobs.Key].Expression >= cost);
            }
        }
    }

    public Term Of(Goal goal) =>
        _goals.TryGetValue(goal, out Term? term)
            ? term
            : _goals[goal] = Of(goal.Formula ?? throw BeyondReachException.Custom());

    private Term Of(Expression formula) =>
        formula.Operation switch
        {
            Operation.Constant => Term.Constant(formula.Value),
            Operation.Variable => _costs[formula.Index],
            Operation.Sum => Term.Sum(Array.ConvertAll(formula.Terms, Of)),
            Operation.Product => formula.Terms.Select(Of).Aggregate((product, factor) => product.Times(_model, factor)),
            Operation.Power => Enumerable
                .Repeat(Of(formula.Terms[0]), formula.Index)
                .Aggregate((product, factor) => product.Times(_model, factor)),
            _ => Term.Extreme(_model, Array.ConvertAll(formula.Terms, Of), formula.Operation == Operation.Max),
        };

    /// <summary>A job's end in clock time: its end in working time, and each pause that lies before that.</summary>
    private IntVar Clock(IntVar end, Int64Value release)
    {
        if (_instance.Hours is not { } hours)
        {
            return end;
        }

        LinearExprBuilder paused = LinearExpr.NewBuilder().Add(end);
        for (int shift = 0; shift < hours.Opens.Length; shift++)
        {
            BoolVar reached = _model.NewBoolVar("");
            _model.Add(end <= hours.Done[shift].AsLong).OnlyEnforceIf(reached.Not());
            paused.AddTerm(reached, (hours.Opens[shift] - hours.ClockAt(hours.Done[shift])).AsLong);
        }

        IntVar clock = _model.NewIntVar(release.AsLong, Term.Fit(_instance.ClockHorizon.AsRational), "");
        _model.Add(clock >= paused);
        return clock;
    }

    private LinearExpr CostOf(Curve<Int64Value> curve, LinearExpr end)
    {
        Int64Value horizon = _instance.ClockHorizon;
        if (curve.Shape is null)
        {
            Int64Value knee = Int64Value.Max(curve.Knee, Int64Value.Zero);
            Term at = Term.Variable(_model, knee.AsRational, Int64Value.Max(knee, horizon).AsRational, 1);
            _model.Add(at.Expression >= end);
            return Polynomial([curve.Offset, curve.Slope, curve.Square], at);
        }

        PiecewiseShape<Int64Value> shape =
            curve.Shape as PiecewiseShape<Int64Value> ?? throw BeyondReachException.Custom();
        Term cost = Term.Variable(_model, curve.At(Int64Value.Zero).AsRational, curve.At(horizon).AsRational, 1);
        List<ILiteral> pieces = [];
        for (int piece = 0; piece < shape.Starts.Length; piece++)
        {
            (Int64Value from, Int64Value to) = (
                Int64Value.Max(Int64Value.Zero, shape.Starts[piece]),
                piece + 1 < shape.Starts.Length
                    ? Int64Value.Min(horizon, shape.Starts[piece + 1] - Int64Value.One)
                    : horizon
            );
            if (from <= to)
            {
                Term at = Term.Variable(_model, from.AsRational, to.AsRational, 1);
                pieces.Add(_model.NewBoolVar(""));
                _model.Add(at.Expression >= end).OnlyEnforceIf(pieces[^1]);
                _model
                    .Add(
                        cost.Expression >= Polynomial(shape.Polynomials[piece], at) + Term.Fit(curve.Offset.AsRational)
                    )
                    .OnlyEnforceIf(pieces[^1]);
            }
        }

        _model.AddExactlyOne(pieces);
        return cost.Expression;
    }

    private LinearExpr Polynomial(Int64Value[] coefficients, Term at)
    {
        List<Term> terms = [Term.Constant(coefficients[0].AsRational)];
        Term power = at;
        for (int degree = 1; degree <= Array.FindLastIndex(coefficients, coefficient => !coefficient.IsZero); degree++)
        {
            power = degree == 1 ? at : power.Times(_model, at);
            terms.Add(power.Times(_model, Term.Constant(coefficients[degree].AsRational)));
        }

        return Term.Sum([.. terms]).Expression;
    }
}
