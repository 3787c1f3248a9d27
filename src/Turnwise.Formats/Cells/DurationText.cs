namespace Turnwise.Formats.Cells;

/// <summary>
/// Reads durations that spell out their own unit: <c>2:30</c>, <c>2 h 30 min</c>, <c>1h30</c>, <c>90分钟</c>,
/// <c>PT2H30M</c>.
/// </summary>
internal static class DurationText
{
    private const int MaxLength = 100;
    private const string PunctuationAfterUnit = ". ,\u00a0";

    private static readonly TimeUnit[] ClockUnits = [TimeUnit.Hour, TimeUnit.Minute, TimeUnit.Second];

    private static string[] Conjunctions => field ??= WordText.FoldedWords("and");

    public static bool TryRead(ReadOnlySpan<char> text, DecimalMark mark, out Rational seconds)
    {
        seconds = 0;
        if (text.Length is 0 or > MaxLength)
        {
            return false;
        }

        Span<char> narrow = stackalloc char[text.Length];
        WideCharacters.Narrow(text, narrow);
        if (narrow[0] != '-')
        {
            return TryReadUnsigned(narrow, mark, out seconds);
        }

        bool isDuration = TryReadUnsigned(narrow[1..], mark, out Rational magnitude);
        seconds = -magnitude;
        return isDuration;
    }

    /// <summary>The unit of a duration that is one number and one word, such as <c>2.5 h</c>.</summary>
    public static TimeUnit? SoleUnit(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> number = TakeWhile(ref text, IsPartOfNumber);
        return number.IsEmpty || number.Contains(':') ? null : TimeUnit.Find(text.Trim(PunctuationAfterUnit));
    }

    private static bool TryReadUnsigned(ReadOnlySpan<char> text, DecimalMark mark, out Rational seconds)
    {
        if (text.StartsWith('P'))
        {
            return TryReadIso(text[1..], mark, out seconds);
        }

        return TryReadParts(text, mark, out seconds);
    }

    /// <summary>Reads what follows the P of an ISO 8601 duration.</summary>
    private static bool TryReadIso(ReadOnlySpan<char> text, DecimalMark mark, out Rational seconds)
    {
        int timeStart = text.IndexOf('T');
        ReadOnlySpan<char> datePart = timeStart < 0 ? text : text[..timeStart];

        // An M before the T is a month, which has no fixed length.
        if (datePart.Contains('M'))
        {
            seconds = 0;
            return false;
        }

        return TryReadParts(text.ToString().Replace('T', ' ').Trim(), mark, out seconds);
    }

    /// <summary>Reads numbers with ever smaller units. Hours and less may be written as on a clock.</summary>
    private static bool TryReadParts(ReadOnlySpan<char> text, DecimalMark mark, out Rational seconds)
    {
        seconds = 0;
        TimeUnit? previousUnit = null;
        while (!text.IsEmpty)
        {
            ReadOnlySpan<char> number = TakeWhile(ref text, IsPartOfNumber);
            text = text.TrimStart();
            ReadOnlySpan<char> word = TakeWhile(ref text, char.IsLetter);
            if (!word.IsEmpty)
            {
                text = WithoutConjunction(text.TrimStart(PunctuationAfterUnit));
            }

            TimeUnit? unit = TimeUnit.Find(word);
            if (number.Contains(':'))
            {
                bool followsOnlyDays = previousUnit is null || previousUnit == TimeUnit.Day;
                bool isInHours = word.IsEmpty || unit == TimeUnit.Hour;
                bool isClock = TryReadClock(number, out Rational clockSeconds);
                seconds += clockSeconds;
                return isClock && text.IsEmpty && followsOnlyDays && isInHours;
            }

            // The 30 of 1h30.
            if (word.IsEmpty && text.IsEmpty && previousUnit == TimeUnit.Hour && number.Length == 2)
            {
                unit = TimeUnit.Minute;
            }

            if (unit is null || (previousUnit is not null && unit.Seconds >= previousUnit.Seconds))
            {
                return false;
            }

            if (!NumberText.TryRead(number, mark, out Rational amount))
            {
                return false;
            }

            seconds += amount * unit.Seconds;
            previousUnit = unit;
        }

        return previousUnit is not null;
    }

    /// <summary>Drops the "and" of "2 hours and 30 minutes".</summary>
    private static ReadOnlySpan<char> WithoutConjunction(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> rest = text;
        ReadOnlySpan<char> word = TakeWhile(ref rest, char.IsLetter);
        bool isConjunction = !word.IsEmpty && rest.StartsWith(' ') && Conjunctions.Contains(WordText.Fold(word));
        return isConjunction ? rest.TrimStart() : text;
    }

    /// <summary>Reads h:mm or h:mm:ss. Only the seconds may have a fraction.</summary>
    private static bool TryReadClock(ReadOnlySpan<char> text, out Rational seconds)
    {
        seconds = 0;
        string[] parts = text.ToString().Split(':');
        if (parts.Length > ClockUnits.Length)
        {
            return false;
        }

        for (int i = 0; i < parts.Length; i++)
        {
            string part = parts[i];
            TimeUnit unit = ClockUnits[i];
            if (!Rational.TryParse(part.Replace(',', '.'), out Rational amount))
            {
                return false;
            }

            if (unit != TimeUnit.Second && part.AsSpan().ContainsAny('.', ','))
            {
                return false;
            }

            if (unit != TimeUnit.Hour && (amount >= 60 || part.Length < 2))
            {
                return false;
            }

            seconds += amount * unit.Seconds;
        }

        return true;
    }

    private static bool IsPartOfNumber(char character) =>
        char.IsAsciiDigit(character) || character is '.' or ',' or ':';

    private static ReadOnlySpan<char> TakeWhile(scoped ref ReadOnlySpan<char> text, Func<char, bool> belongs)
    {
        int length = 0;
        while (length < text.Length && belongs(text[length]))
        {
            length++;
        }

        ReadOnlySpan<char> taken = text[..length];
        text = text[length..];
        return taken;
    }
}
