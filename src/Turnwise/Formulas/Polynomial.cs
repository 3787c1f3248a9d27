namespace Turnwise.Formulas;

/// <summary>
/// Exact polynomials in one whole-numbered variable, as coefficients from the constant up, with no leading zero.
/// </summary>
internal static class Polynomial
{
    /// <summary>The value at x, by Horner's rule.</summary>
    public static Rational At(Rational[] polynomial, Rational x)
    {
        Rational value = polynomial[^1];
        for (int i = polynomial.Length - 2; i >= 0; i--)
        {
            value = (value * x) + polynomial[i];
        }

        return value;
    }

    public static Rational[] Add(Rational[] left, Rational[] right) => AddMultiple(left, right, factor: 1);

    public static Rational[] Subtract(Rational[] left, Rational[] right) => AddMultiple(left, right, factor: -1);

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

        return WithoutLeadingZeros(product);
    }

    /// <summary>The first x in [from, to) where the value at x + 1 is smaller.</summary>
    public static Rational? FirstFall(Rational[] polynomial, Rational from, Rational to)
    {
        if (from >= to || Degree(polynomial) == 0 || EvidentlyRisesFrom(polynomial, from))
        {
            return null;
        }

        Rational[] difference = ForwardDifference(polynomial);
        if (IsNegativeAt(difference, from))
        {
            return from;
        }

        List<Rational> changes = SignChanges(difference, from, to - 1);
        return changes.Count > 0 ? changes[0] : null;
    }

    /// <summary>
    /// Every x in (from, to] where the polynomial is negative and was not at x - 1, or the reverse. This is root
    /// isolation by Rolle's theorem, with differences in place of derivatives.
    /// </summary>
    public static List<Rational> SignChanges(Rational[] polynomial, Rational from, Rational to)
    {
        List<Rational> changes = [];
        if (Degree(polynomial) == 0 || from >= to)
        {
            return changes;
        }

        // Between the sign changes of its differences it moves one way, so it changes sign at most once there.
        Rational start = from;
        if (Degree(polynomial) > 1)
        {
            foreach (Rational turningPoint in SignChanges(ForwardDifference(polynomial), from, to - 1))
            {
                AddSignChange(changes, polynomial, start, turningPoint);
                start = turningPoint;
            }
        }

        AddSignChange(changes, polynomial, start, to);
        return changes;
    }

    private static int Degree(Rational[] polynomial) => polynomial.Length - 1;

    private static bool IsNegativeAt(Rational[] polynomial, Rational x) => At(polynomial, x).Sign < 0;

    // Seen from its start, a usual cost has no negative coefficient but the constant, and that is a proof.
    private static bool EvidentlyRisesFrom(Rational[] polynomial, Rational from)
    {
        foreach (Rational coefficient in Shift(polynomial, from).AsSpan(1))
        {
            if (coefficient.Sign < 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Adds the sign change in (from, to], if there is one, of a polynomial that is monotone there.</summary>
    private static void AddSignChange(List<Rational> changes, Rational[] polynomial, Rational from, Rational to)
    {
        bool startsNegative = IsNegativeAt(polynomial, from);
        if (startsNegative == IsNegativeAt(polynomial, to))
        {
            return;
        }

        if (polynomial is [var offset, var slope])
        {
            Rational root = -offset / slope;
            changes.Add(startsNegative ? root.Ceiling() : root.Floor() + 1);
            return;
        }

        while (to - from > 1)
        {
            Rational middle = ((from + to) / 2).Floor();
            if (IsNegativeAt(polynomial, middle) == startsNegative)
            {
                from = middle;
            }
            else
            {
                to = middle;
            }
        }

        changes.Add(to);
    }

    private static Rational[] AddMultiple(Rational[] left, Rational[] right, int factor)
    {
        var sum = new Rational[Math.Max(left.Length, right.Length)];
        left.CopyTo(sum, 0);
        for (int i = 0; i < right.Length; i++)
        {
            sum[i] += right[i] * factor;
        }

        return WithoutLeadingZeros(sum);
    }

    /// <summary>p(x + 1) - p(x).</summary>
    private static Rational[] ForwardDifference(Rational[] polynomial) => Subtract(Shift(polynomial, 1), polynomial);

    /// <summary>The Taylor shift p(x + by), by repeated synthetic division.</summary>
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

    private static Rational[] WithoutLeadingZeros(Rational[] polynomial)
    {
        int length = polynomial.Length;
        while (length > 1 && polynomial[length - 1].IsZero)
        {
            length--;
        }

        return length == polynomial.Length ? polynomial : polynomial[..length];
    }
}
