using System.Text;
using System.Text.Json.Nodes;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Settings;
using Turnwise.Planning.UseCases;
using Turnwise.Planning.Views;
using Turnwise.Web.Page;

namespace Turnwise.Tests.Web;

public class PageWordingTests
{
    [Theory]
    [InlineData("id,tempo\na,1", "{}", "\nName it with the menus above the columns.")]
    [InlineData("duration,due\n1,2026-03-02", "{}", " Choose it under “Bare numbers are in”.")]
    [InlineData("hours,due\n1,03/04/2026", "{}", " Say which under “Dates like 03/04/2026”.")]
    [InlineData("hours,colour\n1,red", "{}", "\"colour\"; the menus above the columns change that.")]
    [InlineData("duration\n1", """{"maintainEvery":"often"}""", "Maintain every: Expected a whole number")]
    [InlineData("Client,duration\nA,1", "{}", "Read \"Client\" as customer")]
    [InlineData("id,step,agent,duration\nK,1,agent,1\nK,2,B,1", "{}", "expected one customer for all steps")]
    [InlineData("id,step,agent,duration\nK,1,agent,1\nK,2,B,1", "{}", "but to \"agent\"")]
    [InlineData("duration\n--cost", "{}", "but found \"--cost\".")]
    public void The_page_names_controls_where_the_tool_names_options(string list, string settings, string part)
    {
        ListPreview preview = ListPreviewBuilder.Build(UploadOf(list, settings), new PageWording());
        Assert.Contains(part, string.Join('\n', [preview.Error, preview.ColumnsNotice, .. preview.OtherNotices]));
    }

    [Fact]
    public void A_doubt_names_controls_and_leaves_its_choices_to_buttons()
    {
        Request request = UploadOf("Line,duration\n1,1\n2,1", "{}").Read();
        var doubt = DoubtView.Of(Assert.Single(request.Notices.Doubts), new PageWording());
        Assert.EndsWith("use “Only rows where” \"Line=1\".", doubt.Message);
        Assert.Equal(["machine=Line", "machine="], doubt.Choices.Select(choice => choice.Text));
    }

    [Fact]
    public void A_result_speaks_of_customers_and_controls()
    {
        Upload upload = UploadOf("agent,duration\nA,1\nB,1", """{"wearLimit":1}""");
        SolveOutcome outcome = new Planner(upload.Read(), new SolveOptions()).Solve();
        ResultView view = ResultViewBuilder.Build(outcome, new PageWording());
        Assert.Equal("2 jobs of 2 customers", view.ProblemSummary);
        Assert.Equal(["Try “Maintain every” 1, with “Each maintenance takes” for its length."], view.SolvingNotices);
    }

    [Fact]
    public void Every_setting_with_a_control_has_a_label() =>
        Assert.Equal(
            [Setting.Schedules],
            Setting.All.Where(setting => !setting.IsForPromise && !PageWording.Labels.ContainsKey(setting.Name))
        );

    private static Upload UploadOf(string list, string settings)
    {
        var body = new JsonObject
        {
            ["name"] = "orders.csv",
            ["content"] = Convert.ToBase64String(Encoding.UTF8.GetBytes(list)),
            ["settings"] = JsonNode.Parse(settings),
        };
        return Upload.Parse(Encoding.UTF8.GetBytes(body.ToJsonString()), CancellationToken.None);
    }
}
