using System.Diagnostics;
using System.Text.Json;
using Turnwise.Benchmarks.Checking;
using Turnwise.Benchmarks.Measuring;

namespace Turnwise.Benchmarks.Sections;

/// <summary>A bounded load on the installed tool's own server, on loopback.</summary>
internal static class ServerLoad
{
    private const int Clients = 20;
    private const int Rounds = 6;
    private const int RequestsPerClientAndRound = 50;

    /// <summary>
    /// Memory is level if it ends at most this many times as high as it was once the server was warm.
    /// </summary>
    private const double MaxMemoryGrowth = 1.15;

    public static void Run(Report report, InstalledTool tool)
    {
        report.Table("The HTTP API");
        Request[] requests = [.. Enumerable.Range(1, Clients).Select(MakeRequest)];
        using var server = new LocalServer(tool);
        using HttpClient client = Connect(server.Address);
        Timed<Load> load = Timings.Once(() => ApplyLoad(server.Process, client, requests));
        AddRows(report, load.Result, load.Seconds);
    }

    private static Request MakeRequest(int seed)
    {
        Problem problem = new Generator(1000) { Seed = seed }.Make();
        var jobs = problem.Jobs.Select(job => new
        {
            id = job.Id,
            agent = job.Agent,
            duration = (decimal)job.Duration,
            due = (decimal?)job.Due,
            weight = (decimal)job.Weight,
        });
        var body = new
        {
            maintainEvery = Generator.MaintainEvery,
            maintenance = Generator.Maintenance,
            jobs,
        };
        return new Request(JsonSerializer.Serialize(body), Answer.ObjectiveOf(Scheduler.Solve(problem)));
    }

    private static HttpClient Connect(Uri address) =>
        new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address, Timeout = TimeSpan.FromSeconds(30) };

    private static Load ApplyLoad(Process server, HttpClient client, Request[] requests)
    {
        List<double> waits = [];
        List<long> memory = [];
        for (int round = 0; round < Rounds; round++)
        {
            double[][] waitsByClient = Task.WhenAll(requests.Select(request => SendRepeatedly(client, request))).Result;
            waits.AddRange(waitsByClient.SelectMany(own => own));
            memory.Add(Processes.ResidentMiB(server));
        }

        return new Load(waits, memory);
    }

    /// <summary>One client's round. Gives the seconds that it waited for each answer.</summary>
    private static async Task<double[]> SendRepeatedly(HttpClient client, Request request)
    {
        var waits = new double[RequestsPerClientAndRound];
        for (int i = 0; i < waits.Length; i++)
        {
            long start = Stopwatch.GetTimestamp();
            using var body = new StringContent(request.Json);
            using HttpResponseMessage response = await client.PostAsync(new Uri("api/solve", UriKind.Relative), body);
            response.EnsureSuccessStatusCode();
            string result = await response.Content.ReadAsStringAsync();
            Answer.Require(Answer.ObjectiveInJson(result) == request.Objective, "the server and the library differ");
            waits[i] = Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        return waits;
    }

    private static void AddRows(Report report, Load load, double seconds)
    {
        int solves = load.Waits.Count;
        double percentile99 = load.Waits.Order().ElementAt(solves * 99 / 100);
        report.Row(
            $"{Clients} clients, {solves:N0} solves of 1,000 jobs",
            $"all right, {solves / seconds:0} a second, 99% within {Timings.Show(percentile99)}",
            new Target("every answer right", IsMet: true)
        );

        List<long> memory = load.MiBAfterEachRound;
        long whenWarm = Math.Max(memory[1], memory[2]);
        report.Row(
            $"Resident memory after each {Clients * RequestsPerClientAndRound:N0} solves",
            $"{string.Join(", ", memory)} MiB",
            new Target("level", memory[^1] <= MaxMemoryGrowth * whenWarm)
        );
    }

    /// <summary>A problem to post, and the objective that the library finds for it.</summary>
    private sealed record Request(string Json, Rational Objective);

    private sealed record Load(List<double> Waits, List<long> MiBAfterEachRound);
}
