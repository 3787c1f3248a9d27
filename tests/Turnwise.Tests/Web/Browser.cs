using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using Turnwise.Web;
using Turnwise.Web.Hosting;

namespace Turnwise.Tests.Web;

/// <summary>
/// One server on loopback and one browser, for all tests of the page. TURNWISE_BROWSER names a browser that is not in a
/// usual place.
/// </summary>
public sealed class Browser : IAsyncLifetime
{
    private readonly Server _server = Server.TryStart(new ServerOptions(), Console.Error.WriteLine);
    private IPlaywright _playwright;
    private IBrowser _browser;
    private string _obstacle = "None is installed, and the download failed";

    public static async Task RequireAccessible(IPage page)
    {
        string[] violations =
        [
            .. (await page.RunAxe()).Violations.Select(found => $"{found.Id}: {found.Nodes[0].Html}"),
        ];
        Assert.True(violations.Length == 0, string.Join('\n', violations));
    }

    public async ValueTask InitializeAsync()
    {
        string path = InstalledBrowser.Find();
        try
        {
            // With no browser installed, Playwright fetches its own.
            if (path is not null || Microsoft.Playwright.Program.Main(["install", "--only-shell", "chromium"]) == 0)
            {
                _playwright = await Playwright.CreateAsync();
                _browser = await _playwright.Chromium.LaunchAsync(
                    new() { ExecutablePath = path, Args = ["--disable-gpu", "--disable-quic"] }
                );
                Assertions.SetDefaultExpectTimeout(30_000);
            }
        }
        catch (PlaywrightException fault)
        {
            _obstacle = fault.Message.Split('\n')[0];
        }
    }

    /// <summary>
    /// A fresh tab on the page or on a file. Script errors, breaches of the policy and requests elsewhere go to
    /// <paramref name="faults"/>.
    /// </summary>
    public async Task<IPage> Open(
        List<string> faults,
        string file = null,
        int width = 1440,
        ColorScheme scheme = ColorScheme.Light
    )
    {
        string missing =
            $"The page tests need Chromium, Chrome or Edge. {_obstacle}. "
            + "Install one, or set TURNWISE_BROWSER to its path.";
        Assert.False(_browser is null && Environment.GetEnvironmentVariable("CI") is not (null or ""), missing);
        Assert.SkipWhen(_browser is null, missing);
        string address = file is null ? _server.Address.AbsoluteUri : new Uri(file).AbsoluteUri;
        IBrowserContext context = await _browser.NewContextAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = 900 },
                ColorScheme = scheme,
                TimezoneId = "Asia/Shanghai",
                Locale = "de-DE",
            }
        );
        context.Page += (_, opened) => CollectFaults(opened, address, faults);
        IPage page = await context.NewPageAsync();
        await page.GotoAsync(address);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        if (_browser is not null)
        {
            await _browser.DisposeAsync();
        }

        _playwright?.Dispose();
        _server.Dispose();
    }

    private static void CollectFaults(IPage page, string address, List<string> faults)
    {
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy"))
            {
                faults.Add(message.Text);
            }
        };
        page.Request += (_, request) =>
        {
            if (!request.Url.StartsWith(address, StringComparison.Ordinal))
            {
                faults.Add(request.Url);
            }
        };
    }
}
