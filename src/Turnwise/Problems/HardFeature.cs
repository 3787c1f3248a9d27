namespace Turnwise.Problems;

/// <summary>A feature that makes a problem NP-hard, and so puts it beyond the exact method.</summary>
internal enum HardFeature
{
    ReleaseTimes,
    Changeovers,
    MaintenanceOnFamilyChange,
    SummedCosts,
    ChoiceOfMachines,
    LinksBetweenMachines,
    Waits,
    FixedStarts,
    ForbiddenChanges,
    NoPause,
}
