using Turnwise.Jobs;
using Turnwise.Machine;
using Turnwise.Messages;
using Turnwise.Objectives;

namespace Turnwise;

/// <summary>Why a model is solved. The library's own questions need less than a user's, and the rest can take long.</summary>
internal enum Purpose
{
    Answer,

    /// <summary>To find what beats an order. No schedule needs no explanation.</summary>
    Rival,

    /// <summary>To learn whether any schedule exists.</summary>
    Existence,
}

/// <summary>A problem whose settings have been checked against its jobs, with names turned into numbers.</summary>
internal sealed class ResolvedProblem
{
    public ResolvedProblem(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        Problem = problem;
        Jobs = problem.List.All;
        Agents = new Agents(problem.List, problem.Focus);
        Precedence = new Precedence(problem.List, problem.First);
        Wear = new Wear(problem);
        Families = Families.Of(problem);

        AgentCosts = new Cost[Agents.Count];
        Array.Fill(
            AgentCosts,
            problem.Cost ?? (problem.List.HasDue ? Cost.Tardiness : Cost.Completion),
            0,
            AgentCosts.Length
        );
        foreach ((string agent, Cost cost) in problem.AgentCosts)
        {
            AgentCosts[Agents.Require(agent, nameof(Problem.AgentCosts))] = cost;
        }

        Limits = new Rational?[Agents.Count];
        if (problem.HasLimits)
        {
            SetLimits();
        }

        Goals = new Goal?[Math.Max(1, problem.Objectives.Count)];
        for (int rank = 0; rank < Goals.Length; rank++)
        {
            Goals[rank] = Goal.Bind(problem.Objectives.Count == 0 ? Objective.Sum : problem.Objectives[rank], Agents);
        }

        Rational work = 0,
            lastRelease = 0;
        for (int job = 0; job < Jobs.Length; job++)
        {
            work += Jobs[job].Duration;
            lastRelease = Rational.Max(lastRelease, Jobs[job].Release ?? 0);
            LeftOut += CostOf(job).Counts(Jobs[job]) ? 0 : 1;
        }

        HasReleases = lastRelease.Sign > 0;
        long extraStops = Families is { MaintainOnChange: true } || (HasReleases && Wear.HasInterval) ? Jobs.Length : 0;
        work += (Wear.Length * (Wear.Stops(Wear.Total) + extraStops)) + ((Families?.Longest ?? 0) * (Jobs.Length - 1));
        Hours = OpenHours.Of(problem.Calendar, lastRelease, work);
        Horizon = Hours is null ? lastRelease + work : Hours.Closes[^1];
        if (problem.Calendar?.TryDateOf(Horizon, out _) == false)
        {
            throw OpenHours.TooLong();
        }

        AddIf(HasReleases, "release times");
        AddIf(Families?.Longest.Sign > 0, "changeovers");
        AddIf(Families is { MaintainOnChange: true }, "maintenance at each change of family");
        AddIf(Array.Exists(AgentCosts, cost => cost.IsSummed), "summed costs");
    }

    public Problem Problem { get; }

    public Job[] Jobs { get; }

    public Agents Agents { get; }

    public Cost[] AgentCosts { get; }

    public Rational?[] Limits { get; }

    /// <summary>The objectives by rank. Null stands for <see cref="Objective.Fair"/>, whose scale only a search can find.</summary>
    public Goal?[] Goals { get; }

    public Precedence Precedence { get; }

    public Wear Wear { get; }

    public Families? Families { get; }

    public OpenHours? Hours { get; }

    public bool HasReleases { get; }

    /// <summary>No job ends later than this, in any order.</summary>
    public Rational Horizon { get; }

    /// <summary>The number of jobs whose cost needs a due date that they lack.</summary>
    public int LeftOut { get; }

    /// <summary>The features that put the problem beyond the exact method.</summary>
    public List<string> HardFeatures { get; } = [];

    public bool IsHard => HardFeatures.Count > 0;

    /// <summary>An order that the local search should try first.</summary>
    public Schedule? Start { get; init; }

    public Purpose Purpose { get; init; }

    public Cost CostOf(int job) => Jobs[job].Cost ?? AgentCosts[Agents.Of[job]];

    /// <summary>A time as the user would write it.</summary>
    public string WriteTime(Rational time) =>
        Problem.Calendar is { } calendar && calendar.TryDateOf(time, out DateTime date)
            ? ShopCalendar.Write(date)
            : time.ToString();

    /// <summary>What the user should know about how the problem was understood.</summary>
    public List<string> Notices()
    {
        List<string> notices = [];
        if (LeftOut > 0)
        {
            notices.Add(
                LeftOut == 1
                    ? "1 job has no due date, so it is left out of its agent's cost."
                    : $"{Phrases.Number(LeftOut)} jobs have no due date, so they are left out of their agents' costs."
            );
        }

        if (
            Problem.HasChangeoverMatrix
            && Problem.Changeover.IsZero
            && (Families is null ? Jobs.DistinctBy(job => job.Family).Skip(1).Any() : Families.Unlisted > 0)
        )
        {
            notices.Add(
                "The changeover matrix does not give a time for every change between the list's families. Those changes take no time."
            );
        }

        return notices;
    }

    private void SetLimits()
    {
        foreach ((string name, Rational limit) in Problem.Limits)
        {
            int agent = Agents.Require(name, nameof(Problem.Limits));
            Limits[agent] = Rational.Min(limit, Limits[agent] ?? limit);
        }
    }

    private void AddIf(bool present, string feature)
    {
        if (present)
        {
            HardFeatures.Add(feature);
        }
    }
}
