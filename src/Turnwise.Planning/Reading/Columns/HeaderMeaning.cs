using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>What a header says of its column.</summary>
/// <param name="Field">The field that it names, if any.</param>
/// <param name="Rank">Of two headers for one field, the lower is the surer.</param>
/// <param name="Unit">The unit that it states.</param>
internal sealed record HeaderMeaning(Field? Field, int Rank = 0, TimeUnit? Unit = null)
{
    /// <summary>Whether it is one of the <see cref="EstablishedHeaders"/>. Any other is judged by its cells.</summary>
    public bool IsEstablished { get; init; }

    /// <summary>Whether it often means something else, as "Time" does.</summary>
    public bool IsWeak { get; init; }

    /// <summary>The fields that it only hints at. They are offered and doubted, but never read.</summary>
    public IReadOnlyCollection<Field> Hints { get; init; } = [];

    /// <summary>A unit among its words, as in "Hours left". It is that of a duration, but not of a due date.</summary>
    public TimeUnit? InnerUnit { get; init; }

    /// <summary>Whether it speaks of prices, of the past, or of something else that is no part of a plan.</summary>
    public bool IsUnrelated { get; init; }

    public bool IsKnown => Field is not null || Hints.Count > 0;

    public bool Suggests(Field field) => Field == field || Hints.Contains(field);

    /// <summary>The unit of the column's bare numbers, if it is read as this field.</summary>
    public TimeUnit? UnitAs(Field field) => field.Kind == FieldKind.Duration ? Unit ?? InnerUnit : Unit;
}
