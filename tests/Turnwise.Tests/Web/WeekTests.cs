using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Turnwise.Tests.Web;

/// <summary>A planner's week with one order book. No step depends on how far a search has come.</summary>
public sealed class WeekTests(Browser browser) : PageTest(browser)
{
    private const string Shifts = "Mon-Fri 06:00-14:00,14:30-22:00";

    /// <summary>The width between the margins of A4, which is narrower than Letter.</summary>
    private const int PaperWidth = 703;

    [Fact]
    public async Task From_Mondays_export_to_Tuesdays_dispatch_list()
    {
        await SetUpMonday();
        await CompareGoals();
        await ChangeByHand();
        await PromiseRushOrder();
        await TakeTuesdaysExport();
        await PrintDispatchList();
        await SaveAndRestore();
    }

    private static string Export(string day) => File.ReadAllText(Folder.Example($"week/{day}.csv"));

    private Task SearchEnds() => Expect(Status).ToBeVisibleAsync();

    private async Task SetUpMonday()
    {
        await Open();
        await Give("monday.csv", Export("monday"));
        await Expect(Page.Locator("#cautions")).ToContainTextAsync("runs day and night");
        await OpenSettings();
        await Setting("timeLimit").FillAsync("1");
        await Setting("start").FillAsync("2026-12-21 06:00");
        await Setting("shifts").PressSequentiallyAsync(Shifts);
        await Setting("closed").FillAsync("2026-12-25\n2027-01-01");
        await Setting("maintainEvery").FillAsync("10");
        await Setting("maintenance").FillAsync("45 min");
        await Button("Close").ClickAsync();
        await SearchEnds();

        await Expect(Headline)
            .ToHaveTextAsync(new Regex(@"^\d+ of 120 orders on time, the worst .+ late, done on \d+ January$"));
        await Expect(Page.Locator("#cautions")).ToBeEmptyAsync();
        await Expect(Chart).ToBeInViewportAsync();
        await Expect(Orders.First).ToBeInViewportAsync();
        Assert.DoesNotMatch("(?i)objective|bound|front|agent|part(y|ies)", await Page.Locator("body").InnerTextAsync());
        await RequireAccessible();
    }

    private async Task CompareGoals()
    {
        await Tab("Compare goals");
        ILocator goals = Page.GetByLabel("Goals side by side");
        await Expect(goals.Locator("thead th"))
            .ToHaveTextAsync([
                "Goal",
                "Current plan",
                "Least worst delays",
                "Fewest late orders",
                "Least total delay",
                "Fair",
                "List’s order",
            ]);
        await Expect(Button("Use this: Fair")).ToBeVisibleAsync();
        await RequireAccessible();
        string late = await goals.Locator("tbody tr").First.Locator("td").Nth(2).InnerTextAsync();
        await Button("Use this: Fewest late orders").ClickAsync();
        await Expect(Status).ToContainTextAsync("Goal: fewest late orders");
        await Expect(Page.GetByRole(AriaRole.Tab).First).ToHaveTextAsync($"Late orders ({late.TrimStart('✓', ' ')})");
        await Button("Undo").ClickAsync();
        await Expect(Status).ToContainTextAsync("Goal: least worst delays");

        await Tab("Trade-offs");
        await Page.GetByLabel("One customer against the rest").SelectOptionAsync("Kestrel Aero");
        await Expect(Page.GetByRole(AriaRole.Slider))
            .ToHaveAttributeAsync("aria-valuetext", new Regex("Kestrel Aero: .*"));
        await Expect(Page.GetByRole(AriaRole.Tabpanel)).ToContainTextAsync("proven complete");
        await Tab("All orders");
    }

    private async Task ChangeByHand()
    {
        string first = await Orders.First.InnerTextAsync();
        await Drag("ArrowRight", right: 300, down: 0);
        await Expect(Outcome.Locator("h2")).ToHaveTextAsync($"Move {first}");
        await Expect(Orders.First).Not.ToHaveTextAsync(first);
        await Expect(Status).ToHaveTextAsync("Changed by hand. Keeps every rule, not proven best.");

        await Button("Machine down…").ClickAsync();
        await Field("Down from").FillAsync("2026-12-23T06:00");
        await Field("Back at").FillAsync("2026-12-23T14:00");
        await Button("Take it down").ClickAsync();
        await Expect(Outcome).ToContainTextAsync(new Regex("Take the machine down.*▲ loses"));
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToBeHiddenAsync();

        await Field("Search all columns").FillAsync("SO-24001");
        await Select("SO-24001");
        await Enter("Starts", "2026-12-29 10:00");
        await Expect(Outcome.Locator("h2")).ToHaveTextAsync("Move SO-24001");
        await Button("Lock").ClickAsync();
        await Expect(Button("Unlock")).ToBeVisibleAsync();
        string locked = await Field("Starts").InputValueAsync();
        await Button("Improve the rest").ClickAsync();
        await Expect(Status).ToContainTextAsync("around 1 lock");
        await Expect(Field("Starts")).ToHaveValueAsync(locked);
        await Field("Search all columns").FillAsync("");
        await RequireAccessible();
    }

    private async Task PromiseRushOrder()
    {
        await Button("Rush order…").ClickAsync();
        ILocator dialog = Page.GetByRole(AriaRole.Dialog);
        await dialog.GetByLabel("Customer").FillAsync("Acme Tools");
        await dialog.GetByLabel("Takes").FillAsync("4");
        await Button("Find dates").ClickAsync();
        await Expect(dialog.Locator(".offer").First).ToContainTextAsync("hurts no other order");
        await RequireAccessible();
        await dialog.Locator(".offer button").First.ClickAsync();
        await Expect(Headline).ToContainTextAsync("of 121 orders on time");
        await Expect(Outcome).Not.ToContainTextAsync("Now late");

        string promised = await Headline.InnerTextAsync();
        await Reload();
        await Expect(Headline).ToHaveTextAsync(promised);
        await Expect(Status).ToContainTextAsync("With a promised rush order");
    }

    private async Task TakeTuesdaysExport()
    {
        await Give("tuesday.csv", Export("tuesday"));
        await Field("The new plan starts").FillAsync("2026-12-22T06:00");
        await Page.GetByRole(AriaRole.Dialog).GetByLabel("Freeze").SelectOptionAsync("8 h");
        await RequireAccessible();
        await Button("Update this shop").ClickAsync();
        await Expect(Headline).ToContainTextAsync("of 116 orders on time");
        await SearchEnds();

        await Expect(Page.Locator(".changes")).ToContainTextAsync("New: 5");
        await Expect(Page.Locator(".changes")).ToContainTextAsync("Done or gone: 10");
        await Expect(Page.Locator(".changes")).ToContainTextAsync(new Regex("Frozen: [1-9]"));
        await Expect(Page.Locator(".edits")).ToContainTextAsync("SO-24001 is locked");
        await Expect(Page.Locator("#settings [data-setting=shifts]")).ToHaveValueAsync(Shifts);
        await RequireAccessible();
    }

    private async Task PrintDispatchList()
    {
        await Page.SetViewportSizeAsync(PaperWidth, 1000);
        await Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Page.EvaluateAsync("dispatchEvent(new Event('beforeprint'))");
        ILocator paper = Page.Locator("#paper");
        await Expect(paper.Locator(".day").First).ToContainTextAsync("Tue 22 Dec");
        await Expect(paper.Locator("thead")).ToContainTextAsync("Colour");
        await Expect(paper.Locator("tbody tr:not(.day, .stop, .rest)")).ToHaveCountAsync(116);
        Assert.Equal(PaperWidth, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.Empty(
            await paper.EvaluateAsync<string[]>(
                """
                (paper) => [...paper.querySelectorAll("td, th")]
                  .filter((cell) => cell.scrollWidth > cell.clientWidth)
                  .map((cell) => cell.textContent)
                """
            )
        );
        await Page.EvaluateAsync("dispatchEvent(new Event('afterprint'))");
        await Page.EmulateMediaAsync(new() { Media = Media.Screen });
    }

    private async Task SaveAndRestore()
    {
        string headline = await Headline.InnerTextAsync();
        await Download("Shop file", "shop.json");
        await Download("Report", "plan.html");
        await Download("Excel", "plan.xlsx");

        Run check = Files.Run("check @shop.json --time-limit 0");
        Assert.StartsWith(headline, check.Output);
        Assert.Contains("keeps every rule", check.Output);
        JsonNode solved = Files.Run("solve @shop.json --time-limit 0 --format json").Json;
        Assert.Contains(solved["schedule"].AsArray(), entry => (string)entry["id"] == "RUSH-1");
        Assert.Contains(headline, SummaryOf("plan.xlsx"));

        await Open(Files["plan.html"], scheme: ColorScheme.Dark);
        await Expect(Headline).ToHaveTextAsync(headline);
        await RequireAccessible();

        await Open();
        await Give("shop.json", File.ReadAllText(Files["shop.json"]));
        await Expect(Headline).ToHaveTextAsync(headline);
        await Expect(Field("Name of the shop")).ToHaveValueAsync("monday");
    }
}
