using Turnwise.Numbers;

namespace Turnwise.Scaled;

/// <summary>A cost made of polynomial pieces.</summary>
/// <param name="starts">The first tick of each piece, rising.</param>
/// <param name="polynomials">Each piece's whole coefficients, from the constant up.</param>
internal sealed class PiecewiseCost<T>(T[] starts, T[][] polynomials) : ICostFunction<T>
    where T : struct, IInteger<T>
{
    public T[] Starts => starts;

    public T[][] Polynomials => polynomials;

    public T At(T end)
    {
        end = T.Max(end, starts[0]);
        int piece = starts.Length - 1;
        while (starts[piece] > end)
        {
            piece--;
        }

        T[] polynomial = polynomials[piece];
        T value = polynomial[^1];
        for (int power = polynomial.Length - 2; power >= 0; power--)
        {
            value = (value * end) + polynomial[power];
        }

        return value;
    }
}
