using System.Text.Json.Nodes;
using ExcelDataReader;
using Turnwise.Formats;
using Turnwise.Formats.Output;
using Turnwise.Planning.Output;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Settings;
using Turnwise.Planning.UseCases;
using Turnwise.Planning.Views;

namespace Turnwise.Tests.Files;

public sealed class OutputTests : IDisposable
{
    private const string Hostile =
        "id,agent,hours,due,note\n=1+1,@A,2,2026-03-02 09:00,+SUM(A1)\n-x,B,1,2026-03-02 20:00,007\n";
    private const string Dated = "--start '2026-03-02 08:00' --cost lateness --objective f1";

    private readonly Folder _folder = new Folder().With("jobs.csv", Hostile);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Csv_keeps_text_from_being_a_formula_and_numbers_as_numbers() =>
        Assert.Equal(
            "type,id,agent,start,end,cost,hours,due,note\njob,'=1+1,'@A,2026-03-02T08:00:00,2026-03-02T10:00:00,1,2,2026-03-02 09:00,'+SUM(A1)\njob,'-x,B,2026-03-02T10:00:00,2026-03-02T11:00:00,-9,1,2026-03-02 20:00,007\n",
            _folder.Run($"solve @jobs.csv {Dated} --format csv").Output.Replace("\"", "")
        );

    [Fact]
    public void A_workbook_has_real_dates_the_other_columns_and_no_formula()
    {
        _folder.Run($"solve @jobs.csv {Dated} -o @plan.xlsx");
        byte[] bytes = File.ReadAllBytes(_folder["plan.xlsx"]);
        Dictionary<string, List<object[]>> sheets = Sheets(bytes);
        Assert.Equal(["Summary", "Schedule", "Late orders", "Dispatch"], sheets.Keys);
        Assert.Equal(
            [
                "job",
                "=1+1",
                "@A",
                new DateTime(2026, 3, 2, 8, 0, 0),
                new DateTime(2026, 3, 2, 10, 0, 0),
                1.0,
                2.0,
                new DateTime(2026, 3, 2, 9, 0, 0),
                "+SUM(A1)",
                "1 h",
                1.0,
            ],
            sheets["Schedule"][1]
        );
        Assert.Equal("007", sheets["Schedule"][2][8]);
        Assert.All([1, 2, 3, 4], sheet =>
            Assert.DoesNotContain("<f>", Xlsx.Part(bytes, $"xl/worksheets/sheet{sheet}.xml"))
        );
    }

    [Fact]
    public void A_fronts_workbook_has_its_points()
    {
        _folder.Run($"front @jobs.csv {Dated} -o @front.xlsx");
        Dictionary<string, List<object[]>> sheets = Sheets(File.ReadAllBytes(_folder["front.xlsx"]));
        Assert.Equal(["Summary", "Front"], sheets.Keys);
        Assert.Equal("2 trade-offs, proven complete", sheets["Summary"][0][0]);
        Assert.Equal(
            [
                [1.0, 1.0, -9.0],
                [2.0, 2.0, -11.0],
            ],
            sheets["Front"].Skip(1)
        );
    }

    [Fact]
    public void A_long_schedule_is_written_whole_and_in_order()
    {
        const int Jobs = 50_000;
        IEnumerable<string> rows = Enumerable.Range(0, Jobs).Select(job => $"j{job},1,{Jobs - job},n{job}\n");
        IEnumerable<string> expected = Enumerable
            .Range(1, Jobs)
            .Select(end => $"job,j{Jobs - end},All,{end - 1},{end},0,1,{end},n{Jobs - end}");
        string csv = Folder.Piped($"id,duration,due,note\n{string.Concat(rows)}", "solve --format csv").Output;
        Assert.Equal(expected, csv.TrimEnd('\n').Split('\n').Skip(1));
    }

    [Fact]
    public void Numbers_past_a_double_stay_exact_everywhere()
    {
        const string Cost = "12345678901234567890123.5";
        Run run = _folder
            .With("big.csv", $"duration\n{Cost}")
            .Run("solve @big.csv -o @plan.xlsx -o @plan.csv --format json");
        Assert.Contains($"\"objective\": {Cost},", run.Output);
        Assert.Contains($",{Cost},", File.ReadAllText(_folder["plan.csv"]));
        Assert.Equal(Cost, Sheets(File.ReadAllBytes(_folder["plan.xlsx"]))["Schedule"][1][5]);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("json")]
    public void An_exported_schedule_checks_to_the_same_costs(string kind)
    {
        const string Options = $"{Dated} --maintain-every 1 --maintenance 0.5 --format json";
        JsonNode solved = _folder.Run($"solve @jobs.csv {Options} -o @plan.{kind}").Json;
        JsonNode checkedAgain = _folder.Run($"check @jobs.csv {Options} --order @plan.{kind}").Json;
        Assert.Equal(3, solved["schedule"].AsArray().Count);
        Assert.Equal($"{solved["schedule"]}", $"{checkedAgain["schedule"]}");
        Assert.True((bool)checkedAgain["nondominated"]);
        Assert.DoesNotContain("Maintenance was put", $"{checkedAgain["notices"]}");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("json")]
    public void A_stop_inside_a_job_is_not_read_back_as_one_before_the_next(string kind)
    {
        const string Options = "--count pieces --maintain-every 2 --maintenance 1 --first a --format json";
        Run solved = _folder
            .With("pieces.csv", "id,duration,quantity,release\na,3,3,1\nb,1,1,0")
            .Run($"solve @pieces.csv {Options} -o @plan.{kind}");
        Assert.Equal(("a maintenance b", 6), (solved.Ids, (int)solved.Json["objective"]));
        Assert.Equal(
            $"{solved.Json["schedule"]}",
            $"{_folder.Run($"check @pieces.csv {Options} --order @plan.{kind}").Json["schedule"]}"
        );
    }

    [Fact]
    public void A_maintenance_row_that_was_moved_gets_a_notice() =>
        Assert.Contains(
            "Maintenance was put where the count calls for it",
            _folder
                .With("mine.csv", "type,id\njob,-x\nmaintenance,\njob,=1+1")
                .Run($"check @jobs.csv {Dated} --maintain-every 2 --maintenance 1 --order @mine.csv")
                .Error
        );

    [Fact]
    public void Exported_rows_can_be_reordered_and_checked()
    {
        string[] rows = _folder.Run($"solve @jobs.csv {Dated} --format csv").Output.Split('\n');
        Assert.Equal(
            "-x =1+1",
            _folder
                .With("mine.csv", $"{rows[0]}\n{rows[2]}\n{rows[1]}\n")
                .Run($"check @jobs.csv {Dated} --order @mine.csv --format json")
                .Ids
        );
    }

    [Fact]
    public void An_order_may_have_its_columns_moved_and_a_total() =>
        Assert.Equal(
            "-x =1+1",
            _folder
                .With("mine.csv", "Cost,ID,Type\n1,-x,Job\n,,Maintenance\n2,=1+1,Job\n3,,Total")
                .Run($"check @jobs.csv {Dated} --order @mine.csv --format json")
                .Ids
        );

    [Fact]
    public void A_schedule_past_a_sheets_rows_goes_on_in_the_next()
    {
        _folder.With("five.csv", "duration,due\n1,5\n1,4\n1,3\n1,2\n1,1");
        using (FileStream file = File.Create(_folder["plan.xlsx"]))
        {
            SolveOutcome outcome = new Planner(Read(_folder["five.csv"]), new SolveOptions()).Solve();
            WorkbookResult.Write(ResultViewBuilder.Build(outcome, Wording.Default), file, rowsPerSheet: 3);
        }

        Assert.Equal(
            [3, 3, 2],
            Sheets(File.ReadAllBytes(_folder["plan.xlsx"]))
                .Where(sheet => sheet.Key.StartsWith("Schedule", StringComparison.Ordinal))
                .Select(sheet => sheet.Value.Count)
        );
        Assert.Equal("5 4 3 2 1", _folder.Run("check @five.csv --order @plan.xlsx --format json").Ids);
    }

    [Theory]
    [InlineData("machine-shop.json")]
    [InlineData("tablet-press.json")]
    [InlineData("paint-line.csv")]
    public void A_saved_problem_solves_alike(string example)
    {
        using (FileStream file = File.Create(_folder["saved.json"]))
        {
            ProblemFile.Write(Read(Folder.Example(example)), file);
        }

        JsonNode original = Folder.Call(["solve", Folder.Example(example), "--format", "json"]).Json;
        JsonNode saved = _folder.Run("solve @saved.json --format json").Json;
        Assert.Equal("optimal", $"{original["status"]}");
        Assert.Equal($"{original["schedule"]}", $"{saved["schedule"]}");
    }

    [Fact]
    public void An_input_is_never_overwritten_under_any_name()
    {
        _folder.Run($"solve @jobs.csv {Dated} -o @jobs.csv").Refuses("is an input");
        _folder
            .With("order.csv", "-x\n=1+1")
            .Run($"check @jobs.csv {Dated} --order @order.csv -o @./order.csv")
            .Refuses("is an input");
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(_folder["link.csv"], _folder["jobs.csv"]);
            _folder.Run($"solve @jobs.csv {Dated} -o @link.csv").Refuses("is an input");
        }

        Assert.Equal(Hostile, File.ReadAllText(_folder["jobs.csv"]));
    }

    [Fact]
    public void A_failed_write_leaves_the_earlier_file_whole_and_nothing_else()
    {
        _folder.With("plan.csv", "earlier");
        var fault = Assert.Throws<InputException>(() =>
            new OutputFile(_folder["plan.csv"], []).Write(stream =>
            {
                stream.Write(new byte[200_000]);
                throw new IOException("No space left on device");
            })
        );
        Assert.Contains("No space left on device. The earlier file is unchanged.", fault.Message);
        Assert.Equal("earlier", File.ReadAllText(_folder["plan.csv"]));
        Assert.Equal(["jobs.csv", "plan.csv"], _folder.Names);
    }

    [Fact]
    public void No_schedule_leaves_an_earlier_one_alone()
    {
        Run run = _folder.With("plan.csv", "earlier").Run($"solve @jobs.csv {Dated} --limit B=-99 -o @plan.csv");
        Assert.Equal((1, "earlier"), (run.Exit, File.ReadAllText(_folder["plan.csv"])));
        Assert.Contains("not written", run.Error);
    }

    private static Request Read(string path) => Request.Read(Source.FromFile(path), new SettingValues(), []);

    internal static Dictionary<string, List<object[]>> Sheets(byte[] workbook)
    {
        Turnwise.Formats.Tables.EncodingNames.UseCodePages();
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(workbook));
        Dictionary<string, List<object[]>> sheets = [];
        do
        {
            sheets[reader.Name] = [];
            while (reader.Read())
            {
                sheets[reader.Name].Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
            }
        } while (reader.NextResult());
        return sheets;
    }
}
