namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// Late acceptance (Burke and Bykov 2017): a move is taken if it beats the plan as it is, or as it was so many moves
/// ago. Unlike a temperature, that needs no scale, so it suits ranked goals of any size. A length of 1 is a plain
/// descent.
/// </summary>
internal sealed class LateAcceptance
{
    private readonly double[][] _history;
    private int _turn;

    public LateAcceptance(int length, ReadOnlySpan<double> rating)
    {
        _history = new double[length][];
        for (int turn = 0; turn < length; turn++)
        {
            _history[turn] = rating.ToArray();
        }
    }

    public bool Accepts(ReadOnlySpan<double> trial, ReadOnlySpan<double> current)
    {
        double[] earlier = _history[_turn];
        _turn = (_turn + 1) % _history.Length;
        bool accepts = Ratings.Compare(trial, current) < 0 || Ratings.Compare(trial, earlier) < 0;
        ReadOnlySpan<double> result = accepts ? trial : current;
        if (Ratings.Compare(result, earlier) < 0)
        {
            result.CopyTo(earlier);
        }

        return accepts;
    }
}
