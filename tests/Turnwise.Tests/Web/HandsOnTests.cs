using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Turnwise.Tests.Web;

/// <summary>Changing a plan by hand, on lists whose right answers can be seen at a glance.</summary>
public sealed class HandsOnTests(Browser browser) : PageTest(browser)
{
    private const string Three = "id,agent,duration,due\na,A,2,2\nb,B,2,4\nc,C,2,6\n";

    private const string Routed =
        "id,agent,step,machine,duration,due,deadline\n"
        + "K1,A,10,Saw,2,5,\nK1,A,20,Drill 1|Drill 2,3,5,5\nK2,B,10,Saw,2,7,\nK2,B,20,Drill 1,3,7,\n";

    [Fact]
    public async Task The_keyboard_moves_locks_and_finishes_jobs_and_undo_takes_each_back()
    {
        await OpenList(Three);
        await Expect(Status).ToContainTextAsync("Proven best");
        await Tab("All orders");
        await Chart.PressAsync("ArrowRight");
        await Chart.PressAsync("Shift+ArrowRight");
        await Chart.PressAsync("Shift+ArrowRight");
        await Expect(Orders).ToHaveTextAsync(["b", "c", "a"]);
        await Expect(Headline).ToHaveTextAsync("2 of 3 orders on time, the worst late by 4, done at time 6");
        await Expect(Status).ToHaveTextAsync("Changed by hand. Keeps every rule, not proven best.");
        await Expect(Outcome).ToContainTextAsync(new Regex(@"A\s*▲ loses\s*worst delay 2 → 4"));

        await Chart.PressAsync("l");
        await Chart.PressAsync("Shift+ArrowLeft");
        await Expect(Outcome.GetByRole(AriaRole.Alert)).ToHaveTextAsync("a is locked. Unlock it to move it.");
        await Button("Improve the rest").ClickAsync();
        await Expect(Status).ToHaveTextAsync("Goal: least worst delays, around 1 lock. Proven best.");
        await Expect(Orders).ToHaveTextAsync(["b", "c", "a"]);

        await Chart.PressAsync("d");
        await Expect(Orders).ToHaveTextAsync(["b", "c"]);
        for (int step = 0; step < 5; step++)
        {
            await Chart.PressAsync("Control+z");
        }

        await Expect(Orders).ToHaveTextAsync(["a", "b", "c"]);
        await Expect(Status).ToHaveTextAsync("Goal: least worst delays. Proven best.");
        await Chart.PressAsync("Control+y");
        await Expect(Orders).ToHaveTextAsync(["b", "a", "c"]);
    }

    [Fact]
    public async Task A_duration_or_a_due_date_is_changed_in_the_jobs_form_and_work_flows_around_a_lock()
    {
        await OpenList(Three);
        await Select("b");
        await Button("Lock").ClickAsync();
        await Select("a");
        await Enter("Takes", "soon");
        await Expect(Page.Locator(".job .field-error")).ToContainTextAsync("Expected a duration for \"a\"");
        await Enter("Takes", "3");
        await Expect(Orders).ToHaveTextAsync(["b", "a", "c"]);
        await Expect(Outcome).ToContainTextAsync("Now late: a, c");
        await Enter("Due", "7");
        await Expect(Outcome).ToContainTextAsync("Now on time: a");

        await Button("Take back: a takes 3").ClickAsync();
        await Expect(Headline).ToContainTextAsync("done at time 8");
    }

    [Fact]
    public async Task A_machine_can_go_down_under_a_lock_which_is_then_given_up()
    {
        await OpenWithLock();
        await Button("Machine down…").ClickAsync();
        await Button("Take it down").ClickAsync();
        await Button("Keep the change, and unlock b").ClickAsync();
        await Expect(Headline).ToContainTextAsync("2 March at 16:00");
        await Expect(Page.Locator(".edits")).Not.ToContainTextAsync("locked");
        await Button("Undo").ClickAsync();
        await Expect(Page.Locator(".edits li span")).ToHaveTextAsync(["b is locked at 2026-03-02 10:00"]);
    }

    [Fact]
    public async Task A_lock_that_cannot_be_kept_says_so_and_is_not_counted()
    {
        await OpenWithLock();
        await OpenSettings();
        await Enter("The plan starts", "2026-03-02 11:00");
        await Expect(Page.Locator(".edits")).ToContainTextAsync("locked at 2026-03-02 10:00, which cannot be kept");
        await Expect(Status).ToHaveTextAsync("Goal: least worst delays. Proven best.");
    }

    [Fact]
    public async Task Edited_values_read_as_a_planner_writes_them()
    {
        await OpenWithLock();
        await Enter("Takes (h)", "3");
        await Expect(Page.Locator(".edits")).ToContainTextAsync("b takes 3 h");
        await Enter("Due", "2026-03-04 09:00");
        await Expect(Page.Locator(".orders").GetByText("2026-03-04 09:00", new() { Exact = true })).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_job_that_is_given_a_start_in_idle_time_stays_there_until_the_plan_is_improved()
    {
        await OpenList(Three);
        await Select("c");
        await Enter("Starts", "9");
        await Expect(Headline).ToHaveTextAsync("2 of 3 orders on time, the worst late by 5, done at time 11");
        await Button("Improve the rest").ClickAsync();
        await Expect(Headline).ToHaveTextAsync("3 of 3 orders on time, done at time 6");
    }

    [Fact]
    public async Task A_better_plan_waits_until_the_pointer_has_left_the_chart()
    {
        await OpenList(Three);
        await Select("a");
        await Button("Later").ClickAsync();
        await Expect(Orders).ToHaveTextAsync(["b", "a", "c"]);
        await Chart.HoverAsync();
        await Button("Improve the rest").PressAsync("Enter");
        await Expect(Page.Locator("#status")).ToContainTextAsync("A better plan is ready");
        await Expect(Orders).ToHaveTextAsync(["b", "a", "c"]);
        await Page.Mouse.MoveAsync(0, 0);
        await Expect(Orders).ToHaveTextAsync(["a", "b", "c"]);
    }

    [Fact]
    public async Task A_drag_goes_to_an_allowed_machine_and_a_broken_rule_is_refused_with_its_reason()
    {
        const int Lane = 44;
        await OpenList(Routed);
        await Expect(Headline).ToHaveTextAsync("2 of 2 orders on time, done at time 7");
        await Drag("ArrowRight", right: 0, down: Lane);
        await Expect(Outcome.GetByRole(AriaRole.Alert)).ToHaveTextAsync("K1/10 cannot run on Drill 1, only on Saw.");
        await Button("Later").ClickAsync();
        await Expect(Outcome.GetByRole(AriaRole.Alert)).ToContainTextAsync("ends at 7, after its deadline of 5");
        await Expect(Status).ToContainTextAsync("Proven best");

        await Select("K1/20");
        await Chart.PressAsync("Shift+ArrowUp");
        await Expect(Outcome).ToContainTextAsync("It still starts 2 on Drill 1.");
        await Expect(Outcome).ToContainTextAsync("Now late: K2");
        await Chart.PressAsync("ArrowRight");
        await Drag("ArrowLeft", right: 0, down: Lane);
        await Expect(Outcome).ToContainTextAsync("on Drill 2.");
        await Expect(Outcome).ToContainTextAsync("Now on time: K2");

        await Enter("Takes", "4");
        await Button("Keep the change, and plan again").ClickAsync();
        await Expect(Headline).ToHaveTextAsync("No plan can keep every rule");
        await Button("Take back: K1/20 takes 4").ClickAsync();
        await Expect(Headline).ToHaveTextAsync("2 of 2 orders on time, done at time 7");
    }

    [Fact]
    public async Task A_rush_order_with_steps_is_promised_and_locked()
    {
        await OpenList(Routed);
        await Expect(Status).ToContainTextAsync("Proven best");
        await Button("Rush order…").ClickAsync();
        ILocator dialog = Page.GetByRole(AriaRole.Dialog);
        await dialog.GetByLabel("Customer").FillAsync("C");
        await dialog.GetByLabel("Takes").FillAsync("1");
        await dialog.GetByLabel("On machine").SelectOptionAsync("Saw");
        await Button("Add a further step").ClickAsync();
        await dialog.GetByLabel("Step 2: Takes").FillAsync("1");
        await dialog.GetByLabel("Step 2: On machine").SelectOptionAsync("Drill 2");
        await Button("Find dates").ClickAsync();
        await Expect(dialog.Locator(".offer h3").First).ToHaveTextAsync("6");
        await Expect(dialog.Locator(".offer").First).ToContainTextAsync("hurts no other order");
        await Button("Promise this: 6").ClickAsync();
        await Expect(Headline).ToHaveTextAsync("3 of 3 orders on time, done at time 7");
        await Expect(Page.Locator(".edits")).ToContainTextAsync("RUSH-1/20 is locked at 5");
    }

    [Fact]
    public async Task The_table_sorts_filters_and_searches_the_lists_own_columns()
    {
        await OpenList("id,duration,Part,Price\na,1,Hinge,10.5\nb,1,Bracket,9\nc,1,Hinge,10.25\n");
        await Button("Price").ClickAsync();
        await Expect(Orders).ToHaveTextAsync(["b", "c", "a"]);
        await Field("Search all columns").FillAsync("hinge");
        await Expect(Orders).ToHaveTextAsync(["c", "a"]);
        await Button("Filter by column").ClickAsync();
        await Field("Filter Price").FillAsync("> 10.3");
        await Expect(Orders).ToHaveTextAsync(["a"]);
    }

    /// <summary>Two jobs from 08:00, with the second selected and locked at 10:00.</summary>
    private async Task OpenWithLock()
    {
        await OpenList("id,agent,hours,due\na,A,2,2026-03-02 10:00\nb,B,2,2026-03-02 12:00\n");
        await OpenSettings();
        await Enter("The plan starts", "2026-03-02 08:00");
        await Expect(Headline).ToContainTextAsync("2 March at 12:00");
        await Button("Close").ClickAsync();
        await Select("b");
        await Button("Lock").ClickAsync();
        await Expect(Button("Unlock")).ToBeVisibleAsync();
    }
}
