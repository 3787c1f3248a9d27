using Turnwise.Checking;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.UseCases;

/// <summary>The order of the jobs that the user wants scored.</summary>
/// <param name="Ids">Null for the list's own order.</param>
/// <param name="MaintainBefore">The jobs before which their machine is maintained early.</param>
internal sealed record GivenOrder(IReadOnlyList<string>? Ids, IReadOnlyList<string> MaintainBefore)
{
    public static GivenOrder Of(SettingValues settings) =>
        new(settings.Has(Setting.Order) ? settings.All(Setting.Order) : null, settings.All(Setting.MaintainBefore));

    /// <summary>A request's order, with its jobs and machines as the library calls them.</summary>
    public static StatedOrder Stated(Request request)
    {
        GivenOrder order = Of(request.Settings);
        var names = new JobNames(request.Problem.List);
        return new StatedOrder(order.Ids?.Select(names.Standard), order.MaintainBefore.Select(names.Standard))
        {
            Machines = Machines(request, order.Ids?.Count ?? 0),
        };
    }

    private static string?[]? Machines(Request request, int jobCount)
    {
        IReadOnlyList<string> stated = request.Settings.All(Setting.OrderMachines);
        if (stated.Count == 0)
        {
            return null;
        }

        if (stated.Count != jobCount)
        {
            throw request.Settings.Refuse(
                Setting.OrderMachines,
                SettingMessages.OrderMachinesDoNotMatch(stated.Count, jobCount)
            );
        }

        OrderMachines machines = request.Trace(() => new OrderMachines(request.Problem));
        return [.. stated.Select(machines.Of).Select(machine => machine == OrderMachines.Open ? null : machine)];
    }
}
