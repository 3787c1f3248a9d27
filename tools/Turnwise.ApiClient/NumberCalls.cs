using System.Numerics;

namespace Turnwise.ApiClient;

/// <summary>Calls <see cref="Rational"/>, on numbers of each size.</summary>
internal sealed class NumberCalls(Transcript transcript)
{
    public void Run()
    {
        Rational[] numbers = [new Rational(), 7, long.MinValue, -2.75m, BigInteger.Pow(10, 25), (Rational)1 / 3];
        foreach (Rational left in numbers)
        {
            Convert(left);
            foreach (Rational right in numbers)
            {
                Calculate(left, right);
                Compare(left, right);
            }
        }

        foreach (string text in new[] { "12.50", " -1e30 ", "1e-3", "1,5", "" })
        {
            transcript.Value(Rational.TryParse(text, out Rational parsed));
            transcript.Value(parsed);
            transcript.Failure(() => Rational.Parse(text));
        }
    }

    private void Convert(Rational number)
    {
        transcript.Value(number.ToString());
        transcript.Value(number.Numerator);
        transcript.Value(number.Denominator);
        transcript.Value(-number);
        transcript.Value((double)number);
        transcript.Value((decimal)number);
        transcript.Value(number.GetHashCode() == (number + 0).GetHashCode());
        transcript.Failure(() => 1 / number);
    }

    private void Calculate(Rational left, Rational right)
    {
        transcript.Value(left + right);
        transcript.Value(left - right);
        transcript.Value(left * right);
        transcript.Value(left / (right + 1));
        transcript.Value(Rational.Max(left, right));
        transcript.Value(Rational.Min(left, right));
    }

    private void Compare(Rational left, Rational right)
    {
        transcript.Value(
            new[] { left == right, left != right, left < right, left <= right, left > right, left >= right }
        );
        transcript.Value(left.Equals(right));
        transcript.Value(left.Equals((object)right));
        transcript.Value(Math.Sign(left.CompareTo(right)));
        transcript.Value(Math.Sign(((IComparable)left).CompareTo(right)));
    }
}
