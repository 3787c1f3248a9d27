using System.Text;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Turnwise.Tests.Web;

[CollectionDefinition(nameof(Browser))]
public sealed class SharedBrowser : ICollectionFixture<Browser>;

/// <summary>A test that works the page as a planner does. It fails on any error in a script.</summary>
[Collection(nameof(Browser))]
public abstract class PageTest(Browser browser) : IAsyncDisposable
{
    protected const string Pair = "id,agent,duration,due\na1,A,1,1\na2,A,1,2\nb1,B,1,1\nb2,B,2,3\n";

    private readonly List<string> _faults = [];
    private readonly List<IBrowserContext> _contexts = [];

    private protected Folder Files { get; } = new();

    protected IPage Page { get; set; }

    /// <summary>It matches only while it is that of the present settings.</summary>
    protected ILocator Headline => Page.Locator(".headline:not(.stale)");

    protected ILocator Status => Page.Locator(".status");

    protected ILocator Chart => Page.GetByRole(AriaRole.Application);

    protected ILocator Outcome => Page.GetByLabel("What changed");

    /// <summary>The jobs of the table that is in sight.</summary>
    protected ILocator Orders => Page.Locator(".orders tbody th button");

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        foreach (IBrowserContext context in _contexts)
        {
            await context.CloseAsync();
        }

        Files.Dispose();
        Assert.Empty(_faults);
    }

    /// <summary>The page, or a file, in a browser that has stored nothing.</summary>
    protected async Task Open(string file = null, int width = 1440, ColorScheme scheme = ColorScheme.Light)
    {
        Page = await browser.Open(_faults, file, width, scheme);
        _contexts.Add(Page.Context);
        await Expect(Page.Locator("#welcome:visible, .report")).ToBeVisibleAsync();
    }

    protected async Task OpenList(string list)
    {
        await Open();
        await Give("orders.csv", list);
    }

    protected Task Give(string name, string text) =>
        Page.SetInputFilesAsync(
            "#file",
            new FilePayload
            {
                Name = name,
                MimeType = "text/plain",
                Buffer = Encoding.UTF8.GetBytes(text),
            }
        );

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    protected ILocator Setting(string name) =>
        Page.Locator($":is(input, select, textarea)[data-setting={name}]:not([hidden] *)");

    protected Task Tab(string name) => Page.GetByRole(AriaRole.Tab, new() { Name = name }).ClickAsync();

    /// <summary>Opens the settings with all of their sections.</summary>
    protected async Task OpenSettings()
    {
        await Expect(Page.Locator("#list-toggle .name")).ToBeVisibleAsync();
        await Expect(Page.Locator("#plan:not(.stale), #error > *").First).ToBeAttachedAsync();
        await Button("Settings").ClickAsync();
        await Page.EvaluateAsync(
            "document.querySelectorAll('#settings details').forEach((section) => (section.open = true))"
        );
    }

    protected async Task Select(string job)
    {
        await Tab("All orders");
        await Page.Locator(".orders").GetByRole(AriaRole.Button, new() { Name = job, Exact = true }).ClickAsync();
        await Page.Mouse.MoveAsync(0, 0);
    }

    protected async Task Enter(string label, string text)
    {
        await Field(label).FillAsync(text);
        await Field(label).PressAsync("Enter");
    }

    protected async Task Download(string kind, string file)
    {
        await Button("Download").ClickAsync();
        ILocator link = Page.Locator("#downloads").GetByRole(AriaRole.Button, new() { NameRegex = new($"^{kind}") });
        IDownload download = await Page.RunAndWaitForDownloadAsync(() => link.ClickAsync());
        await download.SaveAsAsync(Files[file]);
    }

    protected string SummaryOf(string workbook) =>
        Xlsx.Part(File.ReadAllBytes(Files[workbook]), "xl/worksheets/sheet1.xml");

    protected async Task Reload()
    {
        await Expect(Page.Locator("#saved")).ToHaveTextAsync("Saved");
        await Page.ReloadAsync();
    }

    /// <summary>Goes to a job with an arrow key, and drags it by so many pixels.</summary>
    protected async Task Drag(string key, float right, float down)
    {
        await Chart.PressAsync(key);

        // The tip stands just above its bar's left edge.
        LocatorBoundingBoxResult tip = await Page.Locator(".tip:visible").BoundingBoxAsync();
        float x = tip.X + 2;
        float y = tip.Y + tip.Height + 16;
        await Page.Mouse.MoveAsync(x, y);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(x + right, y + down, new() { Steps = 3 });
        await Page.Mouse.UpAsync();
        await Page.Mouse.MoveAsync(0, 0);
    }

    protected Task RequireAccessible() => Browser.RequireAccessible(Page);
}
