namespace Turnwise.Results;

/// <summary>A <see cref="ScheduleEntry"/> as it is stored, with numbers in place of names.</summary>
/// <param name="Kind">What the machine is doing.</param>
/// <param name="Machine">The machine's number.</param>
/// <param name="Job">The job's place in the list. For a stop or a changeover, that of the job which it serves.</param>
/// <param name="Start">When it starts.</param>
/// <param name="End">When it ends.</param>
internal readonly record struct ScheduleRow(EntryKind Kind, int Machine, int Job, Rational Start, Rational End)
{
    // Two fields and not a nullable one, which would take eight more bytes in each of a million rows.
    private readonly bool _hasCost;
    private readonly Rational _cost;

    public bool IsJob => Kind == EntryKind.Job;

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
