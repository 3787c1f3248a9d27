namespace Turnwise.Planning.Cells;

/// <summary>Reads durations that spell out their own unit: <c>2:30</c>, <c>2 h 30 min</c>, <c>1h30</c>, <c>90分钟</c>, <c>PT2H30M</c>.</summary>
internal static class DurationText
{
    public static bool TryRead(ReadOnlySpan<char> text, char mark, out Rational seconds)
    {
        seconds = 0;
        if (text.Length is 0 or > 100)
        {
            return false;
        }

        Span<char> narrow = stackalloc char[text.Length];
        for (int i = 0; i < text.Length; i++)
        {
            narrow[i] = NumberText.Narrow(text[i]);
        }

        bool negative = narrow[0] == '-';
        scoped ReadOnlySpan<char> rest = negative ? narrow[1..] : narrow;

        // In ISO 8601 an M before the T is a month, which has no fixed length.
        bool iso = rest is ['P', ..],
            read =
                !(iso && rest[..(rest.Contains('T') ? rest.IndexOf('T') : rest.Length)].Contains('M'))
                && TryParts(iso ? rest[1..].ToString().Replace('T', ' ').Trim() : rest, mark, out seconds);
        seconds = negative ? -seconds : seconds;
        return read;
    }

    private static bool TryParts(ReadOnlySpan<char> text, char mark, out Rational seconds)
    {
        seconds = 0;
        long? larger = null;
        while (!text.IsEmpty)
        {
            ReadOnlySpan<char> number = Take(ref text, c => char.IsAsciiDigit(c) || c is '.' or ',' or ':');
            text = text.TrimStart();
            ReadOnlySpan<char> word = Take(ref text, char.IsLetter);
            text = text.TrimStart(word.IsEmpty ? "" : ". ,\u00a0");
            if (number.Contains(':'))
            {
                bool read = TryClock(number, out Rational clock);
                seconds += clock;
                return read
                    && text.IsEmpty
                    && larger is null or 86_400
                    && (word.IsEmpty || TimeUnit.Find(word) == TimeUnit.Hour);
            }

            long? unit =
                word.IsEmpty && text.IsEmpty && larger == 3600 && number.Length == 2
                    ? 60
                    : TimeUnit.Find(word)?.Seconds;
            if (unit is null || unit >= larger || !NumberText.TryRead(number, mark, out Rational amount))
            {
                return false;
            }

            (seconds, larger) = (seconds + (amount * unit.Value), unit);
        }

        return larger is not null;
    }

    private static bool TryClock(ReadOnlySpan<char> text, out Rational seconds)
    {
        seconds = 0;
        string[] parts = text.ToString().Split(':');
        for (int i = 0; i < parts.Length; i++)
        {
            bool whole = !parts[i].AsSpan().ContainsAny('.', ',');
            if (
                i > 2
                || !Rational.TryParse(parts[i].Replace(',', '.'), out Rational part)
                || (i < 2 && !whole)
                || (i > 0 && (part >= 60 || parts[i].Length < 2))
            )
            {
                return false;
            }

            seconds +=
                part
                * (
                    i == 0 ? 3600
                    : i == 1 ? 60
                    : 1
                );
        }

        return true;
    }

    private static ReadOnlySpan<char> Take(scoped ref ReadOnlySpan<char> text, Func<char, bool> belongs)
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
