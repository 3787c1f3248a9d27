using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// Moore's rule (1968) with deadlines: at each overload in turn, defer the best jobs that relieve it. Then take back
/// each deferral that later ones have made needless.
/// </summary>
internal sealed class DeferralGreedy<T>(DeferralProblem<T> problem)
    where T : struct, IInteger<T>
{
    // Taking back ends after so many looks at an overload.
    private const long MaxWork = 100_000_000;

    private readonly Deferral<T>[] _deferrals = problem.Deferrals;
    private readonly Workload<T>[] _reliefs = new Workload<T>[problem.Overloads.Length + 1];
    private readonly PriorityQueue<int, double> _open = new();
    private readonly List<Pick> _picks = [];

    /// <summary>The places of the chosen deferrals.</summary>
    /// <param name="merits">By deferral. The highest is chosen first.</param>
    public int[] Choose(double[] merits)
    {
        Sweep(merits);
        SumReliefs();
        List<int> chosen = [];
        long work = 0;
        foreach (Pick pick in _picks.OrderBy(pick => merits[pick.Deferral]))
        {
            Deferral<T> deferral = _deferrals[pick.Deferral];
            bool mayGo = work < MaxWork && CanDoWithout(deferral, pick.Overload);
            work += mayGo ? deferral.End - deferral.First : 0;
            if (!mayGo || !TryTakeBack(deferral))
            {
                chosen.Add(pick.Deferral);
            }
        }

        return [.. chosen];
    }

    private void Sweep(double[] merits)
    {
        // Here the reliefs are those that end at each overload.
        Array.Clear(_reliefs);
        _open.Clear();
        _picks.Clear();
        Workload<T> relief = default;
        int next = 0;
        for (int overload = 0; overload < problem.Overloads.Length; overload++)
        {
            relief -= _reliefs[overload];
            for (; next < _deferrals.Length && _deferrals[next].First == overload; next++)
            {
                _open.Enqueue(next, -merits[next]);
            }

            while (!problem.IsRelieved(overload, relief))
            {
                int place = _open.Dequeue();
                Deferral<T> deferral = _deferrals[place];
                if (deferral.End > overload)
                {
                    _picks.Add(new Pick(place, overload));
                    relief += deferral.Load;
                    _reliefs[deferral.End] += deferral.Load;
                }
            }
        }
    }

    /// <summary>Turns the reliefs into those that each overload gets.</summary>
    private void SumReliefs()
    {
        Array.Clear(_reliefs);
        foreach (Pick pick in _picks)
        {
            Deferral<T> deferral = _deferrals[pick.Deferral];
            _reliefs[deferral.First] += deferral.Load;
            _reliefs[deferral.End] -= deferral.Load;
        }

        for (int overload = 1; overload < _reliefs.Length; overload++)
        {
            _reliefs[overload] += _reliefs[overload - 1];
        }
    }

    private bool CanDoWithout(in Deferral<T> deferral, int overload) =>
        problem.IsRelieved(overload, _reliefs[overload] - deferral.Load);

    private bool TryTakeBack(in Deferral<T> deferral)
    {
        for (int overload = deferral.End - 1; overload >= deferral.First; overload--)
        {
            if (!CanDoWithout(deferral, overload))
            {
                return false;
            }
        }

        for (int overload = deferral.First; overload < deferral.End; overload++)
        {
            _reliefs[overload] -= deferral.Load;
        }

        return true;
    }

    /// <summary>A deferral, and the overload for which it was chosen, which is the likeliest to need it.</summary>
    private readonly record struct Pick(int Deferral, int Overload);
}
