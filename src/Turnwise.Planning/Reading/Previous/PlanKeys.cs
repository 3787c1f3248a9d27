namespace Turnwise.Planning.Reading.Previous;

/// <summary>The keys and the headers by which a result serves as the next day's previous plan.</summary>
internal static class PlanKeys
{
    public const string Start = "start";
    public const string End = "end";
    public const string Due = "due";
    public const string Family = "family";
    public const string Quantity = "quantity";
    public const string RunningTime = "runningTime";
    public const string SinceMaintenance = "sinceMaintenance";
    public const string CurrentFamily = "currentFamily";

    /// <summary>In a saved problem, which lacks the finished rows, how those have left the machines.</summary>
    public const string MachinesToday = "machinesToday";

    public const string RunningTimeHeader = "counted time";
    public const string SinceMaintenanceHeader = "initial wear";
    public const string CurrentFamilyHeader = "initial family";

    public static IReadOnlyList<string> Headers { get; } =
    [RunningTimeHeader, SinceMaintenanceHeader, CurrentFamilyHeader];
}
