using System.Text.Json.Nodes;

namespace Turnwise.Tests.Compatibility;

/// <summary>Files as version 1 wrote them. They never change: every later release must open them whole.</summary>
public class CompatibilityTests
{
    private static readonly JsonNode Stored = JsonNode.Parse(File.ReadAllText(Kept("v1-result.json")));

    [Fact]
    public void The_version_1_problem_has_its_stored_optimum() =>
        RequireStored(Call("solve"), "status", "objective", "objectives", "costs", "start", "unit");

    [Theory]
    [InlineData("v1-result.json")]
    [InlineData("v1-result.csv")]
    public void A_version_1_result_is_timed_as_it_was(string result) =>
        RequireStored(Call("check", "--order", Kept(result)), "costs", "criticalJobs", "schedule");

    // The stored time limit is lifted, so that a busy machine changes nothing.
    private static Run Call(string command, params string[] options) =>
        Folder.Call([command, Kept("v1-problem.json"), .. options, "--time-limit", "none", "--format", "json"]);

    private static string Kept(string name) =>
        Path.Combine(Folder.Repository, "tests", "Turnwise.Tests", "Compatibility", name);

    private static void RequireStored(Run run, params string[] keys) =>
        Assert.All(keys, key => StoredJson.RequireKept(Stored[key], run.Json[key]));
}
