using System.Net;
using Microsoft.Playwright;
using Turnwise.Tests.Web;
using Turnwise.Web;
using Turnwise.Web.Hosting;

namespace Turnwise.Tests.Packaging;

public sealed class DroppedListTests : IClassFixture<Browser>, IDisposable
{
    private const string Name = "Aufträge #1.csv";
    private const string List = "id,duration,due\nK-77,1,1\n";

    private readonly Folder _folder = new();
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly Browser _browser;
    private readonly DroppedLists _lists;
    private readonly Server _server;

    public DroppedListTests(Browser browser)
    {
        _browser = browser;
        _folder.With(Name, List);
        _lists = new DroppedLists(_folder["dropped"]);
        _server = Server.TryStart(new ServerOptions { DroppedLists = _lists }, Assert.Fail);
    }

    public void Dispose()
    {
        _client.Dispose();
        _server.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task The_page_opens_the_list_and_forgets_the_ticket()
    {
        Uri address = DroppedLists.PageWith(_server.Address, _lists.Offer(_folder[Name]));
        IPage page = await _browser.Open(faults: [], address.AbsoluteUri);
        await Assertions.Expect(page.Locator("body")).ToContainTextAsync("K-77");
        Assert.DoesNotContain("list=", page.Url);
        await page.CloseAsync();
    }

    [Fact]
    public async Task A_ticket_gives_its_list_once()
    {
        string ticket = _lists.Offer(_folder[Name]);
        HttpResponseMessage first = await Fetch(ticket);
        Assert.Equal(List, await first.Content.ReadAsStringAsync());
        Assert.Equal(Name, Uri.UnescapeDataString(first.Headers.GetValues("File-Name").Single()));
        Assert.Equal(HttpStatusCode.Gone, (await Fetch(ticket)).StatusCode);
    }

    [Fact]
    public async Task Only_a_ticket_is_taken_for_one()
    {
        _lists.Offer(_folder[Name]);
        _folder.With(Path.Combine("dropped", "other"), _folder[Name]);
        Assert.Equal(HttpStatusCode.Gone, (await Fetch("other")).StatusCode);
    }

    [Fact]
    public async Task A_list_that_has_gone_is_named()
    {
        string ticket = _lists.Offer(_folder["gone.csv"]);
        Assert.Contains("There is no file", await (await Fetch(ticket)).Content.ReadAsStringAsync());
    }

    private Task<HttpResponseMessage> Fetch(string ticket) =>
        _client.GetAsync(new Uri(_server.Address, $"page/dropped/{ticket}"));
}
