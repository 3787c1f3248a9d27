namespace Turnwise.Checking;

/// <summary>A plan as a user gives it, by names.</summary>
/// <param name="Jobs">Each job once, or an order's id for all of its steps. Null for the list's own order.</param>
/// <param name="MaintainBefore">The jobs before which their machine is maintained early.</param>
internal sealed record StatedOrder(IEnumerable<string>? Jobs, IEnumerable<string>? MaintainBefore = null)
{
    /// <summary>For each of <see cref="Jobs"/>, its machine, or null where the plan leaves that open.</summary>
    public IReadOnlyList<string?>? Machines { get; init; }
}
