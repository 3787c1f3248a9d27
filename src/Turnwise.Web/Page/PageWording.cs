using Turnwise.Formats;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Doubts;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Settings;
using Turnwise.Planning.Views;
using Turnwise.Web.Reports;

namespace Turnwise.Web.Page;

/// <summary>The page's words. It has controls where the tool has options.</summary>
internal sealed class PageWording : ReportWording
{
    private const string ColumnMenus = "the menus above the columns";

    /// <summary>The label of each setting's control, up to any comma. A test holds them to the page's.</summary>
    public static IReadOnlyDictionary<string, string> Labels { get; } =
        new Dictionary<string, string>
        {
            [Setting.Cost.Name] = "Measure",
            [Setting.Objective.Name] = "Goal",
            [Setting.Limit.Name] = "Limit",
            [Setting.Focus.Name] = "Key customers",
            [Setting.Then.Name] = "Among equally good plans",
            [Setting.Previous.Name] = "Previous plan",
            [Setting.Freeze.Name] = "Freeze",
            [Setting.First.Name] = "Run these jobs first",
            [Setting.Machines.Name] = "Machines",
            [Setting.NoPause.Name] = "Jobs may not pause",
            [Setting.MaintainEvery.Name] = "Maintain every",
            [Setting.Maintenance.Name] = "Each maintenance takes",
            [Setting.WearLimit.Name] = "Machine fails after",
            [Setting.Count.Name] = "Counted in",
            [Setting.SinceMaintenance.Name] = "Run since maintenance",
            [Setting.Changeover.Name] = "A change of family takes",
            [Setting.Changeovers.Name] = "Changeover times",
            [Setting.CurrentFamily.Name] = "Set up at the start for",
            [Setting.MaintainOnChange.Name] = "Maintain at each change of family",
            [Setting.Start.Name] = "The plan starts",
            [Setting.Unit.Name] = "Bare numbers are in",
            [Setting.Shifts.Name] = "Shifts",
            [Setting.Closed.Name] = "Holidays and downtime",
            [Setting.TimeZone.Name] = "Time zone",
            [Setting.Column.Name] = ColumnMenus,
            [Setting.Where.Name] = "Only rows where",
            [Setting.Duration.Name] = "Duration formula",
            [Setting.Join.Name] = "Add columns from",
            [Setting.Sheet.Name] = "Sheet",
            [Setting.HeaderRow.Name] = "Header row",
            [Setting.Hidden.Name] = "Hidden rows and columns",
            [Setting.AnyMachine.Name] = "A job with no machine may run on any",
            [Setting.Strict.Name] = "Give no plan while there is a doubt",
            [Setting.Encoding.Name] = "Encoding",
            [Setting.DateOrder.Name] = "Dates like 03/04/2026",
            [Setting.Decimal.Name] = "Decimal mark",
            [Setting.TimeLimit.Name] = "Time limit in seconds",
            [Setting.Method.Name] = "Method",
            [Setting.Order.Name] = "An order to compare",
            [Setting.MaintainBefore.Name] = "In that order",
            [Setting.OrderMachines.Name] = "The machine of each job in that order",
        };

    protected override string? Reword(string code, IReadOnlyList<string> arguments) =>
        code switch
        {
            nameof(SettingMessages.RefusedKey) when Labels.TryGetValue(arguments[0], out string? label) =>
                $"{label}: {arguments[1]}",
            nameof(ColumnMessages.ColumnsCarriedAlong) =>
                $" Carried along but not used: {arguments[0]}; {ColumnMenus} change that.",
            nameof(DurationRefusal.NameARateColumn) => $"Name such a column with {ColumnMenus}",

            nameof(ColumnMessages.NoAgentColumn) => $"No column is known as the customer. {arguments[0]}",

            // Buttons take the place of these.
            nameof(DoubtMessages.ReadOrLeaveColumn)
            or nameof(DoubtMessages.ChooseAmongOffers)
            or nameof(DoubtMessages.LeaveOutOrKeep) => "",
            nameof(FormMessages.SayWhichChoice) => $"Say which under {arguments[0]}.",
            nameof(FormMessages.AddAUnit) => $"Choose it under {arguments[0]}.",
            nameof(AdviceMessages.QuicklyProvenObjectives) => "another goal",
            _ => base.Reword(code, arguments),
        };

    protected override string NameSetting(SettingReference setting)
    {
        // The menus have no label, and take no typed value.
        if (setting.Name == Setting.Column.Name)
        {
            return ColumnMenus;
        }

        if (!Labels.TryGetValue(setting.Name, out string? label))
        {
            return base.NameSetting(setting);
        }

        return setting.Value is null ? $"“{label}”" : $"“{label}” {setting.Value}";
    }
}
