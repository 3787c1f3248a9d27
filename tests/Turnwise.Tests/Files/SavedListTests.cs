using System.Text;
using System.Text.RegularExpressions;

namespace Turnwise.Tests.Files;

/// <summary>
/// One list in the forms that people save it in. Each gives the clean file's result, or a refusal that names the way
/// out.
/// </summary>
public class SavedListTests
{
    private const string Solve = "solve --format json --start '2026-03-16 08:00' --shifts 'Mon-Fri 08:00-17:00'";
    private const string Clean =
        "id,agent,duration (h),due,weight\n007,Müller,1.5,2026-03-16 10:00,1200\n"
        + "008,Oak,4,2026-03-16 11:00,2.5\n009,Müller,6.25,2026-03-16,1\n";

    static SavedListTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Fact]
    public void The_clean_list_has_its_known_result()
    {
        Run run = Folder.Piped(Clean, Solve);
        Assert.Equal("007 008 009", run.Ids);
        Assert.Equal("10.75", $"{run.Json["costs"]["Müller"]}");
        Assert.Equal("6.25", $"{run.Json["costs"]["Oak"]}");
        Assert.Equal("2026-03-17T10:45:00", $"{run.Json["schedule"][2]["end"]}");
    }

    [Theory]
    [InlineData(
        "id;agent;duration (h);due;weight\r\n007;Müller;1,5;16.03.2026 10:00;1.200\r\n"
            + "008;Oak;4;16.03.2026 11:00;2,5\r\n009;Müller;6,25;16.03.2026;1\r\n"
    )]
    [InlineData(
        "sep=|\nid|agent|hours|due|weight\n007|Müller|1.5|3/16/2026 10:00 AM|1,200\n"
            + "008|Oak|4|3/16/2026 11:00 AM|2.5\n009|Müller|6.25|3/16/26|1"
    )]
    [InlineData(
        " ORDER NO \tCustomer\tRun time\tDue Date\tWeight\r007\tMüller\t1:30\t16 Mar 2026 10:00\t1 200\r"
            + "008\t Oak \t4 h\tMar 16, 2026 11:00\t2.5\r009\tMÜLLER\t6h15\t2026/3/16\t1"
    )]
    [InlineData(
        "Open orders\nPrinted Monday\n\nid,agent,duration (h),due,weight\n"
            + "007,Müller,1.5,2026-03-16 10:00,1200\n,,,,\n008,Oak,4,2026-03-16 11:00,2.5\n"
            + "009,Müller,6.25,2026-03-16,1\nTotal,,11.75,,\n"
    )]
    [InlineData(
        "id,agent,part,duration (h),due,weight\n=\"007\",Müller,5\" pipe,1.5,2026-03-16 10:00,\"1,200\"\n"
            + "008,Oak,\"bent,4,2026-03-16 11:00,2.5\n009,Müller,x,6.25,2026-03-16,1\n"
    )]
    [InlineData(
        "订单号,客户,加工时间(分钟),交货期,权重\n007,Müller,90,2026年3月16日 10:00,1200\n008,Oak,２４０,2026年3月16日 11:00,2.5\n"
            + "009,Müller,375,2026年3月16日,1\n"
    )]
    [InlineData(
        """
            {"unit":"hours","jobs":[
              {"id":"007","agent":"Müller","duration":1.5,"due":"2026-03-16T10:00:00","weight":1.2e3},
              {"id":"008","agent":"Oak","duration":"240 min","due":"2026-03-16 11:00","weight":2.5},
              {"id":"009","agent":"Müller","duration":6.25,"due":"2026-03-16"}]}
            """
    )]
    public void Text_forms_give_the_clean_result(string list)
    {
        Run run = Folder.Piped(list, $"{Solve} --unit hours");
        RequireClean(run);

        // The separator of a long file is guessed from its start alone.
        Assert.Equal(run, Folder.Piped(list + new string('\n', 40_000), $"{Solve} --unit hours"));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    [InlineData("gb18030", false)]
    public void Encodings_give_the_clean_result(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        string list = name == "gb18030" ? Clean.Replace("agent", "客户") : Clean;
        byte[] mark = marked ? encoding.GetPreamble() : [];
        Run run = Folder.Piped([.. mark, .. encoding.GetBytes(list)], Solve);
        RequireClean(run);

        bool isGuess = !name.StartsWith("utf", StringComparison.Ordinal);
        Assert.Equal(isGuess, run.Error.Contains(name, StringComparison.OrdinalIgnoreCase));
    }

    [Theory]
    [InlineData(false, false, 14)]
    [InlineData(true, false, 14)]
    [InlineData(false, true, 14)]
    [InlineData(false, false, 31)]
    [InlineData(true, false, 58)]
    public void Workbooks_give_the_clean_result(bool from1904, bool strict, int dayFormat)
    {
        double day = new DateTime(2026, 3, 16).ToOADate() - (from1904 ? 1462 : 0);
        RequireClean(
            Folder.Piped(
                new Xlsx(from1904, strict)
                    .Sheet("Notes", ["Ask Sam"])
                    .Sheet(
                        "Orders",
                        ["id", "agent", "duration (h)", "due", "weight"],
                        [
                            "007",
                            "Müller",
                            Xlsx.Formatted(1.5 / 24, 20),
                            Xlsx.Formatted(day + (10.0 / 24), 22),
                            "<c><f>600*2</f><v>1200</v></c>",
                        ],
                        ["008", "Oak", "4", Xlsx.Formatted(day + (11.0 / 24), 22), "<c><v>2.5000000000000004</v></c>"],
                        ["009", "Müller", Xlsx.Formatted(6.25 / 24, 46), Xlsx.Formatted(day, dayFormat), "1"]
                    )
                    .Bytes(),
                Solve
            )
        );
    }

    [Fact]
    public void An_old_workbook_gives_the_clean_result() =>
        RequireClean(Folder.Piped(File.ReadAllBytes(Xlsx.OldWorkbook), Solve));

    /// <summary>SheetJS wrote the first, with an error on an earlier sheet too, and LibreOffice the second.</summary>
    [Theory]
    [InlineData("error-values.xls", "sheet \"Orders\", row 3, column \"deadline\"", "#VALUE!")]
    [InlineData(
        "error-formulas.xls",
        "2 faults",
        "row 3, column \"deadline\"",
        "#N/A",
        "row 4, column \"due\"",
        "#DIV/0!"
    )]
    public void An_old_workbooks_error_cells_are_not_blanks(string file, params string[] parts) =>
        Folder.Call(["solve", Path.Combine(Path.GetDirectoryName(Xlsx.OldWorkbook), file)]).Refuses(parts);

    [Fact]
    public void Options_name_the_columns_and_pick_the_rows()
    {
        string export =
            "Ref,Line,Ship to,Tempo,Data,Peso\n007,P2,Müller,1.5,2026-03-16 10:00,1200\n001,P1,Ash,x,,\n"
            + "008,p2,Oak,4,2026-03-16 11:00,2.5\n009,P2,Müller,6.25,2026-03-16,1\n";
        Folder.Piped(export, Solve).Refuses("\"Ship to\"", "--column");
        Run run = Folder.Piped(
            export,
            $"{Solve} --unit hours --column id=Ref --column 'agent=ship to' --column duration=Tempo "
                + "--column due=Data --column weight=Peso --where Line=P2"
        );

        // The entries also name the one machine that is left.
        string withoutMachine = Regex.Replace(Result(run), ",\\s*\"machine\": \"P2\"", "");
        Assert.NotEqual(Result(run), withoutMachine);
        Assert.Equal(Result(Folder.Piped(Clean, Solve)), withoutMachine);
        Assert.Contains("\"Tempo\" as duration", run.Error);
        Assert.Contains("Skipped 1 row", run.Error);
    }

    [Theory]
    [InlineData(
        "hours,due\n1,03/04/2026\n1,05/04/2026",
        "--date-order",
        "dmy",
        "hours,due\n1,2026-04-03\n1,2026-04-05"
    )]
    [InlineData(
        "hours,due\n1,03/04/2026\n1,05/04/2026",
        "--date-order",
        "mdy",
        "hours,due\n1,2026-03-04\n1,2026-05-04"
    )]
    [InlineData(
        "hours;due\n1,250;2026-03-16\n2;2026-03-16",
        "--decimal",
        "comma",
        "hours;due\n1.25;2026-03-16\n2;2026-03-16"
    )]
    [InlineData(
        "hours;due\n1,250;2026-03-16\n2;2026-03-16",
        "--decimal",
        "point",
        "hours;due\n1250;2026-03-16\n2;2026-03-16"
    )]
    public void What_is_ambiguous_is_refused_until_an_option_settles_it(
        string list,
        string option,
        string choice,
        string plainList
    )
    {
        Folder.Piped(list, Solve).Refuses("row 2", option);
        Run plain = Folder.Piped(plainList, $"{Solve} --cost lateness");
        Run settled = Folder.Piped(list, $"{Solve} --cost lateness {option} {choice}");
        Assert.Equal(Result(plain), Result(settled));
    }

    [Theory]
    [InlineData(
        "Customer,Hours,Due\nAcme,2,3\nAcme,3,4\nAcme Total,5,\nBirch,1,4\nBirch Total,1,\nGrand Total,6,",
        3,
        "row 4 (a total), row 6 (a total) and row 7 (a total)"
    )]
    [InlineData(
        "Auftrag;Dauer;Termin\n1;1,5;3\n2;2;4\nSumme P1;3,5;\nSeite 1 von 2\n3;1;4\nZwischensumme;1;\n\n"
            + "Gesamtsumme;4,5;\nErstellt am Montag",
        3,
        "a page number"
    )]
    [InlineData("id,hours,due\na,1,3\nb,2,4\nTotal (2 orders),3,", 2, "row 4 (a total)")]
    [InlineData("客户,工时,交期\n甲,1,3\n甲,2,4\n甲汇总,3,\n乙,2,4", 3, "row 4 (a total)")]
    [InlineData("id,agent,hours\na,A,1\nb,B,2\n,,3", 2, "row 4 (a total)")]
    [InlineData("id,agent,hours\na,A,1\nb,B,2\n,,3\nPrinted on Monday", 2, "row 4 (a total) and row 5 (a note)")]
    [InlineData(
        "id,hours,due\na,1,3\nb,2,4\nReport total,3,\nPrinted on Monday",
        2,
        "row 4 (a total) and row 5 (a note)"
    )]
    [InlineData("id,hours,due\na,1,3\nb,2,4\nReport total,9,", 3, "row 4 as a job, although it looks like a total")]
    [InlineData(
        "agent,hours,due\nAcme,1,3\nAcme,2,3\nTotal,3,4\nTotal Energies,6,9\nSumitomo,12,",
        5,
        "1 job has no due date"
    )]
    public void Totals_are_skipped_and_a_customer_called_Total_is_not(string list, int jobs, string notice)
    {
        Run run = Folder.Piped(list, "solve --format json");
        Assert.Equal(jobs, run.Json["schedule"].AsArray().Count);
        Assert.Contains(notice, run.Error);
    }

    [Fact]
    public void A_customer_called_Total_in_a_list_with_no_due_dates_needs_no_notice()
    {
        Run run = Folder.Piped("agent,hours\nAcme,1\nAcme,1\nTotal,2\nOak,1", "solve --format json");
        Assert.Equal(4, run.Json["schedule"].AsArray().Count);
        Assert.DoesNotContain("total", run.Error, StringComparison.OrdinalIgnoreCase);
    }

    [Theory]
    [InlineData("Firma,hours,due\nAcme,1,2026-03-16", "--column agent=HEADER")]
    [InlineData("agent,hours,Wanted\nAcme,1,2026-03-16", "--column due=HEADER")]
    [InlineData("hours,due\n1,16.03.2026 00:00:00\n1,17.03.2026 00:00:00", "the end of its day")]
    [InlineData("hours,due\n1,16.03.2026\n1,00.00.0000\n1,31.12.9999", "2 jobs have no due date")]
    public void What_may_not_be_meant_gets_a_notice(string list, string notice)
    {
        Run run = Folder.Piped(list, Solve);
        Assert.Equal(0, run.Exit);
        Assert.Contains(notice, run.Error);
    }

    private static string Result(Run run)
    {
        // Two runs with no schedule would be alike too.
        Assert.NotEmpty(run.Json["schedule"].AsArray());
        return $"{run.Json["costs"]} {run.Json["schedule"]}";
    }

    private static void RequireClean(Run run) => Assert.Equal(Result(Folder.Piped(Clean, Solve)), Result(run));
}
