using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Turnwise.Planning.Output;

namespace Turnwise.Tests.Files;

public class SchemaTests
{
    private static readonly JsonSchema Problems = JsonSchema.FromText(File.ReadAllText(Published("problem")));
    private static readonly JsonSchema Results = JsonSchema.FromText(
        WithNoFurtherKeys(JsonNode.Parse(File.ReadAllText(Published("result")))).ToJsonString()
    );

    private static readonly JsonSchema Settings = JsonSchema.FromText(File.ReadAllText(Published("settings")));

    private static readonly JsonSerializerOptions AsPublished = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    [Theory]
    [InlineData("problem")]
    [InlineData("settings")]
    public void The_published_schema_is_the_one_that_the_settings_give(string name)
    {
        JsonObject built = name == "problem" ? ProblemSchema.Build() : SettingsSchema.Build();
        string copy = Path.Combine(AppContext.BaseDirectory, $"{name}.schema.json");
        File.WriteAllText(copy, built.ToJsonString(AsPublished) + "\n");

        JsonNode published = JsonNode.Parse(File.ReadAllText(Published(name)));
        Assert.True(JsonNode.DeepEquals(built, published), $"Copy {copy} to docs/schema.");
    }

    [Theory]
    [InlineData("examples/machine-shop.json")]
    [InlineData("examples/tablet-press.json")]
    [InlineData("tests/Turnwise.Tests/Compatibility/v1-problem.json")]
    public void Problems_fit_their_schema(string path) =>
        Assert.True(Fits(Problems, File.ReadAllText(Path.Combine(Folder.Repository, path))));

    [Theory]
    [InlineData("""{"jobs":[{"duration":-1}]}""")]
    [InlineData("""{"jobs":[{"id":"a"}]}""")]
    [InlineData("""{"jobs":[{"duration":1}],"colour":1}""")]
    public void What_the_tool_refuses_does_not_fit(string problem)
    {
        Assert.False(Fits(Problems, problem));
        Folder.Piped(problem, "solve").Refuses();
    }

    [Theory]
    [InlineData("solve --objective Pumps --objective Others --focus Pumps")]
    [InlineData("solve --limit Pumps=0 --limit Valves=0")]
    [InlineData("solve --objective sum --time-limit 0")]
    [InlineData("front --schedules")]
    [InlineData("front --time-limit 0")]
    [InlineData("check")]
    public void Results_fit_their_schema(string command)
    {
        Run run = Folder.Piped(File.ReadAllBytes(Folder.Example("machine-shop.json")), $"{command} --format json");
        Assert.True(Fits(Results, run.Output));
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("solve --limit A=-1")]
    [InlineData("front --schedules")]
    [InlineData("check")]
    public void Results_for_several_machines_fit_their_schema(string command) =>
        Assert.True(Fits(Results, Folder.Piped(Cli.ShopLists.Choice, $"{command} --format json").Output));

    [Fact]
    public void The_results_schema_names_every_rule()
    {
        JsonNode violation = JsonNode.Parse(File.ReadAllText(Published("result")))["properties"]["violations"]["items"];
        Assert.Equal(
            Enum.GetNames<Rule>().Select(JsonNamingPolicy.CamelCase.ConvertName),
            violation["properties"]["rule"]["enum"].AsArray().Select(name => (string)name)
        );
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"version":1,"status":"fine"}""")]
    public void What_is_no_result_does_not_fit(string json) => Assert.False(Fits(Results, json));

    internal static bool FitsProblemSchema(string json) => Fits(Problems, json);

    internal static bool FitsSettingsSchema(string json) => Fits(Settings, json);

    internal static bool FitsResultSchema(string json) => Fits(Results, json);

    /// <summary>Later releases may add keys, but a generated client knows only those that the schema has.</summary>
    private static JsonNode WithNoFurtherKeys(JsonNode schema)
    {
        if (schema is JsonObject keywords)
        {
            keywords.Select(keyword => keyword.Value).ToList().ForEach(part => WithNoFurtherKeys(part));
            if (keywords.ContainsKey("properties"))
            {
                keywords.TryAdd("additionalProperties", false);
            }
        }

        return schema;
    }

    private static string Published(string name) =>
        Path.Combine(Folder.Repository, "docs", "schema", $"{name}.schema.json");

    private static bool Fits(JsonSchema schema, string json) =>
        schema.Evaluate(JsonDocument.Parse(json).RootElement).IsValid;
}
