using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Turnwise.Planning.Settings;
using Turnwise.Tests.Cli;
using Turnwise.Web.Page;
using static Microsoft.Playwright.Assertions;

namespace Turnwise.Tests.Web;

public sealed class PageTests(Browser browser) : IClassFixture<Browser>, IAsyncDisposable
{
    private const string Pair = "id,agent,duration,due\na1,A,1,1\na2,A,1,2\nb1,B,1,1\nb2,B,2,3\n";
    private const string Markup = "<img src=x onerror=boom()>";
    private const string Closing = "</script><b>$&";

    private readonly List<string> _faults = [];
    private readonly Folder _folder = new();
    private IPage _page;

    private ILocator Figures => _page.Locator("#result:not(.stale) .figure, .report .figure");

    public async ValueTask DisposeAsync()
    {
        await (_page?.CloseAsync() ?? Task.CompletedTask);
        _folder.Dispose();
        Assert.Empty(_faults);
    }

    [Fact]
    public async Task From_upload_to_download_of_a_chosen_point()
    {
        await Upload(Pair);
        await _page.GetByLabel("Maintain every").FillAsync("2");
        await _page.GetByLabel("Each maintenance takes").FillAsync("5");
        await Expect(Figures).ToHaveTextAsync(["0", "7"]);
        await _page.GetByRole(AriaRole.Slider).PressAsync("End");
        await Expect(Figures).ToHaveTextAsync(["8", "0"]);
        await Expect(_page.GetByText("loses 8")).ToBeVisibleAsync();
        await Download("Excel", "plan.xlsx");
        await Download("CSV", "plan.csv");
        await Download("Report", "plan.html");
        await Download("Problem", "problem.json");

        Assert.All(["plan.xlsx", "plan.csv"], plan =>
            Assert.Equal(
                "b1 b2 maintenance a1 a2",
                _folder.Run($"check @problem.json --order @{plan} --format json").Ids
            )
        );
        _page = await browser.Open(_faults, _folder["plan.html"]);
        await Expect(Figures).ToHaveTextAsync(["8", "0"]);
    }

    [Fact]
    public async Task A_shops_downloads_keep_each_job_on_its_machine()
    {
        await Upload(ShopLists.Choice);
        await Expect(Figures).ToHaveTextAsync(["0", "0"]);
        await Browser.RequireAccessible(_page);
        await Download("CSV", "plan.csv");
        await Download("Report", "plan.html");
        Assert.Equal(
            Folder.Piped(ShopLists.Choice, "solve --format csv").Output,
            File.ReadAllText(_folder["plan.csv"])
        );

        _page = await browser.Open(_faults, _folder["plan.html"]);
        await Expect(_page.GetByLabel("Load by machine").Locator("tbody th")).ToHaveTextAsync(["L1", "L2"]);
        await _page.GetByLabel("Job, party or machine").FillAsync("L2");
        await Expect(_page.GetByLabel("The schedule's rows").Locator("td.name")).ToHaveTextAsync(["a", "A", "L2"]);
    }

    [Fact]
    public async Task An_order_with_steps_is_late_once_and_its_bars_name_their_machines()
    {
        await Upload(ShopLists.LateOrder);
        await Expect(_page.GetByText("1 of 1 order late")).ToBeVisibleAsync();
        await _page.GetByLabel("Gantt chart").PressAsync("ArrowRight");
        await Expect(_page.Locator(".tip:visible")).ToHaveTextAsync(new Regex(@"^K1/10 · \w+\sSaw\s0 to 3$"));
    }

    [Fact]
    public async Task An_impossible_limit_shows_the_collision_and_a_click_mends_it()
    {
        await Upload(Pair);
        await _page.GetByLabel("Limit", new() { Exact = true }).First.FillAsync("0");
        await _page.GetByLabel("Limit", new() { Exact = true }).Last.FillAsync("0");
        await Expect(_page.GetByLabel("The jobs that collide").Locator("tbody td:first-child"))
            .ToHaveTextAsync(["a1", "b1"]);
        await Browser.RequireAccessible(_page);
        await Button("Raise the limit for B from 0 to 2").ClickAsync();
        await Expect(Figures).ToHaveTextAsync(["0", "2"]);
    }

    [Fact]
    public async Task Bad_rows_are_marked_and_a_column_can_be_corrected()
    {
        await Upload("id,duration,Tempo\na,soon,3\nb,-1,4");
        await Expect(_page.Locator("td.wrong")).ToHaveTextAsync(["soon", "-1"]);
        await Browser.RequireAccessible(_page);
        await _page.GetByLabel("Read Tempo as").SelectOptionAsync("duration");
        await Expect(Figures).ToHaveTextAsync(["7"]);
    }

    [Fact]
    public async Task A_doubt_about_the_list_is_in_sight_with_its_card_folded()
    {
        await Upload("Line,duration\n1,1\n2,1");
        await Expect(_page.GetByText("looks like machines")).ToBeVisibleAsync();
        await Expect(_page.GetByLabel("Read duration as")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task Machines_are_given_as_a_number_or_with_their_own_settings()
    {
        await Upload("duration\n2\n2\n2");
        await Expect(Figures).ToHaveTextAsync(["6"]);
        await _page.Locator("summary", new() { HasText = "Machines" }).ClickAsync();
        await _page.GetByLabel("Machines, as a number").FillAsync("3");
        await Expect(Figures).ToHaveTextAsync(["2"]);
        await _page.GetByLabel("Machines, as a number").FillAsync("""{"P": {"copies": 2}}""");
        await Expect(Figures).ToHaveTextAsync(["4"]);
    }

    [Fact]
    public async Task An_error_and_a_reload_lose_nothing()
    {
        _page = await browser.Open(_faults);
        await _page.GetByLabel("or paste cells").FillAsync(Pair.Replace(',', '\t'));
        await Button("Use these rows").ClickAsync();
        await _page.GetByLabel("Maintain every").FillAsync("often");
        await Expect(_page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Maintain every: Expected a whole number");
        await _page.ReloadAsync();
        await Expect(_page.GetByLabel("Maintain every")).ToHaveValueAsync("often");
        await _page.GetByLabel("Maintain every").FillAsync("");
        await Expect(Figures).ToHaveTextAsync(["0", "2"]);
    }

    [Fact]
    public async Task Long_work_can_be_cancelled()
    {
        await Upload(CommandTests.Long(6000));
        await Expect(Figures).ToHaveCountAsync(2);
        await _page.GetByText("Search", new() { Exact = true }).ClickAsync();
        await _page.GetByLabel("Method").SelectOptionAsync("reference");
        await Button("Cancel").ClickAsync();
        await Expect(_page.GetByRole(AriaRole.Alert)).ToContainTextAsync("cancelled");
    }

    [Fact]
    public async Task A_running_search_shows_its_best_plan_so_far()
    {
        // The sum over so many parties is never proven, so the search runs until it is cancelled.
        IEnumerable<string> rows = Oracle
            .Lists.Busy(2000, agents: 200)
            .Jobs.Select(job => $"{job.Id},{job.Agent},{job.Duration},{job.Due},{job.Weight}");
        await Upload(string.Join('\n', rows.Prepend("id,agent,duration,due,weight")));
        await _page.GetByText("Search", new() { Exact = true }).ClickAsync();
        await _page.GetByLabel("Time limit").FillAsync("none");
        await Expect(_page.Locator("#result:not(.stale) .preview")).ToContainTextAsync("C199: ");
        await Expect(_page.Locator("#result canvas")).ToBeVisibleAsync();
        await Expect(Button("Excel")).ToBeDisabledAsync();
        await Button("Cancel").ClickAsync();
        await Expect(_page.GetByRole(AriaRole.Alert)).ToContainTextAsync("cancelled");
    }

    [Fact]
    public async Task Markup_in_names_is_text_on_the_page_and_in_the_report()
    {
        string list = $"id,agent,duration,due\n{Markup},{Closing},2,0\n{Closing},{Markup},1,0";
        await Upload(list);
        await RequireText();
        _folder.With("jobs.csv", list).Run("front @jobs.csv -o @plan.html");
        _page = await browser.Open(_faults, _folder["plan.html"]);
        await RequireText();
        await Browser.RequireAccessible(_page);

        async Task RequireText()
        {
            await Expect(_page.GetByLabel("The schedule's rows").Locator("tbody td:first-child"))
                .ToHaveTextAsync([Closing, Markup]);
            await _page.GetByRole(AriaRole.Application).PressAsync("ArrowRight");
            await Expect(_page.Locator(".tip:visible")).ToContainTextAsync($"{Closing} · {Markup}");
            await Expect(_page.Locator("main img, b")).ToHaveCountAsync(0);
        }
    }

    [Theory]
    [InlineData("Press shop", 1440, ColorScheme.Light)]
    [InlineData("Machine shop", 360, ColorScheme.Dark)]
    [InlineData("Tablet press", 1440, ColorScheme.Dark)]
    [InlineData("Paint line", 360, ColorScheme.Light)]
    public async Task Each_example_is_proven_accessible_and_fits_the_width(
        string example,
        int width,
        ColorScheme scheme
    )
    {
        _page = await browser.Open(_faults, width: width, scheme: scheme);
        await Expect(Button(example)).ToBeVisibleAsync();
        await Browser.RequireAccessible(_page);
        await Button(example).ClickAsync();
        await Expect(_page.Locator("#result:not(.stale) .verdict h2")).ToHaveTextAsync("Optimal schedule, proven");
        await _page.EvaluateAsync("document.querySelectorAll('details').forEach(section => section.open = true)");
        await Browser.RequireAccessible(_page);
        Assert.Equal(width, await _page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    [Fact]
    public async Task Every_setting_has_a_control()
    {
        await Upload(Pair);
        await Expect(Figures).ToHaveCountAsync(2);
        string[] shown = await _page.EvaluateAsync<string[]>(
            "[...document.querySelectorAll('[data-setting]')].map(control => control.dataset.setting)"
        );

        // The page has each point's schedule without being asked.
        Assert.Equal([Setting.Schedules.Name], Setting.All.Select(setting => setting.Name).Except(shown));
    }

    [Fact]
    public async Task Messages_name_each_control_by_its_label()
    {
        _page = await browser.Open(_faults);
        string[] controls = await _page.EvaluateAsync<string[]>(
            """
            import("./controls.js").then(({ CONTROLS }) =>
              Object.entries(CONTROLS).map(([name, { label }]) => `${name}: ${label.split(",")[0]}`))
            """
        );
        Assert.NotEmpty(controls);
        Assert.Empty(controls.Except(PageWording.Labels.Select(label => $"{label.Key}: {label.Value}")));
    }

    [Fact]
    public async Task Guesses_and_doubts_are_settled_by_buttons()
    {
        await Upload("Ordem,Tempo,Entrega,Promised\na,2,1,2\nb,3,4,5\n");
        await Button("Use these guesses").ClickAsync();
        await Expect(_page.Locator(".verdict h2")).ToContainTextAsync("1 doubt");
        await Expect(Figures).ToHaveTextAsync(["0"]);
        await Browser.RequireAccessible(_page);
        await Button("Due: “Entrega”").ClickAsync();
        await Expect(Figures).ToHaveTextAsync(["1"]);
        await Expect(_page.Locator(".doubt")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_second_table_gives_the_rates()
    {
        await Upload("Order,Item,Qty\na,Cup,600\nb,Lid,900\n");
        await Expect(_page.Locator("#error")).ToContainTextAsync("no rate or time per piece");
        _folder.With("rates.csv", "Item,Pieces per hour\nCup,200\nLid,450\n");
        await _page.GetByLabel("A second table’s file").SetInputFilesAsync(_folder["rates.csv"]);
        await Expect(Figures).ToHaveTextAsync(["5"]);
    }

    private ILocator Button(string name) => _page.GetByRole(AriaRole.Button, new() { Name = name });

    private async Task Download(string button, string file)
    {
        IDownload download = await _page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        await download.SaveAsAsync(_folder[file]);
    }

    private async Task Upload(string list)
    {
        _page = await browser.Open(_faults);
        await Expect(Button("Press shop")).ToBeVisibleAsync();
        await _page.SetInputFilesAsync(
            "#file",
            new FilePayload
            {
                Name = "orders.csv",
                MimeType = "text/csv",
                Buffer = Encoding.UTF8.GetBytes(list),
            }
        );
    }
}
