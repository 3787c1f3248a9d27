using Google.OrTools.Sat;
using Turnwise.Solvers;

namespace Turnwise.OrTools;

/// <summary>Puts together the model for a goal or for a measure, and solves it.</summary>
internal static class PlanModels
{
    /// <exception cref="UnsupportedModelException">The task is beyond CP-SAT.</exception>
    public static ProverResult Minimise(ProverTask task)
    {
        var model = new CpModel();
        var shop = new ShopModel(model, task.Decoder, task.Hint);
        var costs = new CostModel(model, task.Decoder.Problem, shop.ClockEnd, task.Box);
        foreach (GoalCap cap in task.Caps)
        {
            costs.ExpressionOf(cap.Goal).AddUpperBound(model, cap.Most);
        }

        ScaledExpression goal = costs.ExpressionOf(task.Goal);
        model.Minimize(goal.AsVariable(model));
        var run = new CpSatRun(model, task.Budget)
        {
            Offer = values => task.Offer(shop.ReadPlan(values)),
            IsSettled = bound => task.IsSettled(bound / goal.Scale),
        };
        return ResultOf(run.Solve(), shop, goal.Scale);
    }

    /// <inheritdoc cref="Minimise(ProverTask)"/>
    public static ProverResult Minimise(MeasureTask task)
    {
        var model = new CpModel();
        var shop = new ShopModel(model, task.Decoder, task.Hint);

        // It holds the agents' costs within the box.
        _ = new CostModel(model, task.Decoder.Problem, shop.ClockEnd, task.Box);
        var measures = new MeasureModel(model, task.Decoder, shop);
        IntVar[] values = [.. task.Caps.Select(cap => measures.Add(cap.Measure, cap.Most))];
        model.Minimize(values[^1]);
        var run = new CpSatRun(model, task.Budget) { Offer = solution => task.Offer(shop.ReadPlan(solution)) };
        return ResultOf(run.Solve(), shop, scale: 1);
    }

    private static ProverResult ResultOf(CpSatAnswer answer, ShopModel shop, Rational scale) =>
        new()
        {
            Plan = answer.Values is { } values ? shop.ReadPlan(values) : null,
            Bound = answer.Bound / scale,
            IsInfeasible = answer.Status == CpSolverStatus.Infeasible,
            Obstacle = answer.Status == CpSolverStatus.ModelInvalid ? SolverMessages.NumbersTooLargeForProver() : null,
        };
}
