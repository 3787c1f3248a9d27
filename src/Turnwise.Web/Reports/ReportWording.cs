using Turnwise.Formats;
using Turnwise.Planning.Views;

namespace Turnwise.Web.Reports;

/// <summary>The report's words. Like the page's own scripts, it calls an agent a party.</summary>
internal class ReportWording : Wording
{
    protected override string? Reword(string code, IReadOnlyList<string> arguments) =>
        code switch
        {
            nameof(SummaryMessages.AgentNoun) => "party",
            nameof(SummaryMessages.AgentsNoun) => "parties",
            _ => null,
        };
}
