using System.Diagnostics;
using static Turnwise.Benchmarks.Report;

namespace Turnwise.Benchmarks;

/// <summary>A bounded load on the installed tool's own server, on loopback.</summary>
internal static class ServerLoad
{
    private const int Clients = 20,
        Rounds = 6,
        RequestsEach = 50;

    public static void Run(Report report, InstalledTool tool)
    {
        report.Table("The HTTP API");
        var problems = Enumerable
            .Range(1, Clients)
            .Select(seed => new Generator(1000) { Seed = seed }.Make())
            .Select(problem =>
                (
                    Json: $$"""{"maintainEvery":10,"maintenance":30,"jobs":[{{string.Join(',', problem.Jobs.Select(job => $$"""{"id":"{{job.Id}}","agent":"{{job.Agent}}","duration":{{job.Duration}},"due":{{job.Due}},"weight":{{job.Weight}}}"""))}}]}""",
                    Scheduler.Solve(problem).Objective
                )
            )
            .ToList();
        using Process server = InstalledTool.Start(tool.Command, "serve", "--port", "0", "--no-browser");
        try
        {
            var address = new Uri(server.StandardOutput.ReadLine()!.Split(' ')[^1]);
            Require(address.IsLoopback, "the server is not on loopback");
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
            {
                BaseAddress = address,
                Timeout = TimeSpan.FromSeconds(30),
            };
            List<long> memory = [];
            (double seconds, double[] waits) = Once(() =>
                Enumerable
                    .Range(0, Rounds)
                    .SelectMany(_ =>
                    {
                        double[][] round = Task.WhenAll(
                            problems.Select(problem => Ask(client, problem.Json, problem.Objective))
                        ).Result;
                        server.Refresh();
                        memory.Add(server.WorkingSet64 >> 20);
                        return round.SelectMany(times => times);
                    })
                    .Order()
                    .ToArray()
            );
            report.Row(
                $"{Clients} clients, {waits.Length:N0} solves of 1,000 jobs",
                $"all right, {waits.Length / seconds:0} a second, 99% within {Show(waits[waits.Length * 99 / 100])}",
                "every answer right",
                true
            );
            report.Row(
                $"Resident memory after each {Clients * RequestsEach:N0} solves",
                $"{string.Join(", ", memory)} MiB",
                "level",
                memory[^1] <= 1.15 * memory[1..3].Max()
            );
        }
        finally
        {
            server.Kill();
        }
    }

    private static async Task<double[]> Ask(HttpClient client, string json, Rational? objective)
    {
        var waits = new double[RequestsEach];
        for (int i = 0; i < waits.Length; i++)
        {
            long start = Stopwatch.GetTimestamp();
            using var body = new StringContent(json);
            using HttpResponseMessage response = await client.PostAsync(new Uri("api/solve", UriKind.Relative), body);
            Require(
                WholeTool.Objective(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync()) == objective,
                "the server and the library differ"
            );
            waits[i] = Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        return waits;
    }
}
