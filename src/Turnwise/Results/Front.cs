using System.Collections;

namespace Turnwise;

/// <summary>The trade-offs between the agents: the costs at which none can gain unless another loses.</summary>
public sealed class Front : Result
{
    internal Front(ResolvedProblem model, Status status, int count = 0, Func<int, FrontPoint>? point = null)
        : base(model, status) => Points = new PointList(count, point);

    /// <summary>By the first agent's cost, rising. All of them if the status is <see cref="Status.Optimal"/>.</summary>
    public IReadOnlyList<FrontPoint> Points { get; }

    /// <summary>A proven lower bound on each agent's cost. Null unless the status is <see cref="Status.Feasible"/>.</summary>
    public IReadOnlyDictionary<string, Rational>? Bounds { get; internal init; }

    internal bool IsCutByMemory { get; init; }

    // Points are made when they are read: a front of millions is stored as bare integers.
    private sealed class PointList(int count, Func<int, FrontPoint>? point) : IReadOnlyList<FrontPoint>
    {
        public int Count => count;

        public FrontPoint this[int index] =>
            (uint)index < count ? point!(index) : throw new ArgumentOutOfRangeException(nameof(index));

        public IEnumerator<FrontPoint> GetEnumerator()
        {
            for (int index = 0; index < count; index++)
            {
                yield return this[index];
            }
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}

/// <summary>One trade-off. Immutable.</summary>
public sealed class FrontPoint
{
    private readonly ResolvedProblem _model;
    private readonly Func<Schedule> _schedule;

    internal FrontPoint(ResolvedProblem model, Rational[] costs, Func<Schedule> schedule) =>
        (_model, Values, _schedule) = (model, costs, schedule);

    /// <inheritdoc cref="Schedule.Costs"/>
    public IReadOnlyDictionary<string, Rational> Costs => new AgentValues(_model.Agents, Values);

    internal Rational[] Values { get; }

    /// <summary>Builds a schedule with these costs, anew on each call.</summary>
    public Schedule BuildSchedule() => _schedule();
}
