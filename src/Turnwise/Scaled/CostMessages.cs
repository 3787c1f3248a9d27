using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Scaled;

/// <summary>What a job costs if it ends at a time.</summary>
internal readonly record struct CostAtTime(Rational Cost, Rational Time);

/// <summary>Why a cost cannot be used on a problem.</summary>
internal static class CostMessages
{
    public static Message CostHasTooManyDigits(Cost cost, int limit) =>
        Message.Of(
            $"With this list's numbers, the cost {Quote(cost.ToString())} passes {Number(limit)} digits, "
                + $"which is the limit."
        );

    public static Message CostFalls(string id, Cost cost, CostAtTime before, CostAtTime after)
    {
        string advice = cost.UsesDue ? "; to count only the time past the due date, write max(0,C-d) for C-d" : "";
        return Message.Of(
            $"The cost {Quote(cost.ToString())} of job {Quote(id)} falls from {before.Cost} to {after.Cost} "
                + $"as C grows from {before.Time} to {after.Time}. A cost must never fall as a job ends later{advice}."
        );
    }

    public static Message CustomCostOffStep(string id, CostAtTime value, Rational step) =>
        Message.Of(
            $"Job {Quote(id)} costs {value.Cost.Numerator}/{value.Cost.Denominator} at {value.Time}, "
                + $"which is not a multiple of its cost's step, {step}."
        );

    public static Message CustomCostFalls(string id, CostAtTime first, CostAtTime middle, CostAtTime last) =>
        Message.Of(
            $"Job {Quote(id)} has a cost that falls: {first.Cost} at {first.Time}, {middle.Cost} at {middle.Time} "
                + $"and {last.Cost} at {last.Time}."
        );
}
