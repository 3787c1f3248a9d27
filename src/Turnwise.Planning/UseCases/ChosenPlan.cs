using System.Text.Json;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.UseCases;

/// <summary>The plan that a planner has on the board: its decisions, without times.</summary>
/// <param name="Order">The jobs' names. Each machine runs its own in this order.</param>
/// <param name="Machines">Each job's in turn, or empty where the one machine has no name.</param>
/// <param name="MaintainBefore">The jobs before which their machine is maintained early.</param>
/// <param name="Proof">Null unless the plan is as a search left it.</param>
internal sealed record ChosenPlan(
    IReadOnlyList<string> Order,
    IReadOnlyList<string> Machines,
    IReadOnlyList<string> MaintainBefore,
    SearchProof? Proof
)
{
    public static ChosenPlan None { get; } = new([], [], [], Proof: null);

    public static ChosenPlan Read(JsonElement plan, string document)
    {
        var values = new JsonValueReader(document);
        bool hasProof = plan.TryGetProperty("proof", out JsonElement proof) && proof.ValueKind == JsonValueKind.Object;
        return new ChosenPlan(
            Texts(Setting.Order),
            Texts(Setting.OrderMachines),
            Texts(Setting.MaintainBefore),
            hasProof ? SearchProof.Read(proof) : null
        );

        string[] Texts(Setting part) =>
            plan.TryGetProperty(part.Name, out JsonElement texts) ? values.Texts(texts, $"plan.{part.Name}") : [];
    }

    /// <summary>Makes it the order that a check scores.</summary>
    public void ApplyTo(SettingValues settings)
    {
        settings.Set(Setting.Order, Order);
        settings.Set(Setting.OrderMachines, Machines);
        settings.Set(Setting.MaintainBefore, MaintainBefore);
    }

    public IEnumerable<PlannedJob> AsPlannedJobs()
    {
        HashSet<string> afterStop = [.. MaintainBefore];
        return Order.Select(
            (name, place) =>
                new PlannedJob(name)
                {
                    Machine = Machines.ElementAtOrDefault(place),
                    FollowsMaintenance = afterStop.Contains(name),
                }
        );
    }
}
