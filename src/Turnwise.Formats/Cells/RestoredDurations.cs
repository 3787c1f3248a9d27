using Turnwise.Messages;

namespace Turnwise.Formats.Cells;

/// <summary>Takes each <see cref="FloatPrint"/> of one problem as what was meant, and counts them.</summary>
internal sealed class RestoredDurations
{
    // Shorter texts are spared all further work.
    private const int ShortestPrint = 8;

    private int _count;
    private Message? _example;

    /// <summary>The <paramref name="amount"/> that a bare number was read as, or what it is a print of.</summary>
    public Rational OfNumber(ReadOnlySpan<char> text, Rational amount, TimeUnit? unit)
    {
        if (text.Length < ShortestPrint || FloatPrint.Original(amount, unit) is not { } original)
        {
            return amount;
        }

        _count++;
        _example ??= DurationMessages.PrintTakenAs(text.ToString(), Describe(original, unit));
        return original;
    }

    /// <summary>The same, in seconds, for a duration that spells out its unit.</summary>
    public Rational OfSpelled(ReadOnlySpan<char> text, Rational seconds)
    {
        if (text.Length <= ShortestPrint || DurationText.SoleUnit(text) is not { } unit)
        {
            return seconds;
        }

        return OfNumber(text, seconds / unit.Seconds, unit) * unit.Seconds;
    }

    public void AddNotice(NoticeList notices)
    {
        if (_example is not null)
        {
            notices.Add(DurationMessages.RestoredRoundedTimes(_count, _example));
        }
    }

    /// <summary>A whole number of the largest unit that has one, or else a fraction.</summary>
    private static string Describe(Rational amount, TimeUnit? unit)
    {
        if (unit is null)
        {
            return AsFraction(amount);
        }

        Rational seconds = amount * unit.Seconds;
        TimeUnit? whole = Array.FindLast(TimeUnit.All, other => (seconds / other.Seconds).IsInteger);
        return whole is null ? $"{AsFraction(amount)} {unit.Symbol}" : $"{seconds / whole.Seconds} {whole.Symbol}";
    }

    private static string AsFraction(Rational amount) =>
        amount.DecimalPlaces() is null ? $"{amount.Numerator}/{amount.Denominator}" : amount.ToString();
}
