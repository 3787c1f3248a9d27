namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// The numbers in a dispatching rule. No one choice suits all shops, so a <see cref="RuleSearch{T}"/> tunes them.
/// </summary>
/// <param name="Bounds">By agent, a scaled bound on its cost, from which its jobs' deadlines follow.</param>
internal sealed record RuleSettings<T>(T[] Bounds)
{
    /// <summary>An order is expected to queue this many times as long as its later steps take.</summary>
    public double QueueingByWork { get; init; } = 0.5;

    /// <summary>And this many mean durations for each of them.</summary>
    public double QueueingByStep { get; init; } = 0.5;

    /// <summary>How many ticks more urgent a job must be, for each that it loses to a changeover or a wait.</summary>
    public double LostTimePrice { get; init; } = 4;

    /// <summary>Under a summed cost, how many mean durations of slack make a job e times less urgent.</summary>
    public double SlackScale { get; init; } = 2;

    /// <summary>Under a summed cost, how much an order's later work counts beside the job's own.</summary>
    public double LaterWorkShare { get; init; } = 0.5;

    /// <inheritdoc cref="RemainingSteps{T}.PricedWork" path="/param"/>
    public double PriceExponent { get; init; } = 2.5;
}
