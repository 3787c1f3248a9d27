using Turnwise.Formats;
using Turnwise.Tests.Formats;

namespace Turnwise.Tests.Doubts;

/// <summary>A refusal's command is run as it is printed.</summary>
public sealed class NextStepTests : IDisposable
{
    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_known_word_in_the_data_does_not_make_a_header()
    {
        _folder.With("jobs", "batchSeconds,lotRef,uom,batchAmount\n3600,L1,pcs,40\n1800,L2,pcs,25");
        Run refused = Solve();
        refused.Refuses("in row 1", "it could be \"batchSeconds\".");

        Run run = Follow(refused);
        Assert.Equal(["L1", "L2"], run.Ids.Split(' ').Order());
        Assert.Equal("5400 seconds", $"{run.Objective()} {run.Json["unit"]}");
    }

    [Fact]
    public void The_likeliest_sheet_is_proposed()
    {
        _folder.With("jobs", Samples.Bytes("wrong-sheet.xlsx"));
        Run refused = Solve(Samples.Monday);
        refused.Refuses("The sheets are \"matrix\" and \"plan\"", "--sheet plan", "\"due=Wanted on\"");

        Run run = Follow(refused);
        Assert.Equal(
            ["K1 P1 2026-03-03T08:00:00", "K2 P2 2026-03-04T08:00:00"],
            run.Json["schedule"].AsArray().Select(entry => $"{entry["id"]} {entry["machine"]} {entry["end"]}")
        );
    }

    [Fact]
    public void One_command_settles_the_row_the_columns_the_unit_the_date_order_and_the_start()
    {
        _folder.With(
            "jobs",
            "Carteira\n\nOrdem;Tempo;Preço;Prazo\nA;480;12;03/05/2020\nB;1000;15;03/04/2020\nC;30;9;03/06/2020"
        );
        Run refused = Solve();
        refused.Refuses(
            "it could be \"Tempo\".",
            "--header-row 3 --column duration=Tempo --column due=Prazo --date-order mdy --unit minutes "
                + "--start \"2020-03-04 00:00\""
        );
        Run run = Follow(refused);
        Assert.Equal("0", run.Objective());
        Assert.Equal("B A C", run.Ids);
    }

    [Theory]
    [InlineData("Order,Qty,Output/hr\na,600,200\nb,900,300", "6")]
    [InlineData("Order,Qty,Press sec/shot\na,600,2\nb,900,4", "4800")]
    [InlineData("Order,Lot size,Pieces per hour\na,600,200\nb,900,300", "6")]
    [InlineData("Order,Seq,duration\na,10,1\na,20,2", "3")]
    public void What_is_at_hand_is_proposed(string list, string objective)
    {
        _folder.With("jobs", list);
        Assert.Equal(objective, Follow(Solve()).Objective());
    }

    [Fact]
    public void A_sheet_of_rates_is_proposed_for_a_join()
    {
        Xlsx workbook = new Xlsx()
            .Sheet("Orders", ["Order", "Customer", "Item", "Qty"], ["a", "A", "Cup", "600"], ["b", "A", "Lid", "900"])
            .Sheet("Our rates", ["Item", "Pieces per hour"], ["Cup", "200"], ["Lid", "450"]);
        _folder.With("jobs", workbook.Bytes());
        Assert.Equal("5", Follow(Solve()).Objective());
    }

    [Theory]
    [InlineData("Order,Qty,Price,Code\na,600,2,17", "It has quantities, in \"Qty\", but no rate or time per piece")]
    [InlineData("Order,Qty,Pieces per hour", "has no jobs")]
    [InlineData("Order,Price,Note\na,2,soon", "No unread column looks like one")]
    [InlineData("Order,duration,Part\na,1,x\na,2,y", "is also the id of row 2")]
    public void Nothing_is_made_up_for_a_list_that_lacks_it(string list, string lack)
    {
        _folder.With("jobs", list);
        Run refused = Solve();
        refused.Refuses(lack);
        Assert.DoesNotContain("turnwise solve", refused.Error);
        Assert.DoesNotContain("id=", refused.Error);
    }

    [Theory]
    [InlineData("工单编号,计划数,完工数,报工数配比\nA,300,20,1", "\"计划数\"")]
    [InlineData("ORDEN,Ped.,CANT/OT\nA,2025101,4000", "\"CANT/OT\"")]
    [InlineData("pono,itemno,ordqty,resqty\nA,25296,40,10", "\"ordqty\" or \"resqty\"")]
    [InlineData("poNo,itemQuantity,resinCode,resinQuantity\nA,500,10045,6", "\"itemQuantity\"")]
    public void A_list_of_quantities_is_told_that_it_lacks_rates(string list, string quantities)
    {
        _folder.With("jobs", list);
        Run refused = Solve();
        refused.Refuses($"It has quantities, in {quantities}, but no rate", "rate=HEADER");
        Assert.DoesNotContain("durations. Name it", refused.Error);
        Assert.DoesNotContain("turnwise solve", refused.Error);
    }

    [Fact]
    public void The_advice_on_rates_names_an_unread_quantity_too()
    {
        _folder.With("jobs", "Order,ordqty,Xq\na,600,200");
        Solve().Refuses("also needs --column quantity=ordqty", "duration=HEADER");
        Assert.Equal("3", Solve("--column rate=Xq --column quantity=ordqty").Objective());
    }

    [Fact]
    public void Codes_and_flags_are_not_offered_as_durations()
    {
        _folder.With("jobs", "Xa,Xb,Xc,Xd\n2025101,0047,1,28800\n2025225,0048,0,14400");
        Assert.Equal("43200", Follow(Solve()).Objective());
    }

    [Fact]
    public void None_of_several_unknown_columns_is_picked()
    {
        _folder.With("jobs", "Order,Xa,Xb\na,1000,24\nb,450,18");
        Solve().Refuses("\"Xa\" or \"Xb\". No header says which", "duration=HEADER");
    }

    [Fact]
    public void A_sheet_with_no_row_for_the_list_is_not_proposed_for_a_join()
    {
        Xlsx workbook = new Xlsx()
            .Sheet("Orders", ["Order", "Customer", "Item", "Qty"], ["a", "A", "Cup", "600"], ["b", "A", "Lid", "900"])
            .Sheet("Old rates", ["Item", "Pieces per hour"], ["Jug", "10"])
            .Sheet("Our rates", ["Item", "Pieces per hour"], ["Cup", "200"], ["Lid", "450"]);
        _folder.With("jobs", workbook.Bytes());
        Assert.Equal("5", Follow(Solve()).Objective());
    }

    [Fact]
    public void Vague_rivals_for_the_machine_are_left_to_a_doubt()
    {
        _folder.With("jobs", "Order,Equipment type,Equipment ID,Tempo\na,Pump,P7,1\nb,Valve,V9,2");
        Run refused = Solve();
        refused.Refuses("duration=Tempo");
        Assert.DoesNotContain("machine=", refused.Error);
        Assert.Contains("looks like machines", $"{Solve("--column duration=Tempo").Json["doubts"]}");
    }

    [Fact]
    public void The_command_has_the_unit_that_a_column_of_dates_needs()
    {
        _folder.With("jobs", "Ordem,Tempo,Data de entrega\na,30,2020-03-02\nb,20,2020-03-02");
        Run run = Follow(Solve());
        Assert.NotNull(run.Json["unit"]);
        Assert.Equal("2020-03-02T00:00:00", $"{run.Json["schedule"][0]["start"]}");
        Assert.DoesNotContain("No column is known as the due date", run.Error);
    }

    [Fact]
    public void A_bad_cell_behind_the_refusal_is_told_at_once()
    {
        _folder.With("jobs", "Order,Tempo\na,1\nb,2\nc,soon");
        Solve().Refuses("This must be mended too", "row 4", "duration=Tempo");
    }

    [Theory]
    [InlineData("""{"jobs":[{"id":"a"}]}""", "")]
    [InlineData("""{"jobs":[{"duration":2,"deadline":1}]}""", "")]
    [InlineData("""{"jobs":[{"duration":2}]}""", "--count pieces")]
    public void Json_is_never_told_to_name_a_column(string problem, string options)
    {
        Run run = Samples.SolveText(problem, options);
        Assert.Contains("\"", run.Error);
        Assert.DoesNotContain("--column", run.Error);
    }

    [Fact]
    public void A_shell_hands_on_each_quoted_word_unchanged()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "There is no sh.");
        string[] words = ["due=Wanted on", "it's $5 \"net\"", "a`b", @"C:\x\", "#Rates", "", "交期=*"];
        string script = $"printf '%s\\n' {string.Join(' ', words.Select(ShellText.Quote))}";
        Assert.Equal(words, Folder.Finish(_folder.Start("sh", ["-c", script])).Output.Split('\n')[..^1]);
    }

    private static Run Follow(Run refused)
    {
        refused.Refuses("Then run:");
        string[] words = Folder.Words(refused.Error.TrimEnd().Split('\n')[^1]);
        Assert.Equal("turnwise", words[0]);
        Run run = Folder.Call(words[1..]);
        Assert.Null(run.Json["doubts"]);
        return run;
    }

    private Run Solve(string options = "") =>
        Folder.Call(["solve", _folder["jobs"], "--format", "json", .. Folder.Words(options)]);
}
