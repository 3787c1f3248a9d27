namespace Turnwise.Planning.Cells;

/// <summary>Reads numbers with either decimal mark, and with thousands separators where they stand in the right places.</summary>
internal static class NumberText
{
    private const string Spacers = " \u00a0\u202f\u2009'’";

    public static bool TryRead(ReadOnlySpan<char> text, char mark, out Rational value)
    {
        if (!text.ContainsAnyExceptInRange('0', '9') || (mark == '.' && Rational.TryParse(text, out value)))
        {
            return Rational.TryParse(text, out value);
        }

        value = default;
        if (text.Length > 200)
        {
            return false;
        }

        // Accounts write -3 as (3), and SAP as 3-.
        if (text is ['(', >= '0' and <= '9', .., ')'] or [>= '0' and <= '9', .., '-'] && !text[..^1].Contains('-'))
        {
            bool read = TryRead(text[(text[0] == '(' ? 1 : 0)..^1], mark, out value);
            value = -value;
            return read;
        }

        Span<char> plain = stackalloc char[text.Length];
        (int length, int group, bool grouped, bool whole) = (0, 0, false, true);
        foreach (char typed in text)
        {
            char c = Narrow(typed);
            if (whole && (c == (mark == '.' ? ',' : '.') || Spacers.Contains(c)))
            {
                // The first group has one to three digits and no leading zero, and the others have three.
                if (grouped ? group != 3 : group is 0 or > 3 || plain[length - group] == '0')
                {
                    return false;
                }

                (group, grouped) = (0, true);
                continue;
            }

            if (c is '.' or ',' && c != mark)
            {
                return false;
            }

            whole &= c != mark && c is not ('e' or 'E');
            group += whole && char.IsAsciiDigit(c) ? 1 : 0;
            plain[length++] = c == mark ? '.' : c;
        }

        return (!grouped || group == 3) && Rational.TryParse(plain[..length], out value);
    }

    /// <summary>The ASCII form of a full-width character or a typeset minus.</summary>
    public static char Narrow(char c) =>
        c switch
        {
            >= '\uff01' and <= '\uff5e' => (char)(c - 0xfee0),
            '\u2212' or '\u2013' => '-',
            '\u3000' => ' ',
            _ => c,
        };
}
