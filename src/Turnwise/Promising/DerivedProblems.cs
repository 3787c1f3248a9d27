using Turnwise.Formulas;
using Turnwise.Problems;

namespace Turnwise.Promising;

/// <summary>
/// The problems that a promise hands to the ordinary solvers. All have the machines of the order's problem, by the same
/// numbers, and those with the order in them have its jobs by the same numbers too.
/// </summary>
internal sealed class DerivedProblems(PromisedOrder order)
{
    private const string OwnAgentName = "promised order";

    private readonly ResolvedProblem _problem = order.Problem;
    private readonly Problem _stated = order.Problem.Stated;

    /// <summary>The jobs are <see cref="PromisedOrder.OtherJobs"/>, without their links to the order.</summary>
    public ResolvedProblem WithoutOrder()
    {
        HashSet<string> names = [order.Job.Id, .. order.Steps.Select(step => _problem.Jobs[step].Name)];
        Job[] jobs = Array.ConvertAll(order.OtherJobs, job => _problem.Jobs[job]);
        if (_stated.List.HasOrderRules)
        {
            jobs = Array.ConvertAll(jobs, job =>
                job.After.Any(names.Contains) ? job with { After = [.. job.After.Where(IsKept)] } : job
            );
        }

        // Rules about families are refused where no job states one.
        if (order.Steps.Any(step => _problem.Jobs[step].Family is not null) && jobs.All(job => job.Family is null))
        {
            jobs[0] = jobs[0] with { Family = "" };
        }

        Problem problem = WithJobs(jobs, _problem.Limits) with
        {
            First = [.. _stated.First.Where(IsKept)],
            Running = [.. _stated.Running.Where(IsKept)],
            Frozen = _stated.Frozen with { Names = [.. _stated.Frozen.Names.Where(IsKept)] },
            UncostedOrder = null,
        };
        return new ResolvedProblem(problem);

        bool IsKept(string name) => !names.Contains(name);
    }

    /// <summary>For the best plan, by the problem's objectives, that keeps some terms.</summary>
    public ResolvedProblem ForBestPlan(Terms terms) => new(Under(terms) with { Previous = [], Then = [] });

    /// <summary>The same, and then the best by the problem's further measures.</summary>
    public ResolvedProblem ForMeasures(Terms terms) => new(Under(terms));

    /// <summary>The order is an agent of its own, whose cost is its end and the only objective.</summary>
    public ResolvedProblem ForEarliestEnd(Terms terms)
    {
        string ownAgent = OwnAgentName;
        while (_stated.List.Agents.Contains(ownAgent))
        {
            ownAgent += "'";
        }

        Job[] jobs = JobsUnder(terms);
        GiveOrderTo(ownAgent, jobs);
        jobs[order.LastStep] = jobs[order.LastStep] with { Cost = null, Weight = 1 };
        Problem problem = WithJobs(jobs, terms.Limits, ownAgent) with
        {
            Cost = Cost.Completion,
            Objectives = [Objective.Parse($"[{ownAgent}]")],
            Previous = [],
            Then = [],
            UncostedOrder = null,
        };
        return new ResolvedProblem(problem);
    }

    private Problem Under(Terms terms)
    {
        Job[] jobs = JobsUnder(terms);

        // An agent with no other order is left out, since the search for two agents is far quicker than that for three.
        int[] agentOf = _problem.Agents.OfJob;
        if (!order.IsAlone && order.OtherJobs.All(job => agentOf[job] != agentOf[order.LastStep]))
        {
            GiveOrderTo(jobs[order.OtherJobs[0]].Agent, jobs);
        }

        return WithJobs(jobs, terms.Limits);
    }

    private void GiveOrderTo(string agent, Job[] jobs)
    {
        foreach (int step in order.Steps)
        {
            jobs[step] = jobs[step] with { Agent = agent };
        }
    }

    private Job[] JobsUnder(Terms terms)
    {
        Job[] jobs = [.. _problem.Jobs];
        for (int job = 0; job < jobs.Length; job++)
        {
            if (terms.Deadlines[job] is { } deadline && !(jobs[job].Deadline <= deadline))
            {
                jobs[job] = WithFixedCost(job) with { Deadline = deadline };
            }
        }

        return jobs;
    }

    /// <summary>A custom cost may read any of a job's properties, so it goes on seeing the job as it was.</summary>
    private Job WithFixedCost(int index)
    {
        Job job = _problem.Jobs[index];
        Cost cost = _problem.CostOf(index);
        return cost.Shape == CostShape.Custom
            ? job with
            {
                Cost = Cost.Custom((_, end) => cost.At(job, end), cost.Step),
            }
            : job;
    }

    /// <summary>The problem with other jobs, and without the settings of agents that these leave no job.</summary>
    /// <param name="jobs">The jobs.</param>
    /// <param name="limits">By the agents' numbers in the order's problem.</param>
    /// <param name="newAgent">An agent that no focus may merge with others.</param>
    private Problem WithJobs(Job[] jobs, Rational?[] limits, string? newAgent = null)
    {
        var list = new JobList(jobs);
        string[] focus = FocusAmong(list.Agents, newAgent);
        if (_stated.Focus.Count > 0 && focus.Length == 0)
        {
            list = new JobList(jobs.Select(job => job with { Agent = Agents.Others }));
        }

        Dictionary<string, Cost> costsByName = [];
        Dictionary<string, Rational> limitsByName = [];
        foreach (string name in Agents.Of(list, focus).Names)
        {
            if (_problem.Agents.FindExactly(name) is int agent)
            {
                costsByName[name] = _problem.AgentCosts[agent];
                if (limits[agent] is { } limit)
                {
                    limitsByName[name] = limit;
                }
            }
        }

        return _stated with
        {
            List = list,
            Focus = focus,
            AgentCosts = costsByName,
            Limits = limitsByName,
            Objectives = [.. _stated.Objectives.Select(Translate)],
            Machines = ListMachines(),
        };
    }

    private string[] FocusAmong(string[] agents, string? newAgent)
    {
        if (_stated.Focus.Count == 0)
        {
            return [];
        }

        Agents listed = Agents.Of(_stated.List, []);
        HashSet<string> keyAgents =
        [
            .. _stated.Focus.Select(name => listed.Names[listed.Require(name, nameof(Problem.Focus))]),
        ];
        return Array.FindAll(agents, name => keyAgents.Contains(name) || name == newAgent);
    }

    /// <summary>A machine that only the order names must not go with it.</summary>
    private IReadOnlyList<ShopMachine> ListMachines() =>
        _stated.Machines.Count > 0
            ? _stated.Machines
            : [.. _problem.MachineList.Names.Select(name => new ShopMachine(name))];

    /// <summary>The same objective among other agents. One that is gone costs 0, and f1 stays who it was.</summary>
    private Objective Translate(Objective objective, int rank)
    {
        if (objective == Objective.Sum || _problem.Objectives[rank].Goal is not { } goal)
        {
            return objective;
        }

        return Objective.OfGoal(goal.Text, agents =>
        {
            Expression[] costs = Array.ConvertAll(_problem.Agents.Names, name =>
                agents.FindExactly(name) is int agent ? Expression.Variable(agent) : Expression.Constant(0)
            );
            return goal.Formula is { } formula
                ? Goal.OfFormula(goal.Text, formula.Substitute(costs), agents.Count)
                : Goal.OfFunction(
                    goal.Text,
                    own => goal.At([.. costs.Select(cost => cost.Evaluate(own))]),
                    agents.Count
                );
        });
    }
}
