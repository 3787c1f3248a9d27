using Turnwise.Messages;
using Turnwise.Numbers;
using Turnwise.Solvers;

namespace Turnwise.Promising;

/// <summary>One call for a promise: the baseline, and the offers against it or the reason for none.</summary>
internal sealed class PromiseRun<T>
    where T : struct, IInteger<T>
{
    private readonly SolverContext<T> _context;
    private readonly PromisedOrder _order;
    private readonly Solver _solve;
    private readonly OfferKind[] _kinds;
    private readonly Stages _stages;

    public PromiseRun(SolverContext<T> context, PromisedOrder order, Solver solve)
    {
        _context = context;
        _order = order;
        _solve = solve;
        IReadOnlyList<OfferKind> asked = context.Options.OfferKinds;
        _kinds = Array.FindAll(Enum.GetValues<OfferKind>(), kind => asked.Count == 0 || asked.Contains(kind));
        _stages = new Stages(context.Budget, order, _kinds);
    }

    private List<Message> Notices => _context.Notices;

    /// <summary>For a problem without a structural conflict.</summary>
    public Promise FindOffers()
    {
        SolverOutcome<Baseline> baseline = FindBaseline();
        var searches = new PlanSearches<T>(_context.Problem, _order, baseline.Found, _solve, _context.Options);
        var search = new OfferSearch<T>(_order, searches, _stages);
        IReadOnlyDictionary<OfferKind, Finding> findings = search.Run(_kinds, baseline.Found);
        var builder = new PromiseBuilder(_order, _kinds, baseline, Notices);
        return search.AnyPlan is { IsInfeasible: true }
            ? builder.WithoutPlan(Explain())
            : builder.Build(findings, search.AnyPlan);
    }

    /// <summary>For a problem that is known to have no plan.</summary>
    public Promise ExplainWhyNone() =>
        new PromiseBuilder(_order, _kinds, FindBaseline(), Notices).WithoutPlan(Explain());

    private SolverOutcome<Baseline> FindBaseline() =>
        new BaselineFinder(_order, _solve, Notices).Find(new SolveRequest(_context.Options, _stages.NextForBaseline()));

    private Solution Explain() => _solve(_order.Problem, new SolveRequest(_context.Options, _stages.Rest()));
}
