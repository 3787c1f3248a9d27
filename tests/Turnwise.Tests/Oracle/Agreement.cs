namespace Turnwise.Tests.Oracle;

/// <summary>Holds the library's answers for one case to those of exhaustive search.</summary>
internal sealed class Agreement
{
    private readonly Case _case;
    private readonly Exhaustive _oracle;
    private readonly SolveOptions _options;
    private readonly List<Rational[]> _front;

    private Agreement(Case given, SolveOptions options)
    {
        (_case, _options) = (given, options);
        _oracle = new Exhaustive(given);
        given.AddLimits(_oracle.Front());
        _front = _oracle.Front();
    }

    /// <summary>Runs a test for each seed, and names the seed that fails.</summary>
    public static void ForSeeds(int count, Action<int> test)
    {
        for (int seed = 0; seed < count; seed++)
        {
            Shops.Explain($"Seed {seed} fails.", () => test(seed));
        }
    }

    public static string Show(IEnumerable<IEnumerable<Rational>> points) =>
        string.Join(" ", points.Select(point => $"({string.Join(", ", point.Select(ShowExactly))})"));

    public static void Require(Case given, SolveOptions options, bool settlesTies = true)
    {
        var agreement = new Agreement(given, options);
        agreement.OnFront();
        if (agreement._front.Count == 0)
        {
            agreement.OnInfeasibility();
            return;
        }

        agreement.OnOptimum(settlesTies);
        agreement.OnFairness(settlesTies);
        agreement.OnCheck();
    }

    private static string ShowExactly(Rational cost) =>
        cost.Denominator.IsOne ? $"{cost}" : $"{cost.Numerator}/{cost.Denominator}";

    private void OnFront()
    {
        Front front = Scheduler.Front(_case.Problem, _options);
        Assert.Equal(_front.Count == 0 ? Status.Infeasible : Status.Optimal, front.Status);
        Assert.Equal(Show(_front), Show(front.Points.Select(point => point.Costs.Values)));
        foreach (FrontPoint point in front.Points)
        {
            Schedule schedule = point.BuildSchedule();
            Assert.Equal(point.Costs, schedule.Costs);
            RequireReal(schedule);
        }
    }

    private void OnOptimum(bool settlesTies)
    {
        var objectives = _case.Objectives();
        Solution solution = SolveFor([.. objectives.Select(goal => goal.Objective)]);
        Rational[] best = _front.MinBy(
            costs => objectives.Select(goal => goal.At(costs)).ToArray(),
            Comparer<Rational[]>.Create(Exhaustive.Compare)
        )!;
        RequireBest(solution, [.. objectives.Select(goal => goal.At(best))], best, settlesTies);
    }

    private void OnFairness(bool settlesTies)
    {
        Func<Rational[], Rational?> regret = _oracle.Regret();
        Rational[] best = _front.Where(costs => regret(costs) is not null).MinBy(regret)!;
        RequireBest(SolveFor([Objective.Fair]), [regret(best)!.Value], best, settlesTies);
    }

    private Solution SolveFor(Objective[] objectives)
    {
        // Kept in the case, so that a failure shows them.
        _case.Problem = _case.Problem with { Objectives = objectives };
        return Scheduler.Solve(_case.Problem, _options);
    }

    private void RequireBest(Solution solution, Rational[] values, Rational[] costs, bool settlesTies)
    {
        Assert.Equal(Status.Optimal, solution.Status);
        Assert.Equal(values, solution.Objectives);
        Assert.Contains(Show([solution.Costs.Values]), (settlesTies ? [costs] : _front).Select(point => Show([point])));
        RequireReal(solution.Schedule);
    }

    private void RequireReal(Schedule schedule) => ScheduleAudit.RequireValid(_case, _oracle.Shop, schedule);

    private void OnCheck()
    {
        Verdict verdict = Scheduler.Check(_case.Problem, options: _options);
        Rational[] costs = [.. verdict.Costs.Values];

        // A plan that cannot run has no costs to beat.
        bool canRun = verdict.Violations.All(violation => violation.Rule != Rule.Deadlock);
        bool isBeaten = canRun && _front.Exists(point => Exhaustive.Dominates(point, costs));
        Assert.Equal(isBeaten, verdict.DominatedBy is not null);
        if (verdict.Violations.Count == 0)
        {
            RequireReal(verdict.Schedule);
            Assert.Equal(verdict.DominatedBy is null, verdict.IsNondominated);
        }

        if (verdict.DominatedBy is { } better)
        {
            Assert.True(Exhaustive.Dominates([.. better.Costs.Values], costs));
            Assert.Contains(_front, point => point.SequenceEqual(better.Costs.Values));
        }
    }

    private void OnInfeasibility()
    {
        Solution solution = Scheduler.Solve(_case.Problem, _options);
        Assert.Equal(Status.Infeasible, solution.Status);
        Assert.Empty(solution.Schedule);
        var audit = new ConflictAudit(_case, _oracle);
        audit.RequireLeastRemedies(solution);
        audit.RequireTrueConflict(solution.Conflict);
    }
}
