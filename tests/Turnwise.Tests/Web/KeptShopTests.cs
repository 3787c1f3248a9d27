using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Turnwise.Tests.Web;

/// <summary>Nothing is lost: reloads, two tabs, and what earlier releases stored.</summary>
public sealed class KeptShopTests(Browser browser) : PageTest(browser)
{
    /// <summary>The database and the key of release 921b5f7 and those after it, until shops had names.</summary>
    private const string StoreSingleList = """
        ([file, settings]) => new Promise((resolve) => {
          localStorage.setItem("turnwise", settings);
          const opening = indexedDB.open("turnwise");
          opening.onupgradeneeded = () => opening.result.createObjectStore("files");
          opening.onsuccess = () => {
            const transaction = opening.result.transaction("files", "readwrite");
            const { name, text, tables } = JSON.parse(file);
            const encode = (table) => ({ name: table.name, content: btoa(table.text) });
            const encoded = tables && { tables: tables.map(encode) };
            transaction.objectStore("files").put({ name, content: btoa(text), ...encoded }, "list");
            transaction.oncomplete = resolve;
          };
        })
        """;

    [Theory]
    [InlineData(
        """{"name":"orders.csv","text":"id,agent,Tempo,due\na,A,1,1\nb,B,2,2\nc,B,2,9"}""",
        """
            {"column":["duration=Tempo"],"maintainEvery":"2","maintenance":"5","objective":[],
             "agents":{"A":{},"B":{"limit":"0"}}}
            """,
        "2 of 3 orders on time, the worst late by 9, done at time 10"
    )]
    [InlineData(
        """{"name":"orders.json","text":"{\"maintenance\":1,\"jobs\":[{\"duration\":1},{\"duration\":1}]}"}""",
        """{"version":1,"maintainEvery":"1","maintenance":"7"}""",
        "2 orders without a due date, done at time 9"
    )]
    [InlineData(
        """
            {"name":"orders.csv","text":"Order,Item,Qty\na,Cup,600",
             "tables":[{"name":"r.csv","text":"Item,Pieces per hour\nCup,200"}]}
            """,
        """{"join":["r.csv"],"machines":{"P":{"copies":2}}}""",
        "1 order without a due date, done after 3 h"
    )]
    public async Task What_an_earlier_release_stored_opens_as_one_shop(string file, string settings, string headline)
    {
        await Open();
        await Page.EvaluateAsync(StoreSingleList, new[] { file, settings });
        await Page.GotoAsync(Page.Url.Split('#')[0]);
        await Expect(Headline).ToHaveTextAsync(headline);
        await Reload();
        await Expect(Headline).ToHaveTextAsync(headline);
        await Button("Shops").ClickAsync();
        await Expect(Page.Locator("#shop-list strong")).ToHaveTextAsync(["orders"]);
    }

    [Fact]
    public async Task Two_tabs_keep_their_own_shops_even_where_both_change_one()
    {
        await OpenList("id,duration\na,1\nb,2");
        await Expect(Status).ToContainTextAsync("Proven best");
        await Enter("Name of the shop", "Press");
        await Expect(Page.Locator("#saved")).ToHaveTextAsync("Saved");
        IPage first = Page;

        IPage second = await Page.Context.NewPageAsync();
        Page = second;
        await Page.GotoAsync(first.Url);
        await Select("a");
        await Enter("Takes", "10");
        await Expect(Headline).ToContainTextAsync("done at time 12");
        await Give("lathe.csv", "id,duration\nx,40");
        await Button("Open as a new shop").ClickAsync();
        await Expect(Headline).ToContainTextAsync("done at time 40");

        Page = first;
        await Page.BringToFrontAsync();
        await Select("b");
        await Enter("Takes", "20");
        await Expect(Page.Locator("#storage")).ToContainTextAsync("kept as “Press (copy)”");
        await Reload();
        await Expect(Headline).ToContainTextAsync("done at time 21");

        Page = second;
        await Page.BringToFrontAsync();
        await Reload();
        await Expect(Headline).ToContainTextAsync("done at time 40");
        await Button("Shops").ClickAsync();
        await Page.GetByRole(AriaRole.Button, new() { Name = "Press orders.csv" }).ClickAsync();
        await Expect(Headline).ToContainTextAsync("done at time 12");
    }

    [Fact]
    public async Task A_damaged_shop_file_is_refused_in_words()
    {
        await Open();
        await Give("shop.json", """{"shop": {"name": 1}}""");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("shop.json is a shop file, but it is damaged.");
    }
}
