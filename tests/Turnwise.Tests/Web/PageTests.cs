using Microsoft.Playwright;
using Turnwise.Tests.Cli;
using Turnwise.Web.Page;
using static Microsoft.Playwright.Assertions;

namespace Turnwise.Tests.Web;

/// <summary>Opening a list, the settings, and the search.</summary>
public sealed class PageTests(Browser browser) : PageTest(browser)
{
    private const string Markup = "<img src=x onerror=boom()>";
    private const string Closing = "</script><b>$&";

    [Fact]
    public async Task A_chosen_trade_off_is_what_every_download_holds_and_is_not_called_proven()
    {
        const string Chosen = "2 of 4 orders on time, the worst late by 8, done at time 10";
        await OpenList(Pair);
        await OpenSettings();
        await Setting("maintainEvery").FillAsync("2");
        await Setting("maintenance").FillAsync("5");
        await Expect(Headline).ToHaveTextAsync("2 of 4 orders on time, the worst late by 7, done at time 10");
        await Expect(Status).ToHaveTextAsync("Goal: least worst delays. Proven best.");
        await Button("Close").ClickAsync();
        await Download("Excel", "best.xlsx");
        Assert.Contains("Optimal schedule, proven", SummaryOf("best.xlsx"));

        await Tab("Trade-offs");
        await Page.GetByRole(AriaRole.Slider).PressAsync("End");
        await Expect(Status).ToHaveTextAsync("A chosen trade-off. Keeps every rule, not proven best.");
        await Expect(Headline).ToHaveTextAsync(Chosen);
        await Expect(Outcome).ToContainTextAsync("Now late: a1, a2");
        await Download("Excel", "plan.xlsx");
        await Download("CSV", "plan.csv");
        await Download("Report", "plan.html");
        await Download("Problem", "problem.json");

        Assert.Contains(Chosen, SummaryOf("plan.xlsx"));
        Assert.DoesNotMatch("proven|nothing beats", SummaryOf("plan.xlsx"));
        Assert.All(["plan.xlsx", "plan.csv"], plan =>
            Assert.Equal("b1 b2 maintenance a1 a2", Files.Run($"check @problem.json --order @{plan} --format json").Ids)
        );
        await Open(Files["plan.html"]);
        await Expect(Headline).ToHaveTextAsync(Chosen);
        await Expect(Status).ToHaveTextAsync("Keeps every rule, not proven best.");
    }

    [Fact]
    public async Task A_report_calls_only_its_own_plan_proven()
    {
        Files.With("jobs.csv", Pair).Run("solve @jobs.csv -o @plan.html");
        await Open(Files["plan.html"]);
        await Expect(Status).ToHaveTextAsync("Proven best.");
        await Tab("Trade-offs");
        await Page.GetByRole(AriaRole.Slider).PressAsync("End");
        await Expect(Status).ToContainTextAsync("It keeps every rule.");
        await Expect(Status).Not.ToContainTextAsync("Proven");
    }

    [Fact]
    public async Task An_impossible_limit_shows_the_collision_and_a_click_mends_it()
    {
        await OpenList(Pair);
        await OpenSettings();
        await Setting("limit").First.FillAsync("0");
        await Setting("limit").Last.FillAsync("0");
        await Expect(Headline).ToHaveTextAsync("No plan can keep every rule");
        await Expect(Page.GetByLabel("The orders that collide").Locator("tbody td:first-child"))
            .ToHaveTextAsync(["a1", "b1"]);
        await RequireAccessible();
        await Button("Raise the limit for B from 0 to 2").ClickAsync();
        await Expect(Headline).ToContainTextAsync("the worst late by 2");
        await Expect(Setting("limit").Last).ToHaveValueAsync("2");
    }

    [Fact]
    public async Task Bad_rows_are_marked_and_a_column_can_be_corrected()
    {
        await OpenList("id,duration,Tempo\na,soon,3\nb,-1,4");
        await Expect(Page.Locator("td.wrong")).ToHaveTextAsync(["soon", "-1"]);
        await RequireAccessible();
        await Field("Read Tempo as").SelectOptionAsync("duration");
        await Expect(Headline).ToHaveTextAsync("2 orders without a due date, done at time 7");
    }

    [Fact]
    public async Task Guesses_and_doubts_show_the_columns_and_are_settled_by_buttons()
    {
        await OpenList("Ordem,Tempo,Entrega,Promised\na,2,1,2\nb,3,4,5\n");
        await Button("Use these guesses").ClickAsync();
        await Expect(Status).ToContainTextAsync("1 doubt");
        await Expect(Field("Read Promised as")).ToBeVisibleAsync();
        await Button("Due: “Entrega”").ClickAsync();
        await Expect(Headline).ToContainTextAsync("0 of 2 orders on time");
        await Expect(Page.Locator("#list")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task Rates_come_from_a_second_table()
    {
        await OpenList("Order,Item,Qty\na,Cup,600\nb,Lid,900\n");
        await Expect(Page.Locator("#error")).ToContainTextAsync("no rate or time per piece");
        await Page.GetByLabel("Or paste rates").FillAsync("Item,Pieces per hour\nCup,200\nLid,450\n");
        await Page.GetByLabel("Or paste rates").BlurAsync();
        await Expect(Headline).ToContainTextAsync("done after 5 h");

        await Download("Shop file", "shop.json");
        Assert.Equal(5, (int)Files.Run("solve @shop.json --format json").Json["summary"]["end"]);
    }

    [Fact]
    public async Task Machines_are_a_number_or_a_table_with_each_error_in_its_cell()
    {
        await OpenList("duration\n2\n2\n2\n2");
        await OpenSettings();
        await Setting("machines").FillAsync("2");
        await Setting("machines").BlurAsync();
        await Expect(Headline).ToContainTextAsync("done at time 4");
        await Field("Copies of M2").FillAsync("3");
        await Expect(Headline).ToContainTextAsync("done at time 2");
        await Field("Maintain every of M1").FillAsync("often");
        await Expect(Page.Locator("td:has([aria-invalid]) .field-error")).ToContainTextAsync("Expected a whole number");
        await Expect(Field("Maintain every of M1")).ToHaveAttributeAsync("aria-invalid", "true");
        await RequireAccessible();
    }

    [Fact]
    public async Task An_error_stands_beside_its_field_and_a_reload_loses_nothing()
    {
        await Open();
        await Page.GetByLabel("or paste cells").FillAsync(Pair.Replace(',', '\t'));
        await Button("Use these rows").ClickAsync();
        await OpenSettings();
        await Setting("maintainEvery").PressSequentiallyAsync("often");
        await Expect(Page.Locator(".field:has([data-setting=maintainEvery])").GetByRole(AriaRole.Alert))
            .ToContainTextAsync("Expected a whole number");
        await Reload();
        await Button("Go to that setting").ClickAsync();
        await Expect(Setting("maintainEvery")).ToBeFocusedAsync();
        await Expect(Setting("maintainEvery")).ToHaveValueAsync("often");
        await Setting("maintainEvery").FillAsync("");
        await Expect(Headline).ToContainTextAsync("2 of 4 orders on time");
    }

    [Fact]
    public async Task A_running_search_shows_its_best_plan_and_Stop_keeps_that()
    {
        // The sum over so many customers is never proven, so the search runs until it is stopped.
        IEnumerable<string> rows = Oracle
            .Lists.Busy(1000, agents: 100)
            .Jobs.Select(job => $"{job.Id},{job.Agent},{job.Duration},{job.Due},{job.Weight}");
        await OpenList(string.Join('\n', rows.Prepend("id,agent,duration,due,weight")));
        await OpenSettings();
        await Setting("timeLimit").FillAsync("none");
        await Expect(Page.Locator("#status")).ToContainTextAsync("The best plan so far");
        await Button("Stop").ClickAsync();
        await Expect(Status).ToContainTextAsync("not proven best");
        string stopped = await Headline.InnerTextAsync();
        await Reload();
        await Expect(Headline).ToHaveTextAsync(stopped);
        await Expect(Button("Improve the rest")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_search_that_is_stopped_before_its_first_plan_says_so()
    {
        await OpenList(CommandTests.Long(6000));
        await OpenSettings();
        await Setting("method").SelectOptionAsync("reference");
        await Button("Stop").ClickAsync();
        await Expect(Page.Locator("#error")).ToContainTextAsync("stopped before it had a first plan");
        await Expect(Button("Print…")).ToBeDisabledAsync();
    }

    [Fact]
    public async Task Markup_in_names_is_text_on_the_page_and_in_the_report()
    {
        string list = $"id,agent,duration,due,{Markup}\n{Markup},{Closing},2,0,x\n{Closing},{Markup},1,0,{Markup}";
        await OpenList(list);
        await RequireText();
        Files.With("jobs.csv", list).Run("front @jobs.csv -o @plan.html");
        await Open(Files["plan.html"]);
        await RequireText();
        await RequireAccessible();

        async Task RequireText()
        {
            await Tab("All orders");
            await Expect(Orders).ToHaveTextAsync([Closing, Markup]);
            await Chart.PressAsync("ArrowRight");
            await Expect(Page.Locator(".tip:visible")).ToContainTextAsync($"{Closing} · {Markup}");
            await Page.EvaluateAsync("dispatchEvent(new Event('beforeprint'))");
            await Expect(Page.Locator("#paper")).ToContainTextAsync(Markup);
            await Expect(Page.Locator("main img, b")).ToHaveCountAsync(0);
            await Page.EvaluateAsync("dispatchEvent(new Event('afterprint'))");
        }
    }

    [Theory]
    [InlineData("Press shop", 360, ColorScheme.Light)]
    [InlineData("Machine shop", 360, ColorScheme.Dark)]
    [InlineData("Tablet press", 1440, ColorScheme.Dark)]
    [InlineData("Paint line", 768, ColorScheme.Light)]
    public async Task Each_example_is_proven_accessible_and_fits_the_width(
        string example,
        int width,
        ColorScheme scheme
    )
    {
        await Open(width: width, scheme: scheme);
        await Page.GetByRole(AriaRole.Button, new() { Name = example }).ClickAsync();
        await Expect(Status).ToContainTextAsync("Proven best");
        await Chart.PressAsync("ArrowRight");
        await RequireAccessible();
        Assert.Equal(width, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));

        await Page.EvaluateAsync("scrollTo(0, 0)");
        await Expect(Button("Settings")).ToBeInViewportAsync();
        await Button("Settings").ClickAsync();
        await Expect(Setting("shifts")).ToBeInViewportAsync();
    }

    [Fact]
    public async Task Every_setting_has_a_control_that_messages_name_by_its_label()
    {
        await Open();
        await RequireAccessible();
        await Give("orders.csv", Pair);
        await Expect(Status).ToContainTextAsync("Proven best");
        string[] shown = await Page.EvaluateAsync<string[]>(
            "[...document.querySelectorAll('[data-setting]')].map(control => control.dataset.setting)"
        );
        string[] controls = await Page.EvaluateAsync<string[]>(
            """
            import("./setup/controls.js").then(({ CONTROLS, shortLabel }) =>
              Object.keys(CONTROLS).map((name) => `${name}: ${shortLabel(name)}`))
            """
        );

        Assert.Empty(PageWording.Labels.Keys.Except(shown));
        Assert.NotEmpty(controls);
        Assert.Empty(controls.Except(PageWording.Labels.Select(label => $"{label.Key}: {label.Value}")));
    }
}
