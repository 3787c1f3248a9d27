using System.Text;
using Microsoft.Playwright;
using Turnwise.Benchmarks.Checking;
using Turnwise.Benchmarks.Measuring;
using Turnwise.Tests.Support;

namespace Turnwise.Benchmarks.Sections;

/// <summary>The page in Chromium, against the installed tool. The page's own clock takes each time.</summary>
internal static class PlanningBoard
{
    private const int Runs = 7;
    private const int MaxPixelsToJob = 100;
    private const int PanMoves = 240;
    private const int MinutesPerDay = 1440;
    private const double MillisecondsPerSecond = 1000;
    private const double LongestFrame = 0.05;

    /// <summary>
    /// Begins a promise of the time from an event until the plan has an element, and is drawn.
    /// </summary>
    private const string TimeUntilShown = """
        ([type, selector]) => {
          window.waited = new Promise((resolve, reject) => {
            setTimeout(() => reject(new Error(`${selector} did not show`)), 30_000);
            const watch = ({ timeStamp }) => {
              const observer = new MutationObserver(() => {
                if (!document.querySelector(selector)) return;
                observer.disconnect();
                requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
              });
              observer.observe(document.querySelector("#plan"), { attributes: true, childList: true, subtree: true });
            };
            addEventListener(type, watch, { capture: true, once: true });
          });
        }
        """;

    private const string RecordFrames = """
        () => {
          window.frames_ = [];
          const record = (time) => window.frames_.push(time) && requestAnimationFrame(record);
          requestAnimationFrame(record);
        }
        """;

    private static readonly DateTime Start = new(2026, 3, 2);

    public static void Run(Report report, InstalledTool tool)
    {
        report.Table("The planning board");
        using var server = new LocalServer(tool);
        RunInBrowser(report, server.Address).GetAwaiter().GetResult();
    }

    private static async Task RunInBrowser(Report report, Uri address)
    {
        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = InstalledBrowser.Find(), Args = ["--disable-gpu", "--disable-quic"] }
        );

        IPage small = await Open(browser, address, new ShopGenerator(120) { DayLength = MinutesPerDay });
        AddRow(
            report,
            "From a changed setting to a first new plan on screen, 120 orders",
            await ChangeSetting(small),
            0.5
        );
        await small.CloseAsync();

        IPage large = await Open(browser, address, new ShopGenerator(5000) { DayLength = MinutesPerDay });
        AddRow(report, "The same, 5,000 orders", await ChangeSetting(large), 1.5);
        AddRow(report, "From a dropped job to its consequences on screen, 5,000 orders", await Drop(large), 0.2);
        await large.CloseAsync();

        IPage wide = await Open(browser, address, new ShopGenerator(5000) { Machines = 100, Steps = 3 });
        double[] frames = await Pan(wide);
        report.Row(
            "Panning about 10,000 steps on 100 machines, all of the plan's length in turn",
            $"longest of {frames.Length} frames {Timings.Show(frames.Max())}",
            new Target("no frame over 50 ms", frames.Max() <= LongestFrame)
        );
    }

    private static void AddRow(Report report, string work, List<double> seconds, double target)
    {
        double median = Timings.Median(seconds);
        report.Row(
            work,
            $"{Timings.Show(median)}, at worst {Timings.Show(seconds.Max())}",
            new Target($"{target} s", median <= target)
        );
    }

    private static async Task<IPage> Open(IBrowser browser, Uri address, ShopGenerator shop)
    {
        IPage page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1440, Height = 900 },
            }
        );
        await page.GotoAsync(address.AbsoluteUri);
        await page.Locator("#examples button").First.WaitForAsync();
        var list = new FilePayload
        {
            Name = "orders.csv",
            MimeType = "text/csv",
            Buffer = Encoding.UTF8.GetBytes(ListOf(shop)),
        };
        await page.SetInputFilesAsync("#file", list);
        await page.Locator("#plan:not(.stale) .lanes canvas").WaitForAsync();
        await page.Locator("#settings-toggle").ClickAsync();
        await page.GetByLabel("The plan starts").FillAsync($"{Start:yyyy-MM-dd}");
        await page.GetByLabel("Shifts, one line each").FillAsync("Mon-Sun 00:00-11:30,12:00-23:30");
        await page.GetByLabel("Maintain every", new() { Exact = true }).FillAsync("10");
        await page.GetByLabel("Each maintenance takes", new() { Exact = true }).FillAsync("30");
        await page.Locator("#plan:not(.stale)").WaitForAsync();
        return page;
    }

    private static string ListOf(ShopGenerator shop)
    {
        string routing = shop.Machines > 1 ? ",Step,Machine" : "";
        IEnumerable<string> rows = shop.MakeJobs()
            .Select(
                (job, index) =>
                    $"{job.Id},{job.Agent},Part {index % 40},{50 * (1 + (index % 9))},{job.Duration},"
                    + $"{Start.AddMinutes((double)job.Due.GetValueOrDefault()):yyyy-MM-dd HH:mm}"
                    + (shop.Machines > 1 ? $",{job.Step},{job.Machines[0]}" : "")
            );
        return string.Join('\n', rows.Prepend($"Order,Customer,Part,Qty,Run time (min),Due date{routing}"));
    }

    /// <summary>Each change comes while the last one's search is still running, as it does for a planner.</summary>
    private static async Task<List<double>> ChangeSetting(IPage page)
    {
        List<double> seconds = [];
        ILocator field = page.GetByLabel("Maintain every", new() { Exact = true });
        for (int run = 0; run < Runs; run++)
        {
            string value = $"{run + 3}";
            seconds.Add(await Time(page, "input", "#plan:not(.stale)", () => field.FillAsync(value)));
        }

        return seconds;
    }

    private static async Task<List<double>> Drop(IPage page)
    {
        await StandStill(page);
        LocatorBoundingBoxResult chart = await ChartBox(page);
        float y = chart.Y + (chart.Height / 2);
        List<double> seconds = [];
        for (int run = 0; run < Runs; run++)
        {
            float x = await PointAtJob(page, chart.X + (chart.Width * (run + 2) / (2 * Runs)), y);
            await page.Mouse.DownAsync();
            await page.Mouse.MoveAsync(x + (chart.Width / 4), y, new() { Steps = 4 });
            await page.EvaluateAsync("document.querySelector('.outcome').replaceChildren()");
            seconds.Add(await Time(page, "pointerup", ".outcome h2", () => page.Mouse.UpAsync()));
            string title = await page.Locator(".outcome h2").InnerTextAsync();
            Answer.Require(title.StartsWith("Move", StringComparison.Ordinal), "the job was not moved");
        }

        return seconds;
    }

    /// <summary>Moves right until the pointer is on a job and not on a stop, and gives that place.</summary>
    private static async Task<float> PointAtJob(IPage page, float from, float y)
    {
        for (float x = from; x < from + MaxPixelsToJob; x++)
        {
            await page.Mouse.MoveAsync(x, y);
            if (await page.EvaluateAsync<string>("document.querySelector('.lanes canvas').style.cursor") == "move")
            {
                return x;
            }
        }

        throw new InvalidOperationException("There is no job to drag.");
    }

    /// <summary>The seconds of each frame while the time axis is dragged to and fro, at two scales.</summary>
    private static async Task<double[]> Pan(IPage page)
    {
        await StandStill(page);
        await page.GetByRole(AriaRole.Button, new() { Name = "Whole plan" }).ClickAsync();
        await page.GetByLabel("Zoom in").ClickAsync();
        LocatorBoundingBoxResult chart = await ChartBox(page);
        await page.EvaluateAsync(RecordFrames);
        for (int scale = 0; scale < 2; scale++)
        {
            await page.Mouse.MoveAsync(chart.X + chart.Width - 10, chart.Y + 10);
            await page.Mouse.DownAsync();
            await page.Mouse.MoveAsync(chart.X + 10, chart.Y - 100, new() { Steps = PanMoves / 4 });
            await page.Mouse.MoveAsync(chart.X + chart.Width - 10, chart.Y + 10, new() { Steps = PanMoves / 4 });
            await page.Mouse.UpAsync();
            await page.GetByLabel("Zoom in").ClickAsync(new() { ClickCount = 2 });
        }

        double[] times = await page.EvaluateAsync<double[]>("window.frames_");
        return [.. times.Zip(times.Skip(1), (before, after) => (after - before) / MillisecondsPerSecond)];
    }

    private static async Task StandStill(IPage page)
    {
        await page.Locator("#settings-close").ClickAsync();
        await page.EvaluateAsync("search.textContent === 'Stop' && search.click()");
        await page.Locator("#saved", new() { HasText = "Saved" }).WaitForAsync();

        // The server needs a moment to notice that the search is no longer wanted.
        await Task.Delay(TimeSpan.FromSeconds(1));
    }

    private static async Task<LocatorBoundingBoxResult> ChartBox(IPage page) =>
        await page.GetByRole(AriaRole.Application).BoundingBoxAsync()
        ?? throw new InvalidOperationException("The chart is not on screen.");

    private static async Task<double> Time(IPage page, string eventType, string selector, Func<Task> act)
    {
        await page.EvaluateAsync(TimeUntilShown, new[] { eventType, selector });
        await act();
        return await page.EvaluateAsync<double>("window.waited") / MillisecondsPerSecond;
    }
}
