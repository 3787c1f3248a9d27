using System.Net;
using System.Text.Json.Nodes;
using Turnwise.Tests.Oracle;
using Turnwise.Web;
using Turnwise.Web.Hosting;

namespace Turnwise.Tests.Web;

/// <summary>Each test has a server of its own on a free loopback port.</summary>
public sealed class ApiTests : IDisposable
{
    private static readonly string Shop = File.ReadAllText(Folder.Example("machine-shop.json"));

    // The reference method takes minutes on this.
    private static readonly string Slow =
        $$"""{"method":"reference","jobs":[{{string.Join(',', Lists.Busy(6000).Jobs.Select(AsJson))}}]}""";

    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly List<string> _log = [];
    private Server _server;

    private Server Server => _server ??= Start(new ServerOptions());

    public void Dispose()
    {
        _client.Dispose();
        _server?.Dispose();
        Assert.Empty(_log);
    }

    [Fact]
    public async Task Doubts_and_refusals_name_keys()
    {
        const string Keys = """ "unit":"hours","maintainEvery":1,"maintenance":45,"jobs":[{"duration":1}] """;
        HttpResponseMessage doubted = await Post("api/solve", $"{{{Keys}}}");
        JsonNode result = JsonNode.Parse(await doubted.Content.ReadAsStringAsync());
        Assert.Contains("\"maintenance\": \"45 min\"", $"{result["doubts"][0]["message"]}");

        HttpResponseMessage strict = await Post("api/solve", $"{{\"strict\":true,{Keys}}}");
        Assert.Equal(HttpStatusCode.BadRequest, strict.StatusCode);

        HttpResponseMessage refused = await Post("api/solve", """{"jobs":[{"duration":1,"due":"2026-03-02"}]}""");
        Assert.Contains("Add \"unit\"", $"{JsonNode.Parse(await refused.Content.ReadAsStringAsync())["detail"]}");
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("front")]
    [InlineData("check")]
    public async Task A_route_gives_the_tools_result(string command)
    {
        HttpResponseMessage response = await Post($"api/{command}", Shop);
        string body = await response.Content.ReadAsStringAsync();
        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        Assert.Equal(Folder.Piped(Shop, $"{command} --format json").Output, body);
    }

    [Fact]
    public async Task A_result_is_the_previous_plan_of_a_promise()
    {
        const string Jobs = """{"id":"a","duration":4,"due":4},{"id":"b","duration":2,"due":9}""";
        string plan = await (await Post("api/solve", $"[{Jobs}]")).Content.ReadAsStringAsync();
        string problem = $$"""{"jobs":[{{Jobs}},{"id":"r","duration":1}],"previous":{{plan}},"job":"r"}""";

        string body = await (await Post("api/promise", problem)).Content.ReadAsStringAsync();

        Assert.Equal(5, (int)JsonNode.Parse(body)["offers"][0]["end"]);
        Assert.Equal(Folder.Piped(problem, "promise --format json").Output, body);
        await Refused(await Post("api/promise", $"[{Jobs}]"), 400, "with \"job\"");
    }

    [Fact]
    public async Task A_shops_result_names_its_steps_and_machines()
    {
        const string Routing = """
            {"jobs":[{"id":"K1","step":10,"machine":"Saw","duration":3},
                     {"id":"K1","step":20,"machine":["Saw","Drill"],"duration":2,"durations":{"Drill":1}}]}
            """;
        HttpResponseMessage response = await Post("api/solve", Routing);
        JsonArray schedule = JsonNode.Parse(await response.Content.ReadAsStringAsync())["schedule"].AsArray();
        Assert.Equal(["K1/10 Saw", "K1/20 Drill"], schedule.Select(entry => $"{entry["id"]} {entry["machine"]}"));
    }

    [Theory]
    [InlineData("""{"jobs":[{"duration":-1}]}""", "job 1")]
    [InlineData("""{"jobs":"jobs.csv"}""", "a list of jobs")]
    [InlineData("""{"jobs":[{"duration":1}],"changeovers":"times.csv"}""", "an object")]
    [InlineData("""{"jobs":[{"duration":1}],"output":"plan.csv"}""", "no key")]
    [InlineData("duration\n1", "not valid JSON")]
    public async Task A_bad_problem_is_a_400_and_never_names_a_file(string body, string part) =>
        await Refused(await Post("api/solve", body), 400, part);

    [Fact]
    public async Task Health_and_the_description_are_served_under_a_policy()
    {
        HttpResponseMessage health = await _client.GetAsync(new Uri(Server.Address, "health"));
        Assert.Equal(HttpStatusCode.OK, health.StatusCode);
        Assert.Contains("default-src 'none'", health.Headers.GetValues("Content-Security-Policy").Single());
        JsonNode description = JsonNode.Parse(await _client.GetStringAsync(new Uri(Server.Address, "openapi/v1.json")));
        Assert.Equal(
            ["/health", "/api/solve", "/api/front", "/api/check", "/api/promise"],
            description["paths"].AsObject().Select(path => path.Key)
        );
        await Refused(await _client.GetAsync(new Uri(Server.Address, "api/solve")), 405, "routes");
        Assert.True(Server.Address.IsLoopback);
    }

    [Theory]
    [InlineData("health")]
    [InlineData("openapi/v1.json")]
    [InlineData("board/board.js")]
    [InlineData("")]
    public async Task What_answers_GET_answers_HEAD(string path)
    {
        using var request = new HttpRequestMessage(HttpMethod.Head, new Uri(Server.Address, path));
        Assert.Equal(HttpStatusCode.OK, (await _client.SendAsync(request)).StatusCode);
    }

    [Theory]
    [InlineData("Host", "other.example", 403)]
    [InlineData("Host", "localhost.other.example", 403)]
    [InlineData("Origin", "https://other.example", 403)]
    [InlineData("Origin", "http://127.0.0.1:1", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Host", "plans.example", 200)]
    [InlineData("Origin", "https://plans.example", 200)]
    public async Task Foreign_names_are_refused_unless_allowed(string header, string value, int status)
    {
        Start(new ServerOptions { AllowedHosts = ["plans.example"] });
        _client.DefaultRequestHeaders.Add(header, value);
        Assert.Equal(status, (int)(await Post("api/solve", Shop)).StatusCode);
    }

    [Fact]
    public async Task A_large_body_is_a_413()
    {
        Start(new ServerOptions { MaxBodyMegabytes = 1 });
        _client.DefaultRequestHeaders.ExpectContinue = true;
        await Refused(await Post("api/solve", Shop.PadRight((1 << 20) + 1)), 413, "1 MB");
    }

    [Fact]
    public async Task The_servers_time_cap_wins_over_the_requests()
    {
        Start(new ServerOptions { MaxSeconds = 1 });
        HttpResponseMessage response = await Post("api/front", Slow.Insert(1, "\"timeLimit\":\"none\","));
        Assert.Contains(
            $"{JsonNode.Parse(await response.Content.ReadAsStringAsync())["status"]}",
            new[] { "feasible", "unknown" }
        );
    }

    [Fact]
    public async Task A_busy_server_says_429_until_a_dropped_connection_frees_it()
    {
        Start(
            new ServerOptions
            {
                MaxSolves = 1,
                MaxSeconds = 600,
                MaxWait = TimeSpan.Zero,
            }
        );
        using var leaving = new CancellationTokenSource();
        Task<HttpResponseMessage> slow = Post("api/front", Slow, leaving.Token);
        await Until(() => Server.Limiter.RunningCount == 1);
        await Refused(await Post("api/solve", Shop), 429, "busy");
        await leaving.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => slow);
        await Until(() => Server.Limiter.RunningCount == 0);
        Assert.Equal(HttpStatusCode.OK, (await Post("api/solve", Shop)).StatusCode);
    }

    [Fact]
    public void A_taken_port_is_reported() =>
        Folder.Call(["serve", "--port", $"{Server.Address.Port}"]).Refuses("in use", "--port");

    private static string AsJson(Job job) =>
        $$"""{"agent":"{{job.Agent}}","duration":{{job.Duration}},"due":{{job.Due}}}""";

    private static async Task Until(Func<bool> condition)
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(30));
        while (!condition())
        {
            await Task.Delay(10, timeout.Token);
        }
    }

    private static async Task Refused(HttpResponseMessage response, int status, string part)
    {
        JsonNode problem = JsonNode.Parse(await response.Content.ReadAsStringAsync());
        Assert.Equal(
            (status, status, "application/problem+json"),
            ((int)response.StatusCode, (int)problem["status"], response.Content.Headers.ContentType.MediaType)
        );
        Assert.Contains(part, $"{problem["detail"]}");
    }

    private Server Start(ServerOptions options) => _server = Server.TryStart(options, _log.Add);

    private Task<HttpResponseMessage> Post(string route, string body, CancellationToken token = default) =>
        _client.PostAsync(new Uri(Server.Address, route), new StringContent(body), token);
}
