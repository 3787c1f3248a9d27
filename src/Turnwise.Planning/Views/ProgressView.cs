using Turnwise.Formats;
using Turnwise.Messages;

namespace Turnwise.Planning.Views;

/// <summary>How far a search has come, in a few words.</summary>
internal static class ProgressView
{
    public static string Describe(SolveProgress progress, Wording wording)
    {
        Message message = progress switch
        {
            { Best: { } best, Bound: { } bound } => SummaryMessages.BestAndBoundSoFar(best, bound.RoundedDown()),
            { Best: { } best } => SummaryMessages.BestSoFar(best),
            { SchedulesFound: > 0 } => SummaryMessages.FirstPlanFound(),
            _ => SummaryMessages.TradeOffsSoFar(progress.Points),
        };
        return wording.Word(message);
    }
}
