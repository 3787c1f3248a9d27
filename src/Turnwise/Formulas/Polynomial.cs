namespace Turnwise.Formulas;

/// <summary>Exact polynomials in one whole-numbered variable, as coefficients from the constant up, with no leading zero.</summary>
internal static class Polynomial
{
    public static Rational At(Rational[] polynomial, Rational x)
    {
        Rational value = polynomial[^1];
        for (int i = polynomial.Length - 2; i >= 0; i--)
        {
            value = (value * x) + polynomial[i];
        }

        return value;
    }

    public static Rational[] Add(Rational[] left, Rational[] right, int sign = 1)
    {
        var sum = new Rational[Math.Max(left.Length, right.Length)];
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = (i < left.Length ? left[i] : 0) + (i < right.Length ? right[i] * sign : 0);
        }

        return Trim(sum);
    }

    public static Rational[] Multiply(Rational[] left, Rational[] right)
    {
        var product = new Rational[left.Length + right.Length - 1];
        for (int i = 0; i < left.Length; i++)
        {
            for (int j = 0; j < right.Length; j++)
            {
                product[i + j] += left[i] * right[j];
            }
        }

        return Trim(product);
    }

    /// <summary>The first x from <paramref name="from"/> up to, but not at, <paramref name="to"/> where the next value is smaller.</summary>
    public static Rational? FirstFall(Rational[] polynomial, Rational from, Rational to)
    {
        // Seen from its start, a usual cost has no negative coefficient, and that is a proof.
        if (from >= to || polynomial.Length == 1 || Array.FindIndex(Shift(polynomial, from), 1, c => c.Sign < 0) < 0)
        {
            return null;
        }

        Rational[] step = Step(polynomial);
        return At(step, from).Sign < 0 ? from
            : SignChanges(step, from, to - 1) is [var first, ..] ? first
            : null;
    }

    /// <summary>Every x in (from, to] where the polynomial is negative and was not at x - 1, or the reverse.</summary>
    public static List<Rational> SignChanges(Rational[] polynomial, Rational from, Rational to)
    {
        List<Rational> changes = [];
        if (polynomial.Length == 1 || from >= to)
        {
            return changes;
        }

        // Between the sign changes of its steps it moves one way, so it changes sign at most once there.
        if (polynomial.Length > 2)
        {
            foreach (Rational turn in SignChanges(Step(polynomial), from, to - 1))
            {
                AddChange(polynomial, from, turn, changes);
                from = turn;
            }
        }

        AddChange(polynomial, from, to, changes);
        return changes;
    }

    private static void AddChange(Rational[] polynomial, Rational from, Rational to, List<Rational> changes)
    {
        bool negative = At(polynomial, from).Sign < 0;
        if (negative == At(polynomial, to).Sign < 0)
        {
            return;
        }

        if (polynomial is [var offset, var slope])
        {
            changes.Add(negative ? (-offset / slope).Ceiling() : (-offset / slope).Floor() + 1);
            return;
        }

        while (to - from > 1)
        {
            Rational middle = ((from + to) / 2).Floor();
            (from, to) = At(polynomial, middle).Sign < 0 == negative ? (middle, to) : (from, middle);
        }

        changes.Add(to);
    }

    private static Rational[] Step(Rational[] polynomial) => Add(Shift(polynomial, 1), polynomial, -1);

    private static Rational[] Shift(Rational[] polynomial, Rational by)
    {
        Rational[] shifted = [.. polynomial];
        for (int i = 0; i < shifted.Length - 1; i++)
        {
            for (int j = shifted.Length - 2; j >= i; j--)
            {
                shifted[j] += shifted[j + 1] * by;
            }
        }

        return shifted;
    }

    private static Rational[] Trim(Rational[] polynomial)
    {
        int length = polynomial.Length;
        while (length > 1 && polynomial[length - 1].IsZero)
        {
            length--;
        }

        return length == polynomial.Length ? polynomial : polynomial[..length];
    }
}
