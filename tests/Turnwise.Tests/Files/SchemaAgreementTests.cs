using System.Text.RegularExpressions;
using Turnwise.Formats.Cells;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Tests.Files;

/// <summary>
/// Puts every kind of value in every place of a problem, and asks both the tool and the schema. The schema must allow
/// what the tool takes. The tool may refuse what the schema allows for its value, but not for its type.
/// </summary>
public partial class SchemaAgreementTests
{
    private const string Slot = "@";
    private const string Solve = "solve --format json";
    private const string Jobs = """
        "jobs":[{"id":"1","agent":"A","machine":"P","family":"1","duration":1,"due":1}]
        """;

    private static readonly string[] Scalars = ["null", "true", "0", "1", "1.0", "1.5", "-1", "\"\"", "\"1\"", "\"A\""];

    private static readonly string[] Values =
    [
        .. Scalars,
        "[]",
        "[1]",
        "[\"1\"]",
        "[null]",
        "[true]",
        "[[]]",
        "[{}]",
        "{}",
        """{"P":1}""",
        """{"P":null}""",
        """{"P":{}}""",
    ];

    public static TheoryData<string> Places =>
        [
            Slot,
            "[@]",
            """[{"duration":@}]""",
            """{"jobs":@}""",
            """{"jobs":[@]}""",
            .. OptionalPlaces.Select(row => row.Data),
            WithSettings(""" "version":@ """),
            WithSettings(""" "agents":{"A":@} """),
            WithSettings(""" "changeovers":{"1":{"2":@}} """),
            WithSettings(""" "join":[@] """),
            WithSettings(""" "join":[[{"id":1,"note":@}]] """),
            WithSettings(""" "join":[{"id":1,"note":"x"},@] """),
            WithSettings(""" "previous":{"schedule":@} """),
            WithSettings(""" "previous":[{"id":@}] """),
            WithSettings(""" "previous":[{"id":1,"start":@,"end":1}] """),
            WithSettings(""" "order":[{"id":@}] """),
            WithSettings(""" "order":[{"id":1,"machine":@}] """),
            .. Setting.OfMachine.Select(setting => WithSettings($$$""" "machines":{"P":{"{{{setting.Name}}}":@}} """)),
            """[{"machine":"P","duration":1,"durations":{"P":@}}]""",
            """[{"duration":1,"other":{"Part":@}}]""",
            """[{"duration":1},{"duration":@,"status":"done"}]""",
            """[{"duration":@,"remaining":1}]""",
            """[{"quantity":@,"rate":1}]""",
            """[{"quantity":1,"rate":@}]""",
            """[{"quantity":1,"pieceTime":@}]""",
            """[{"quantity":1,"pieceTime":@,"duration":1}]""",
            """[{"quantity":@,"rate":1,"duration":1}]""",
            """[{"quantity":1,"rate":1},{"quantity":@,"duration":1}]""",
            """[{"machine":["P=1"],"duration":@}]""",
            """[{"setup":1,"duration":@}]""",
            """{"count":"pieces","jobs":[{"duration":1,"quantity":@}]}""",
            """{"where":"id=1","jobs":[{"id":1,"duration":1},{"id":2,"duration":@}]}""",
            """{"column":"weight=","jobs":[{"duration":1,"weight":@}]}""",
            """{"duration":"[n]","jobs":[{"duration":@,"other":{"n":1}}]}""",
        ];

    /// <summary>The keys that a problem or a job may leave out.</summary>
    public static TheoryData<string> OptionalPlaces =>
        [
            .. JsonProblem
                .Keys.Except([JsonProblem.JobsKey, JsonProblem.VersionKey])
                .Select(key => WithSettings($"\"{key}\":@")),
            .. Field
                .All.Where(known => known != Field.Duration)
                .SelectMany(known => new[] { known.JsonName, known.Name }.Distinct())
                .Append(JsonProblem.OtherKey)
                .Select(key => $$"""[{"duration":1,"{{key}}":@}]"""),
            WithSettings(""" "agents":{"A":{"cost":"tardiness","limit":@}} """),
            WithSettings(""" "agents":{"A":{"limit":9,"cost":@}} """),
        ];

    public static TheoryData<string> Choices =>
        [.. Setting.All.Where(setting => setting.Choices.Length > 0).Select(setting => setting.Name)];

    [Theory]
    [MemberData(nameof(Places))]
    public void The_schema_and_the_tool_agree_on_each_kind_of_value(string place) =>
        Assert.Empty(Values.Select(value => Disagreement(place.Replace(Slot, value))).OfType<string>());

    [Theory]
    [MemberData(nameof(OptionalPlaces))]
    public void Null_is_as_good_as_no_key(string place)
    {
        Run withNull = Folder.Piped(place.Replace(Slot, "null"), Solve);
        Run without = Folder.Piped(KeyOfSlot().Replace(place, ""), Solve);
        Assert.Equal(0, withNull.Exit);
        Assert.Equal(without, withNull);
    }

    [Theory]
    [MemberData(nameof(Choices))]
    public void Choices_are_taken_in_the_same_spellings(string key)
    {
        IEnumerable<string> unitWords = key == Setting.Unit.Name ? TimeUnit.All.SelectMany(unit => unit.Words) : [];
        foreach (string word in Setting.Named(key).Choices.Union(unitWords))
        {
            // Moves are counted from a previous plan.
            string before = $"\"previous\":[1],\"{key}\"";
            AssertBoth(isTaken: true, WithSettings($"{before}:\"{word}\""));
            AssertBoth(isTaken: true, WithSettings($"{before}:\"{word.ToUpperInvariant()}\""));
            AssertBoth(isTaken: false, WithSettings($"{before}:\"{word}x\""));
        }
    }

    [Theory]
    [InlineData(true, """[{"duration":1}]""")]
    [InlineData(true, """[{"duration":1,"quantity":2.5}]""")]
    [InlineData(true, """[{"duration":1,"quantity":0}]""")]
    [InlineData(true, """[{"quantity":2.5,"rate":5}]""")]
    [InlineData(true, """{"count":"pieces","jobs":[{"duration":1,"quantity":2.0}]}""")]
    [InlineData(false, """{"count":"pieces","jobs":[{"duration":1,"quantity":2.5}]}""")]
    [InlineData(false, """{"count":"pieces","jobs":[{"rate":1,"quantity":0}]}""")]
    [InlineData(false, """[{"duration":1,"weight":-1}]""")]
    [InlineData(false, """[{"duration":null}]""")]
    [InlineData(false, """[{"id":"a"}]""")]
    [InlineData(false, """{"duration":null,"jobs":[{"id":"a"}]}""")]
    [InlineData(false, """{"version":2,"jobs":[{"duration":1}]}""")]
    [InlineData(false, "[]")]
    public void They_agree_on_these_values_too(bool isTaken, string problem) => AssertBoth(isTaken, problem);

    [Fact]
    public void A_fractional_quantity_is_carried_along()
    {
        Run run = Folder.Piped("""[{"id":"a","duration":1,"quantity":2.5}]""", "solve --format csv");
        Assert.EndsWith(",2.5", run.Output.Trim());
    }

    private static string WithSettings(string keys) => $"{{{Jobs},{keys.Trim()}}}";

    private static void AssertBoth(bool isTaken, string problem)
    {
        Run run = Folder.Piped(problem, Solve);
        Assert.True(isTaken == (run.Exit != 2), $"The tool differs on {problem}: {run.Error}");
        Assert.True(isTaken == SchemaTests.FitsProblemSchema(problem), $"The schema differs on {problem}");
    }

    private static string Disagreement(string problem)
    {
        Run run = Folder.Piped(problem, Solve);
        bool fits = SchemaTests.FitsProblemSchema(problem);
        return run.Exit switch
        {
            0 or 1 or 3 => fits ? null : $"Only the tool takes {problem}",
            2 => fits && RefusalOfType().IsMatch(run.Error) ? $"Only the schema takes {problem}: {run.Error}" : null,
            _ => $"{problem} ends with {run.Exit}: {run.Error}",
        };
    }

    [GeneratedRegex("""Expected (an object|an array|a list|text or a number|true or false|the key)|There is no key""")]
    private static partial Regex RefusalOfType();

    [GeneratedRegex(""","[^"]*":@""")]
    private static partial Regex KeyOfSlot();
}
