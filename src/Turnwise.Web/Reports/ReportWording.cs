using System.Text.RegularExpressions;
using Turnwise.Formats;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Views;

namespace Turnwise.Web.Reports;

/// <summary>The words of the report and the page: a planner's, where the tool has a specialist's.</summary>
internal partial class ReportWording : Wording
{
    private const string Customer = "customer";

    protected override string WordLiteral(string literal) =>
        AgentWord().Replace(literal, match => match.Groups["article"].Success ? $"a {Customer}" : Customer);

    protected override string WordArgument(object? argument) =>
        argument == Field.Agent ? Customer : base.WordArgument(argument);

    protected override string? Reword(string code, IReadOnlyList<string> arguments) =>
        code switch
        {
            nameof(SummaryMessages.ScheduleIsOptimal) => "Proven best",
            nameof(SummaryMessages.ScheduleIsNotProven) => "The best found, not proven best",
            nameof(SummaryMessages.NoScheduleExists) => "No plan can keep every rule",
            nameof(SummaryMessages.NoScheduleInTime) => "Time ran out before a plan was found",
            nameof(SummaryMessages.OrderKeepsRules) => "Keeps every rule, not proven best",
            nameof(SummaryMessages.OrderIsNondominated) =>
                "Keeps every rule, and no customer can gain unless another loses",
            nameof(SummaryMessages.OrderBreaksRules) => $"Breaks {arguments[0]}",
            nameof(SummaryMessages.FrontIsIncomplete) => $"{arguments[0]} so far; there may be more",
            nameof(SummaryMessages.LargestMeasure) or nameof(SummaryMessages.SummedMeasure) => Measure(arguments[0]),
            _ => null,
        };

    [GeneratedRegex(@"\b(?<article>an )?agent(?=s?\b)")]
    private static partial Regex AgentWord();

    private static string? Measure(string cost) =>
        cost switch
        {
            "tardiness" => "worst delay",
            "lateness" => "worst lateness",
            "completion" => "latest finish",
            "total tardiness" => "total delay",
            "total completion" => "total of finishes",
            "late jobs" => "late orders",
            _ => null,
        };
}
