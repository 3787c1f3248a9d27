using Turnwise.Planning.Settings;

namespace Turnwise.Planning.UseCases;

/// <summary>The order of the jobs that the user wants scored.</summary>
/// <param name="Ids">Null for the list's own order.</param>
/// <param name="MaintainBefore">The jobs before which the machine is maintained early.</param>
internal sealed record GivenOrder(IReadOnlyList<string>? Ids, IReadOnlyList<string> MaintainBefore)
{
    public static GivenOrder Of(SettingValues settings) =>
        new(settings.Has(Setting.Order) ? settings.All(Setting.Order) : null, settings.All(Setting.MaintainBefore));
}
