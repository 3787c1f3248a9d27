using System.Numerics;
using System.Text.Json.Nodes;

namespace Turnwise.ReleaseComparison.Cases;

/// <summary>A seeded problem in the form of a JSON problem, to which features are then added.</summary>
internal sealed class RandomProblem
{
    public const int MaxDuration = 9;

    private const int MaxWeight = 4;
    private const decimal DecimalUnit = 0.35m;

    /// <summary>Shifts leave most of a week closed, so dates are spread more widely than the work.</summary>
    private const int ClockHoursPerWorkHour = 3;

    /// <summary>A Thursday, shortly before Europe's clocks change.</summary>
    private static readonly DateTime Start = new(2026, 3, 26, 8, 0, 0);

    private static readonly string[] AgentNames = ["Acme", "Birch & Co", "C", "Dörr", "E5", "东方"];

    private readonly TimeStyle _style;

    public RandomProblem(Random random, int jobCount, int agentCount, TimeStyle style)
    {
        Random = random;
        _style = style;
        Agents = AgentNames[..agentCount];
        int[] durations = [.. Enumerable.Range(0, jobCount).Select(_ => random.Next(MaxDuration + 1))];
        TotalWork = Math.Max(1, durations.Sum());
        Jobs = [.. durations.Select(MakeJob)];
        if (style == TimeStyle.Dated)
        {
            AddCalendar();
        }
    }

    public Random Random { get; }

    public IReadOnlyList<JsonObject> Jobs { get; }

    /// <summary>Every key of the JSON problem but its jobs.</summary>
    public JsonObject Settings { get; } = [];

    /// <summary>The agents that a setting may name.</summary>
    public string[] Agents { get; set; }

    /// <summary>
    /// The sum of the durations, in the units that <see cref="Length"/> and <see cref="Moment"/> take.
    /// </summary>
    public int TotalWork { get; }

    public static string IdOf(int job) => $"j{job + 1}";

    public static JsonArray ArrayOf(IEnumerable<string> texts) => [.. texts.Select(text => JsonValue.Create(text))];

    public bool Chance(double probability) => Random.NextDouble() < probability;

    public T OneOf<T>(params T[] choices) => choices[Random.Next(choices.Length)];

    /// <summary>A few jobs, however long the list is. One may come twice.</summary>
    public JsonObject[] FewJobs() => Random.GetItems([.. Jobs], Random.Next(1, 4));

    /// <summary>A length of time, in the problem's style.</summary>
    public JsonNode? Length(int units) =>
        _style switch
        {
            TimeStyle.Decimal => units * DecimalUnit,
            TimeStyle.Large => WithManyDigits(units, digits: 18),
            TimeStyle.Huge => WithManyDigits(units, digits: 45),
            _ => units,
        };

    /// <summary>A point in time, in the problem's style.</summary>
    public JsonNode? Moment(int units) =>
        _style == TimeStyle.Dated ? $"{Start.AddHours(units * ClockHoursPerWorkHour):yyyy-MM-dd HH:mm}" : Length(units);

    /// <summary>Sets an agent's own cost or limit.</summary>
    public void SetForAgent(string agent, string key, JsonNode? value)
    {
        JsonNode agents = ObjectAt(Settings, "agents");
        ObjectAt(agents, agent)[key] = value;
    }

    private static JsonNode ObjectAt(JsonNode owner, string key)
    {
        if (owner[key] is { } existing)
        {
            return existing;
        }

        var created = new JsonObject();
        owner[key] = created;
        return created;
    }

    // The last digits are random, so that no common factor makes the numbers small again.
    private JsonNode? WithManyDigits(int units, int digits)
    {
        BigInteger value = (units * BigInteger.Pow(10, digits)) + Random.Next(1000);
        return JsonNode.Parse($"{value}");
    }

    private JsonObject MakeJob(int duration, int job) =>
        new()
        {
            ["id"] = IdOf(job),
            ["agent"] = job < Agents.Length ? Agents[job] : OneOf(Agents),
            ["duration"] = Length(duration),
            ["due"] = Moment(Random.Next(TotalWork * 3 / 4)),
            ["weight"] = Random.Next(1, MaxWeight + 1) * (_style == TimeStyle.Decimal ? 0.5m : 1),
        };

    private void AddCalendar()
    {
        Settings["start"] = $"{Start:yyyy-MM-dd HH:mm}";
        Settings["unit"] = "hours";
        Settings["shifts"] = ArrayOf(
            OneOf<string[]>(
                ["Mon-Fri 08:00-12:00,13:00-17:00"],
                ["Mon-Fri 06:00-14:00", "Sat 22:00-06:00"],
                ["daily 22:00-06:30"],
                ["Sat-Tue 0-24; Thu 7.30-16"]
            )
        );
        if (Chance(0.5))
        {
            Settings["closed"] = ArrayOf(["2026-03-30", "2026-03-27 09:00/2026-03-27 10:30"]);
        }

        if (Chance(0.5))
        {
            Settings["timeZone"] = OneOf("Europe/Berlin", "Europe/London", "Australia/Lord_Howe");
        }
    }
}
