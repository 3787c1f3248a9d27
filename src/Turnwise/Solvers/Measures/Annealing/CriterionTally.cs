using Turnwise.Numbers;

namespace Turnwise.Solvers.Measures;

/// <summary>One criterion's value while jobs change their places, with a way back to the last saved state.</summary>
internal sealed class CriterionTally<T>(Criterion<T> criterion, JobPlace<T>[] places)
    where T : struct, IInteger<T>
{
    private readonly T[] _terms = new T[places.Length];
    private readonly double[] _guides = new double[places.Length];
    private readonly List<SavedTerm> _saved = [];
    private Totals _totals;
    private Totals _savedTotals;

    /// <summary>What <see cref="Criterion{T}.Unit"/> was at the start.</summary>
    public double Unit { get; } = criterion.Unit;

    public bool IsSum { get; } = criterion.IsSum;

    /// <summary>Unless the criterion is a sum, this takes a pass over all jobs.</summary>
    public T Value => IsSum ? _totals.Sum : _totals.Combined ??= criterion.Combine(places, _terms);

    public double Guide => _totals.Guide;

    /// <summary>How many jobs have a term above zero.</summary>
    public int TermCount => _totals.TermCount;

    /// <summary>Takes a job's new place. Once for each job between two savings.</summary>
    public void Update(int job)
    {
        T before = _terms[job];
        T term = criterion.TermOf(places[job]);
        _totals.Combined = null;
        if (term.IsZero && before.IsZero)
        {
            return;
        }

        double guide = criterion.GuideOf(places[job], term);
        _saved.Add(new SavedTerm(job, before, _guides[job]));
        _totals.Sum += term - before;
        _totals.Guide += guide - _guides[job];
        _totals.TermCount += (term.IsZero ? 0 : 1) - (before.IsZero ? 0 : 1);
        _terms[job] = term;
        _guides[job] = guide;
    }

    public void Save()
    {
        _saved.Clear();
        _savedTotals = _totals;
    }

    public void Restore()
    {
        foreach (SavedTerm saved in _saved)
        {
            _terms[saved.Job] = saved.Term;
            _guides[saved.Job] = saved.Guide;
        }

        _saved.Clear();
        _totals = _savedTotals;
    }

    private readonly record struct SavedTerm(int Job, T Term, double Guide);

    private struct Totals
    {
        public T Sum;
        public T? Combined;
        public double Guide;
        public int TermCount;
    }
}
