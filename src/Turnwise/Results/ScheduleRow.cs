namespace Turnwise.Results;

/// <summary>A <see cref="ScheduleEntry"/> as it is stored, with numbers in place of names.</summary>
/// <param name="Kind">What the machine is doing.</param>
/// <param name="Machine">The machine's number.</param>
/// <param name="Job">The job's place in the list. For a stop or a changeover, that of the job which it serves.</param>
/// <param name="Start">When it starts.</param>
/// <param name="End">When it ends.</param>
internal readonly record struct ScheduleRow(EntryKind Kind, int Machine, int Job, Rational Start, Rational End)
{
    // A byte for the kind, and two fields for a nullable cost, keep each of a million rows within 64 bytes.
    private readonly byte _kind = (byte)Kind;
    private readonly bool _hasCost;
    private readonly Rational _cost;

    public EntryKind Kind => (EntryKind)_kind;

    public bool IsJob => Kind == EntryKind.Job;

    /// <summary>A job's agent, by number. Looking it up would be a cache miss in each pass over the rows.</summary>
    public int Agent { get; init; }

    /// <inheritdoc cref="ScheduleEntry.Cost"/>
    public Rational? Cost
    {
        get => _hasCost ? _cost : null;
        init
        {
            _hasCost = value.HasValue;
            _cost = value.GetValueOrDefault();
        }
    }
}
