using System.Text;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Tests.Files;

/// <summary>What the parts of reading promise each other and the front ends.</summary>
public class ReadingTests
{
    [Fact]
    public void A_table_holds_as_many_jobs_as_a_problem() => Assert.Equal(JobList.MaxJobs, Table.MaxListLength);

    [Fact]
    public void Each_header_of_a_field_is_read_as_that_field()
    {
        Assert.NotEmpty(Field.All);
        foreach (Field field in Field.All)
        {
            Assert.Same(field, HeaderReader.Read(field.Name).Field);
            Assert.All(EstablishedHeaders.Of(field), header => Assert.Equal(header, HeaderText.Fold(header)));
        }
    }

    [Theory]
    [InlineData("id,duraton\na,1", "column")]
    [InlineData("id,duration\na,1\na,x", "column")]
    [InlineData("duration,Note\n1,x", "column")]
    [InlineData("duration,due\n1,2026-03-02", "unit")]
    [InlineData("duration\n1 h\n2", "unit")]
    [InlineData("hours,due\n1,03/04/2026", "dateOrder")]
    [InlineData("hours;due\n1,250;3", "decimal")]
    [InlineData("hours,due\n1,20260302", "start")]
    [InlineData("hours,due\n1,2026-03-02T08:00Z", "timeZone")]
    [InlineData("agent,duration\nMüller,1", "encoding")]
    public void A_front_end_names_every_setting_in_its_own_way(string list, string setting)
    {
        string said = ReadAndWord(Encoding.Latin1.GetBytes(list), new SettingValues());
        Assert.Contains($"<{setting}>", said);
        Assert.DoesNotContain("--", said);
    }

    [Fact]
    public void A_front_end_names_a_refused_setting_in_its_own_way()
    {
        var settings = new SettingValues();
        settings.Set(Setting.Maintenance, "soon");
        Assert.StartsWith("<maintenance>: Expected a time", ReadAndWord("duration\n1"u8.ToArray(), settings));
    }

    /// <summary>The notices, and the refusal if there is one.</summary>
    private static string ReadAndWord(byte[] list, SettingValues settings)
    {
        var wording = new BracketWording();
        var notices = new NoticeList();
        List<string> refusals = [];
        try
        {
            Request.Read(new Source("list", list), settings, notices);
        }
        catch (InputException refusal)
        {
            refusals.Add(wording.Describe(refusal));
        }

        return string.Join('\n', notices.Word(wording).Concat(refusals));
    }

    private sealed class BracketWording : Wording
    {
        protected override string NameSetting(SettingReference setting) => $"<{setting.Name}>";
    }
}
