using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Turnwise.Planning.Output;

namespace Turnwise.Tests.Files;

public class SchemaTests
{
    private static readonly JsonSchema Problems = JsonSchema.FromText(File.ReadAllText(Published("problem"))),
        Results = JsonSchema.FromText(File.ReadAllText(Published("result")));

    [Fact]
    public void The_published_schema_is_the_one_that_the_settings_give()
    {
        string current = Path.Combine(AppContext.BaseDirectory, "problem.schema.json");
        File.WriteAllText(
            current,
            ProblemSchema
                .Build()
                .ToJsonString(
                    new()
                    {
                        WriteIndented = true,
                        NewLine = "\n",
                        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                    }
                ) + "\n"
        );
        Assert.True(
            JsonNode.DeepEquals(ProblemSchema.Build(), JsonNode.Parse(File.ReadAllText(Published("problem")))),
            $"Copy {current} to docs/schema."
        );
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
    public void What_the_tool_refuses_does_not_fit(string problem) =>
        Assert.Equal((false, 2), (Fits(Problems, problem), Folder.Piped(problem, "solve").Exit));

    [Theory]
    [InlineData("solve --objective Pumps --objective Others --focus Pumps")]
    [InlineData("solve --limit Pumps=0 --limit Valves=0")]
    [InlineData("solve --objective sum --time-limit 0")]
    [InlineData("front --schedules")]
    [InlineData("front --time-limit 0")]
    [InlineData("check")]
    public void Results_fit_their_schema(string command) =>
        Assert.True(
            Fits(
                Results,
                Folder.Piped(File.ReadAllBytes(Folder.Example("machine-shop.json")), $"{command} --format json").Output
            )
        );

    private static string Published(string name) =>
        Path.Combine(Folder.Repository, "docs", "schema", $"{name}.schema.json");

    private static bool Fits(JsonSchema schema, string json) =>
        schema.Evaluate(JsonDocument.Parse(json).RootElement).IsValid;
}
