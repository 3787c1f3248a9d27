namespace Turnwise.Tests.Files;

public class BadInputTests
{
    private const string Two = "id,agent,duration,due\na,Acme,1,2\nb,Birch,2,2\n";

    [Theory]
    [InlineData("id,duration\na,1\nb,-2", "row 3", "\"duration\"", "zero or more", "\"-2\"")]
    [InlineData("id,duration\n\na,soon", "row 3", "\"duration\"", "\"soon\"")]
    [InlineData("id,duration\na,1\na,2", "row 3", "\"id\"", "also the id of row 2")]
    [InlineData("id,duration,weight\na,x,1\nb,1,-1\nc,,1", "3 faults", "row 2", "row 3", "row 4")]
    [InlineData("id,duration\na,1,5", "row 2", "3 cells")]
    [InlineData("id,duration,after\nfirst,1,\nb,1,frist", "row 3", "Did you mean \"first\"")]
    [InlineData("id,duration,after\na,1,b\nb,1,a", "\"a\"", "\"b\"", "cycle")]
    [InlineData("id,duration,cost_formula\na,1,C+*2", "row 2", "\"cost_formula\"", "character 3")]
    [InlineData("id,duration,due,cost_formula\na,1,9,\nb,1,9,(C-d)^2", "row 3", "falls")]
    [InlineData("duration,cost_formula\n1e99,C^32", "row 2", "2,000 digits")]
    [InlineData("id,duration,due\na,1,2026-03-02", "--unit")]
    [InlineData("id,hours,due\na,1,2026-03-02\nb,1,2026-02-30", "row 3", "\"due\"", "a date")]
    [InlineData("id,hours,due\na,1,13/03/2026\nb,1,03/13/2026", "mixes two forms")]
    [InlineData("id,duration,due\na,1,#N/A", "row 2", "#N/A")]
    [InlineData("id,duraton\na,1", "duration=duraton")]
    [InlineData("id,duration\n", "no jobs")]
    [InlineData("", "empty")]
    [InlineData("%PDF-1.7 and a stream\0\u0001", "PDF document")]
    [InlineData("a stream\0\u0001", "not a text file")]
    [InlineData("PK\u0003\u0004 and no more", "damaged")]
    [InlineData("{\"jobs\":[{\"duration\":1}],\"maintainEvry\":2}", "Did you mean \"maintainEvery\"")]
    [InlineData("{\"jobs\":[{\"duration\":1},{\"duration\":1,\"wieght\":1}]}", "job 2", "Did you mean \"weight\"")]
    [InlineData("{\"jobs\":[{\"duration\":1}],\"version\":2}", "version 2")]
    [InlineData("{\"jobs\":\n[{\"duration\":1]}", "line 2", "not valid JSON")]
    [InlineData("{\"jobs\":[{\"duration\":1,\"duration\":2}]}", "not valid JSON", "duration")]
    public void A_bad_list_gets_one_message_that_says_where(string list, params string[] parts) =>
        Folder.Piped(list, "solve").Refuses(parts);

    [Theory]
    [InlineData("solve --limit Acne=3", "--limit", "Did you mean \"Acme\"")]
    [InlineData("solve --limit Acme=lots", "--limit", "\"lots\"")]
    [InlineData("solve --cost Brich=lateness", "--cost", "Did you mean \"Birch\"")]
    [InlineData("solve --objective Acme+Brich", "--objective", "Did you mean \"Birch\"")]
    [InlineData("solve --objective 'max(Acme, Birch Co)'", "square brackets")]
    [InlineData("solve --changeover 5", "--column family=")]
    [InlineData("solve --cost 'w*(C-'", "--cost", "^")]
    [InlineData("solve --maintain-every 0 --maintenance 1", "--maintain-every", "from 1")]
    [InlineData("solve --maintain-every 2", "--maintenance")]
    [InlineData("solve --maintenence 2", "Did you mean --maintenance")]
    [InlineData("solve --first z", "--first", "\"z\"")]
    [InlineData("solve --time-limit -1", "--time-limit")]
    [InlineData("solve --format xlsx", "-o plan.xlsx")]
    [InlineData("solve -o plan.pdf", "--output")]
    [InlineData("solve --unit hours --time-zone Europe/Berlim", "--time-zone", "Europe/Berlin")]
    [InlineData("solve --method reference --cost late-jobs", "--method", "summed costs")]
    [InlineData("slove", "Did you mean \"solve\"")]
    public void A_bad_option_is_named(string command, params string[] parts) =>
        Folder.Piped(Two, command).Refuses(parts);

    [Fact]
    public void Bad_rows_stop_at_a_screenful() =>
        Folder
            .Piped($"duration\n{string.Concat(Enumerable.Repeat("x\n", 500))}", "solve")
            .Refuses("500 faults", "and 480 more");

    [Theory]
    [InlineData("<c t=\"e\"><v>#REF!</v></c>", "#REF!")]
    [InlineData("<c><f>A1+1</f></c>", "no saved value")]
    public void A_cell_with_no_value_is_not_taken_for_a_blank(string cell, string part) =>
        Folder
            .Piped(new Xlsx().Sheet("Jobs", ["duration", "due"], ["1", "2"], ["1", cell]).Bytes(), "solve")
            .Refuses("sheet \"Jobs\"", "row 3", part);

    [Fact]
    public void Two_sheets_of_jobs_need_a_choice()
    {
        byte[] workbook = new Xlsx().Sheet("May", ["duration"], ["1"]).Sheet("June", ["duration"], ["7"]).Bytes();
        Folder.Piped(workbook, "solve").Refuses("--sheet");
        Assert.Equal(7, (int)Folder.Piped(workbook, "solve --sheet june --format json").Json["objective"]);
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused() =>
        Folder
            .Piped(new Xlsx().Sheet("Jobs", ["duration"], ["1"]).Bytes(padding: 512L << 20), "solve")
            .Refuses("unpacks", "512 MB");

    [Fact]
    public void A_sheet_that_claims_billions_of_rows_is_refused()
    {
        byte[] workbook = File.ReadAllBytes(Xlsx.OldWorkbook);

        // The high byte of the row count in the sheet's DIMENSIONS record.
        workbook[1874] = 118;
        Folder.Piped(workbook, "solve").Refuses("row 1,979,711,492", "damaged");
    }

    [Fact]
    public void A_file_past_the_limit_is_refused_unread()
    {
        using var folder = new Folder();
        using (FileStream file = File.Create(folder["huge.csv"]))
        {
            file.SetLength((512L << 20) + 1);
        }

        folder.Run("solve @huge.csv").Refuses("huge.csv", "512 MB");
        folder.Run("solve @missing.csv").Refuses("no file");
    }

    [Fact]
    public void A_list_with_only_deadlines_suggests_due_dates()
    {
        Run run = Folder.Piped("id,duration,deadline\na,3,3\nb,3,3", "solve");
        Assert.Equal(1, run.Exit);
        Assert.Contains("--column due=deadline", run.Error);
    }
}
