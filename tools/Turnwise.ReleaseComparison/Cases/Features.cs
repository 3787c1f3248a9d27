using System.Text.Json.Nodes;

namespace Turnwise.ReleaseComparison.Cases;

/// <summary>The costs, objectives and shop rules that can be added to a random problem.</summary>
internal static class Features
{
    private static readonly string[] Families = ["red", "white", "blue"];

    private static readonly string[] CostFormulas =
    [
        "w*max(0,C-d)^2",
        "max(C-d, 2*(C-d)) + p",
        "min(w*C, 3*d + C)",
        "0.5*(C-d)^3",
        "w*min(max(0,C-d), 10)",
    ];

    /// <summary>What the published algorithms cover.</summary>
    public static IReadOnlyList<Action<RandomProblem>> Published { get; } =
    [Maintenance, NamedCost, FormulaCost, JobFormulas, Limit, ClashingLimits, FormulaObjective];

    /// <summary>What the exact method covers. Focus comes first, since it renames the agents.</summary>
    public static IReadOnlyList<Action<RandomProblem>> Exact { get; } =
    [Focus, .. Published, Pieces, WearLimit, MissingDueDates, Deadlines, Precedence, Pins, Fair, Ranking];

    /// <summary>What makes a problem NP-hard.</summary>
    public static IReadOnlyList<Action<RandomProblem>> Hard { get; } =
    [Releases, Changeover, ChangeoverMatrix, MaintenanceOnChange, SummedCost];

    private static void Maintenance(RandomProblem problem)
    {
        int interval = problem.Random.Next(1, 6);
        problem.Settings["maintainEvery"] = interval;
        problem.Settings["maintenance"] = problem.Length(problem.Random.Next(1, 5));
        if (problem.Chance(0.3))
        {
            problem.Settings["sinceMaintenance"] = problem.Random.Next(interval + 2);
        }
    }

    public static void Releases(RandomProblem problem)
    {
        foreach (JsonObject job in problem.Jobs)
        {
            job["release"] = problem.Moment(problem.Random.Next((problem.TotalWork / 2) + 1));
        }
    }

    private static void Pieces(RandomProblem problem)
    {
        Maintenance(problem);
        problem.Settings["count"] = "pieces";
        problem.Settings["maintainEvery"] = problem.Random.Next(4, 20);
        foreach (JsonObject job in problem.Jobs)
        {
            job["quantity"] = problem.Random.Next(1, 12);
        }
    }

    private static void WearLimit(RandomProblem problem)
    {
        if (!problem.Settings.ContainsKey("maintainEvery"))
        {
            Maintenance(problem);
        }

        // Now and then it is below the interval, so that no schedule exists.
        int interval = problem.Settings["maintainEvery"]?.GetValue<int>() ?? 0;
        problem.Settings["wearLimit"] = Math.Max(1, interval + problem.Random.Next(-1, 5));
    }

    private static void NamedCost(RandomProblem problem) =>
        problem.Settings["cost"] = problem.OneOf("lateness", "completion", "tardiness");

    private static void FormulaCost(RandomProblem problem) =>
        problem.SetForAgent(problem.OneOf(problem.Agents), "cost", problem.OneOf(CostFormulas));

    private static void JobFormulas(RandomProblem problem)
    {
        foreach (JsonObject job in problem.FewJobs())
        {
            job["costFormula"] = problem.OneOf(CostFormulas);
        }
    }

    private static void SummedCost(RandomProblem problem)
    {
        string cost = problem.OneOf("total-tardiness", "total-completion", "late-jobs");
        problem.SetForAgent(problem.OneOf(problem.Agents), "cost", cost);
    }

    private static void MissingDueDates(RandomProblem problem)
    {
        foreach (JsonObject job in problem.FewJobs())
        {
            job.Remove("due");
        }
    }

    private static void Limit(RandomProblem problem)
    {
        int limit = problem.Random.Next(problem.TotalWork / 2, 3 * problem.TotalWork);
        problem.SetForAgent(problem.OneOf(problem.Agents), "limit", problem.Length(limit));
    }

    private static void ClashingLimits(RandomProblem problem)
    {
        foreach (string agent in problem.Agents)
        {
            problem.SetForAgent(agent, "limit", problem.Length(problem.Random.Next(3 * problem.TotalWork / 2)));
        }
    }

    private static void Focus(RandomProblem problem)
    {
        if (problem.Agents.Length > 1)
        {
            string agent = problem.OneOf(problem.Agents);
            problem.Settings["focus"] = RandomProblem.ArrayOf([agent]);
            problem.Agents = [agent, "Others"];
        }
    }

    private static void FormulaObjective(RandomProblem problem)
    {
        string first = $"[{problem.Agents[0]}]";
        string last = $"[{problem.Agents[^1]}]";
        string all = string.Join(", ", problem.Agents.Select(agent => $"[{agent}]"));
        string objective = problem.OneOf(
            $"2*{first} + 0.5*{last}",
            $"max({all})",
            $"{first}^2 + {last}^2",
            $"({first} + 1)*({last} + 2)",
            $"min({first}, 3*{last}) + f1",
            last
        );
        problem.Settings["objective"] = RandomProblem.ArrayOf([objective]);
    }

    private static void Fair(RandomProblem problem) => problem.Settings["objective"] = RandomProblem.ArrayOf(["fair"]);

    private static void Ranking(RandomProblem problem)
    {
        string[] ranked = ["sum", .. problem.Agents.Select(agent => $"[{agent}]")];
        problem.Random.Shuffle(ranked);
        problem.Settings["objective"] = RandomProblem.ArrayOf(ranked);
    }

    private static void Deadlines(RandomProblem problem)
    {
        foreach (JsonObject job in problem.FewJobs())
        {
            job["deadline"] = problem.Moment(problem.Random.Next(problem.TotalWork / 5, problem.TotalWork + 1));
        }
    }

    private static void Precedence(RandomProblem problem)
    {
        for (int job = 1; job < problem.Jobs.Count; job++)
        {
            if (problem.Chance(0.3))
            {
                string predecessor = RandomProblem.IdOf(problem.Random.Next(job));
                problem.Jobs[job]["after"] = RandomProblem.ArrayOf([predecessor]);
            }
        }
    }

    private static void Pins(RandomProblem problem)
    {
        IEnumerable<string> ids = problem.FewJobs().Select(job => $"{job["id"]}");
        problem.Settings["first"] = RandomProblem.ArrayOf(ids.Distinct());
    }

    private static void Changeover(RandomProblem problem)
    {
        AssignFamilies(problem);
        problem.Settings["changeover"] = problem.Length(problem.Random.Next(1, 5));
    }

    private static void ChangeoverMatrix(RandomProblem problem)
    {
        AssignFamilies(problem);
        var matrix = new JsonObject();
        foreach (string from in Families)
        {
            var row = new JsonObject();
            foreach (string to in Families.Except([from]))
            {
                row[to] = problem.Length(problem.Random.Next(7));
            }

            matrix[from] = row;
        }

        problem.Settings["changeovers"] = matrix;
    }

    private static void MaintenanceOnChange(RandomProblem problem)
    {
        AssignFamilies(problem);
        problem.Settings["maintainOnChange"] = true;
        problem.Settings["maintenance"] = problem.Length(problem.Random.Next(1, 5));
    }

    private static void AssignFamilies(RandomProblem problem)
    {
        foreach (JsonObject job in problem.Jobs)
        {
            job["family"] = problem.OneOf(Families);
        }
    }
}
