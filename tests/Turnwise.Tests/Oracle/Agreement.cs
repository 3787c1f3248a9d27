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
        given.AddLimits(new Exhaustive(given).Front());
        _oracle = new Exhaustive(given);
        _front = _oracle.Front();
    }

    /// <summary>Runs a test for each seed, and names the seed that fails.</summary>
    public static void ForSeeds(int count, Action<int> test)
    {
        for (int seed = 0; seed < count; seed++)
        {
            try
            {
                test(seed);
            }
            catch (Exception fault)
            {
                throw new InvalidOperationException($"Seed {seed} fails.", fault);
            }
        }
    }

    public static string Show(IEnumerable<IEnumerable<Rational>> points) =>
        string.Join(
            " ",
            points.Select(point =>
                $"({string.Join(", ", point.Select(cost => cost.Denominator.IsOne ? $"{cost}" : $"{cost.Numerator}/{cost.Denominator}"))})"
            )
        );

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
        Solution solution = Scheduler.Solve(
            _case.Problem with
            {
                Objectives = [.. objectives.Select(goal => goal.Objective)],
            },
            _options
        );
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
        RequireBest(
            Scheduler.Solve(_case.Problem with { Objectives = [Objective.Fair] }, _options),
            [regret(best)!.Value],
            best,
            settlesTies
        );
    }

    private void RequireBest(Solution solution, Rational[] values, Rational[] costs, bool settlesTies)
    {
        Assert.Equal(Status.Optimal, solution.Status);
        Assert.Equal(values, solution.Objectives);
        Assert.Contains(Show([solution.Costs.Values]), (settlesTies ? [costs] : _front).Select(point => Show([point])));
        RequireReal(solution.Schedule);
    }

    /// <summary>Some order of the oracle's has just these ends and costs.</summary>
    private void RequireReal(Schedule schedule)
    {
        Rational[] ends = [.. _case.Problem.Jobs.Select(job => schedule.Single(entry => entry.Job == job).End)];
        Assert.Contains(_oracle.All, outcome =>
            outcome.Ends.SequenceEqual(ends) && outcome.Costs.SequenceEqual(schedule.Costs.Values)
        );
    }

    private void OnCheck()
    {
        Verdict verdict = Scheduler.Check(_case.Problem, options: _options);
        Rational[] costs = [.. verdict.Costs.Values];
        Assert.Equal(_front.Exists(point => Exhaustive.Dominates(point, costs)), verdict.DominatedBy is not null);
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
        IReadOnlyDictionary<string, Rational> limits = _case.Problem.Limits;
        Assert.Equal(
            _case
                .Agents.Index()
                .Where(agent => limits.ContainsKey(agent.Item))
                .Select(agent =>
                    (
                        agent.Item,
                        _oracle
                            .Within(limits.Where(limit => limit.Key != agent.Item).ToDictionary())
                            .Min(outcome => (Rational?)outcome.Costs[agent.Index])
                    )
                )
                .Where(remedy => remedy.Item2 is not null),
            solution.Remedies.Select(remedy => (remedy.Agent, (Rational?)remedy.Limit))
        );

        IReadOnlyList<Job> jobs = solution.Conflict!.Jobs;
        if (jobs.Count == 0)
        {
            Assert.Contains("in any order", solution.Conflict.Message, StringComparison.Ordinal);
        }
        else if (
            !_case.Kinds.Values.Any(kind => kind.Summed)
            && _case.Problem.WearLimit is null
            && !solution.Conflict.Message.Contains("yet it is pinned", StringComparison.Ordinal)
        )
        {
            Assert.Empty(new Exhaustive(_case, jobs).Within(limits));

            // A job that shortens a changeover may be named although the rest has no schedule without it.
            Assert.All(HasShortcut() ? [] : jobs, spare =>
                Assert.NotEmpty(new Exhaustive(_case, jobs.Except([spare])).Within(limits))
            );
        }
    }

    private bool HasShortcut()
    {
        string[] families = [.. _case.Problem.Jobs.Select(job => job.Family).Distinct()];
        return families.Any(from =>
            families.Any(way => families.Any(to => Time(from, way) + Time(way, to) < Time(from, to)))
        );

        Rational Time(string from, string to) =>
            from == to ? 0 : _case.Problem.Changeovers.GetValueOrDefault((from, to), _case.Problem.Changeover);
    }
}
