using System.Text.RegularExpressions;

namespace Turnwise.Planning.Views;

/// <summary>
/// The order in which machines are shown. That of first appearance follows a small shop's routing, but among many
/// machines one is found only by its name.
/// </summary>
internal static partial class MachineOrder
{
    private const int MaxUnsorted = 12;
    private const int NumberWidth = 20;

    public static IReadOnlyList<MachinePlanView> Of(ResultView view, ScheduleView schedule)
    {
        IReadOnlyList<MachinePlanView> plans = schedule.Machines.Value;
        if (view.ListsMachines || plans.Count <= MaxUnsorted)
        {
            return plans;
        }

        return [.. plans.OrderBy(SortKey, StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>Puts M9 before M10.</summary>
    private static string SortKey(MachinePlanView plan) =>
        Digits().Replace(plan.Machine.Name ?? "", number => number.Value.PadLeft(NumberWidth, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
