namespace Turnwise.Tests.Oracle;

/// <summary>A cost as the library takes it, beside the same cost written out by hand.</summary>
internal sealed record Kind(
    Cost Cost,
    bool NeedsDue,
    Func<Rational, Rational, Rational, Rational, Rational> At,
    bool Summed = false
)
{
    public static readonly Kind Tardiness = new(Cost.Tardiness, true, (c, p, d, w) => w * Rational.Max(0, c - d));

    public static readonly Kind[] Linear =
    [
        Tardiness,
        new(Cost.Lateness, true, (c, p, d, w) => w * (c - d)),
        new(Cost.Completion, false, (c, p, d, w) => w * c),
    ];

    public static readonly Kind[] Formulas =
    [
        new(Cost.Parse("w*max(0,C-d)^2"), true, (c, p, d, w) => c > d ? w * (c - d) * (c - d) : 0),
        new(Cost.Parse("0.5*C^2 + w*C - 3*p"), false, (c, p, d, w) => (c * c / 2) + (w * c) - (3 * p)),
        new(Cost.Parse("(C-d)^3"), true, (c, p, d, w) => (c - d) * (c - d) * (c - d)),
        new(Cost.Parse("min(w*C, 20) + max(C-d, 2*(C-d)-3)"), true, (c, p, d, w) =>
            Rational.Min(w * c, 20) + Rational.Max(c - d, (2 * (c - d)) - 3)
        ),
        new(Cost.Parse("max(4.5, 3*(C-p))"), false, (c, p, d, w) => Rational.Max(4.5m, 3 * (c - p))),
        new(Cost.Parse("w"), false, (c, p, d, w) => w),
        new(
            Cost.Custom(
                (job, c) =>
                    c > 9 ? job.Weight + 5
                    : c > 4 ? 2
                    : 0,
                step: 0.05m
            ),
            false,
            (c, p, d, w) =>
                c > 9 ? w + 5
                : c > 4 ? 2
                : 0
        ),
    ];

    public static readonly Kind[] Sums =
    [
        Tardiness with
        {
            Cost = Cost.TotalTardiness,
            Summed = true,
        },
        new(Cost.TotalCompletion, false, (c, p, d, w) => w * c, true),
        new(Cost.LateJobs, true, (c, p, d, w) => c > d ? w : 0, true),
    ];
}

[Flags]
public enum Having
{
    Nothing = 0,
    Formulas = 1,
    Decimals = 2,
    Huge = 4,
    Deadlines = 8,
    Precedence = 16,
    Pieces = 32,
    Shifts = 64,
    ManyAgents = 128,
    Releases = 256,
    Changeovers = 512,
    Sums = 1024,
    ShopRules = Deadlines | Precedence | Pieces | Shifts | ManyAgents,
    Hard = Releases | Changeovers | Sums,
}

/// <summary>A seeded random problem, with what the oracle needs to know of it.</summary>
internal sealed class Case
{
    private readonly Random _random;
    private readonly Having _with;

    public Case(int seed, Having with, int fewest = 1, int most = 6, int mostAgents = 5)
    {
        (_random, _with) = (new Random(seed), with);
        int count = _random.Next(fewest, most + 1),
            agents = Has(Having.ManyAgents) ? _random.Next(2, mostAgents + 1)
            : _random.Next(8) == 0 ? 1
            : 2;
        int longest = count < 10 ? 6
            : _random.Next(2) == 0 ? 8
            : 100,
            span = count * longest / 2 * (Has(Having.Shifts) ? 2 : 1);
        Rational scale = Has(Having.Huge) ? Rational.Parse(Pick(["1e9", "1e17", "3e40"])) : 1;
        bool undated = _random.Next(5) == 0;
        List<Job> jobs = [];
        for (int j = 0; j < count; j++)
        {
            Kind? own = Has(Having.Formulas) && _random.Next(5) == 0 ? Pick(Kind.Formulas) : null;
            jobs.Add(
                new Job(
                    $"j{j}",
                    "ABCDE"[_random.Next(agents)].ToString(),
                    Number(0, longest, scale),
                    undated && _random.Next(4) == 0 ? null : Number(-2, span, scale),
                    Number(0, 4, 1)
                )
                {
                    Cost = own?.Cost,
                    Deadline =
                        Has(Having.Deadlines) && _random.Next(4) == 0 ? Number(span * 2 / 3, span * 2, scale) : null,
                    After =
                        Has(Having.Precedence) && j > 0 && _random.Next(3) == 0
                            ? [$"j{_random.Next(j)}", $"j{_random.Next(j)}"]
                            : [],
                    Quantity = _random.Next(1, 5),
                    Release = Has(Having.Releases) ? Number(-2, span, scale) : null,
                    Family = Has(Having.Changeovers) ? Pick(["red", "white", "blue"]) : null,
                }
            );
        }

        Job[] shuffled = [.. jobs];
        _random.Shuffle(shuffled);
        Problem = Machine(new Problem(shuffled), scale);
        Problem =
            Has(Having.ManyAgents) && _random.Next(6) == 0 ? Problem with { Focus = [Pick(shuffled).Agent] } : Problem;
        AssignCosts(() =>
            Pick(
                Has(Having.Sums) && _random.Next(3) > 0 ? Kind.Sums
                : Has(Having.Formulas) && _random.Next(3) > 0 ? Kind.Formulas
                : Kind.Linear
            )
        );
    }

    /// <summary>A case for a problem from another generator, with a cost drawn for each agent.</summary>
    public Case(Problem problem, Random random, Func<Kind> drawCost)
    {
        _random = random;
        Problem = problem;
        AssignCosts(drawCost);
    }

    public Problem Problem { get; set; }

    /// <summary>For further choices that follow from the case's seed.</summary>
    public Random Random => _random;

    public string[] Agents { get; private set; }

    public Dictionary<string, Kind> Kinds { get; private set; }

    /// <summary>Whether the machine works in the hour that starts at a time.</summary>
    public Func<int, bool>? IsOpen { get; private set; }

    public bool HasCustomObjectives { get; init; } = true;

    /// <summary>The id of an order that counts in no agent's cost.</summary>
    public string UncostedOrder { get; set; }

    /// <summary>A case with the same costs, for a problem with the same jobs or fewer.</summary>
    public Case For(Problem problem)
    {
        var copy = (Case)MemberwiseClone();
        copy.Problem = problem;
        copy.Agents = [.. problem.Jobs.Select(AgentOf).Distinct()];
        return copy;
    }

    public string AgentOf(Job job) =>
        Problem.Focus.Count == 0 || Problem.Focus.Contains(job.Agent) ? job.Agent : "Others";

    public Rational? CostOf(Job job, Rational end)
    {
        Kind kind = job.Cost is null ? Kinds[AgentOf(job)] : Kind.Formulas.Single(own => own.Cost == job.Cost);
        bool isLeftOut = job.Id == UncostedOrder || (kind.NeedsDue && job.Due is null);
        return isLeftOut ? null : kind.At(end, job.Duration, job.Due ?? 0, job.Weight);
    }

    public bool IsWithinLimits(Rational[] costs) =>
        Problem.Limits.All(limit => costs[Array.IndexOf(Agents, limit.Key)] <= limit.Value);

    /// <summary>
    /// Limits some agents to about what they cost in some schedule, so that limits bind and often clash.
    /// </summary>
    public void AddLimits(IReadOnlyList<Rational[]> costs) =>
        Problem = Problem with
        {
            Limits = Agents
                .Index()
                .Where(_ => costs.Count > 0 && _random.Next(3) == 0)
                .ToDictionary(
                    agent => agent.Item,
                    agent => costs[_random.Next(costs.Count)][agent.Index] + Pick<Rational>([0, 0, 0, 1, -1, -0.3m])
                ),
        };

    /// <summary>Objectives that rise everywhere, each beside the same written out by hand.</summary>
    public List<(Objective Objective, Func<Rational[], Rational> At)> Objectives() =>
        [
            .. Enumerable
                .Range(0, _random.Next(4) == 0 ? 2 : 1)
                .Select(_ =>
                {
                    int one = _random.Next(Agents.Length),
                        other = _random.Next(Agents.Length);
                    (string a, string b) = (Agents[one], $"f{other + 1}");
                    return Pick<(Objective, Func<Rational[], Rational>)>([
                        (Objective.Sum, costs => costs.Aggregate((sum, cost) => sum + cost)),
                        (Objective.Sum, costs => costs.Aggregate((sum, cost) => sum + cost)),
                        (Objective.Parse(a), costs => costs[one]),
                        (Objective.Parse($"max({a}, 5)"), costs => Rational.Max(costs[one], 5)),
                        (Objective.Parse($"2*{a} + 0.5*{b} - 7"), costs => (2 * costs[one]) + (costs[other] / 2) - 7),
                        (Objective.Parse($"max({string.Join(", ", Agents)})"), costs => costs.Max()),
                        (Objective.Parse($"max(3*{a}, {b} + 2)"), costs =>
                            Rational.Max(3 * costs[one], costs[other] + 2)
                        ),
                        (Objective.Parse($"min({a}, {b})"), costs => Rational.Min(costs[one], costs[other])),
                        (Objective.Parse($"max(0,{a})^2 + {b}"), costs =>
                            (costs[one] > 0 ? costs[one] * costs[one] : 0) + costs[other]
                        ),
                        (
                            HasCustomObjectives
                                ? Objective.Custom(costs => costs[a] + (3 * costs[Agents[other]]))
                                : Objective.Parse($"{a} + 3*{b}"),
                            costs => costs[one] + (3 * costs[other])
                        ),
                    ]);
                }),
        ];

    private void AssignCosts(Func<Kind> drawCost)
    {
        Agents = [.. Problem.Jobs.Select(AgentOf).Distinct()];
        Kinds = Agents.ToDictionary(agent => agent, _ => drawCost());
        Problem = Problem with { AgentCosts = Kinds.ToDictionary(kind => kind.Key, kind => kind.Value.Cost) };
    }

    private Problem Machine(Problem problem, Rational scale)
    {
        if (_random.Next(4) > 0)
        {
            problem = problem with
            {
                MaintainEvery = _random.Next(1, 4),
                Maintenance = Number(0, 8, scale),
                WearLimit = _random.Next(8) == 0 ? _random.Next(2, 7) : null,
            };
        }

        if (Has(Having.Pieces))
        {
            problem = problem with
            {
                Count = Pick([WearCount.Pieces, WearCount.Pieces, WearCount.Jobs]),
                SinceMaintenance = _random.Next(5),
                MaintainEvery = problem.MaintainEvery * 2,
            };
        }

        if (Has(Having.Precedence) && _random.Next(4) == 0)
        {
            problem = problem with
            {
                First = [.. new[] { Pick(problem.Jobs).Id, "j0" }.Distinct().Reverse().Skip(_random.Next(2))],
            };
        }

        if (Has(Having.Changeovers))
        {
            problem = problem with
            {
                Changeover = Number(0, 3, scale),
                Changeovers = new Dictionary<(string, string), Rational>
                {
                    [("red", "white")] = Number(0, 9, scale),
                    [("blue", "red")] = Number(0, 2, scale),
                },
                MaintainOnChange = problem.Maintenance is not null && _random.Next(3) == 0,
            };
        }

        if (Has(Having.Shifts))
        {
            var monday = new DateTime(2026, 3, 2);
            (int start, int closed) = (_random.Next(24 * 7), _random.Next(30));
            IsOpen = time =>
                (time < closed || time >= closed + 5)
                && (start + time) is var hour
                && (
                    (hour / 24 % 7 < 6 && hour % 24 is (>= 8 and < 12) or (>= 13 and < 17)) || hour % 24 is >= 22 or < 3
                );
            problem = problem with
            {
                Calendar = new ShopCalendar(monday.AddHours(start), TimeSpan.FromHours(1))
                {
                    Shifts = ["Mon-Sat 08:00-12:00,13:00-17:00", "daily 22:00-03:00"],
                    Closed = [(monday.AddHours(start + closed), monday.AddHours(start + closed + 5))],
                },
            };
        }

        return problem;
    }

    private bool Has(Having feature) => _with.HasFlag(feature);

    private T Pick<T>(IReadOnlyList<T> items) => _random.Pick(items);

    private Rational Number(int least, int most, Rational scale) =>
        (_random.Next(least, most + 1) * scale)
        + (
            Has(Having.Decimals) ? Pick<Rational>([0, 0, 0.5m, 0.25m, 0.1m])
            : scale > 1 ? _random.Next(3)
            : 0
        );
}
