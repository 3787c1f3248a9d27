using Turnwise.OrTools;

namespace Turnwise.Tests.Packaging;

public class VisualCppRuntimeTests
{
    [Theory]
    [InlineData(false, null, "Visual C++ runtime, which this computer lacks")]
    [InlineData(true, "14.29", "a newer Visual C++ runtime than this computer's 14.29")]
    [InlineData(false, "14.0", "a newer Visual C++ runtime than this computer's 14.0")]
    public void Without_a_usable_one_the_plan_is_made_and_says_why_it_is_not_proven(
        bool isInstalled,
        string? version,
        string expected
    )
    {
        var prover = new CpSat { Runtime = new(Runtime(isInstalled, version)) };
        Job[] jobs =
        [
            .. Enumerable
                .Range(1, 30)
                .Select(i => new Job($"j{i}", "A", duration: 1 + i * 7 % 11, due: i * 13 % 90, weight: 1 + i % 4)
                {
                    Release = i * 17 % 60,
                }),
        ];
        var problem = new Problem(jobs) { Cost = Cost.TotalTardiness };

        Solution solution = Scheduler.Solve(problem, Limit.Steps(2000) with { Prover = prover });

        Assert.Equal(Status.Feasible, solution.Status);
        Assert.Equal(jobs.Length, solution.Schedule.Count);
        string notice = Assert.Single(solution.Notices, notice => notice.Contains(expected));
        Assert.Contains("vc_redist.x64.exe", notice);
    }

    [Theory]
    [InlineData("14.40")]
    [InlineData("14.50")]
    [InlineData(null)]
    public void A_recent_one_or_one_of_unknown_age_is_used(string? version) =>
        Assert.Null(Runtime(isInstalled: true, version).FindObstacle());

    private static VisualCppRuntime Runtime(bool isInstalled, string? version) =>
        new(isInstalled, version is null ? null : Version.Parse(version));
}
