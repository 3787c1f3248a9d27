using System.Text.Json.Nodes;

namespace Turnwise.Tests.Compatibility;

/// <summary>Files with the keys that came with release 1.1. They never change either.</summary>
public class StoredShopTests
{
    private static readonly JsonNode Stored = JsonNode.Parse(File.ReadAllText(Kept("result.json")));

    [Fact]
    public void The_problem_has_its_stored_optimum_and_measures()
    {
        JsonNode result = Call("solve", "problem.json", "--format", "json").Json;
        Assert.All(["status", "objective", "costs", "then", "changes"], (string key) =>
            StoredJson.RequireKept(Stored[key], result[key])
        );
    }

    [Theory]
    [InlineData("result.json")]
    [InlineData("result.csv")]
    [InlineData("result.xlsx")]
    public void A_result_is_timed_as_it_was(string plan)
    {
        JsonNode result = Call("check", "problem.json", "--order", Kept(plan), "--format", "json").Json;
        Assert.All(["costs", "summary", "schedule"], (string key) => StoredJson.RequireKept(Stored[key], result[key]));
    }

    [Theory]
    [InlineData("result.json")]
    [InlineData("result.csv")]
    [InlineData("result.xlsx")]
    public void A_result_serves_as_the_previous_plan(string plan)
    {
        JsonNode changes = Call("solve", "problem.json", "--previous", Kept(plan), "--format", "json").Json["changes"];
        Assert.All(["new", "gone", "moved"], (string key) => Assert.Empty(changes[key].AsArray()));
    }

    [Fact]
    public void The_settings_give_the_plan_that_they_gave()
    {
        string[] options = ["--settings", Kept("settings.json"), "--start", "2026-03-02 08:00", "--format", "json"];
        JsonNode result = Call("solve", "orders.csv", options).Json;
        Assert.Equal(60, (int)result["objective"]);
        Assert.Equal(4, (int)result["summary"]["lateJobs"]);
        Assert.Equal("2026-03-09T08:30:00", (string)result["summary"]["end"]);
    }

    [Fact]
    public void The_shop_file_keeps_its_changes_and_its_plan()
    {
        JsonArray schedule = Call("check", "shop.json", "--format", "json").Json["schedule"].AsArray();
        Assert.Equal(
            ["R1 2026-03-02T11:00:00", "2 2026-03-02T14:00:00", "1 2026-03-03T08:30:00", "3 2026-03-03T13:00:00"],
            schedule.Select(entry => $"{entry["id"]} {entry["end"]}")
        );
    }

    private static Run Call(string command, string jobs, params string[] options) =>
        Folder.Call([command, Kept(jobs), .. options, "--time-limit", "none"]);

    private static string Kept(string name) =>
        Path.Combine(Folder.Repository, "tests", "Turnwise.Tests", "Compatibility", "1.1", name);
}
