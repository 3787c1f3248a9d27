using Turnwise.Numbers;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// One thing by which plans are ranked once the agents' costs are settled: a <see cref="Turnwise.Measure"/>, or a
/// tie-break. Its value is a count or in ticks, and is made of one term for each job. For one thread at a time.
/// </summary>
internal abstract class Criterion<T>
    where T : struct, IInteger<T>
{
    /// <summary>Null for a tie-break.</summary>
    public virtual Measure? Measure => null;

    /// <summary>Whether the value is the sum of the terms, so that a search can keep a running total.</summary>
    public virtual bool IsSum => true;

    /// <summary>About what one ordinary change to a plan does to the value. It only steers the search.</summary>
    public abstract double Unit { get; }

    /// <summary>For a job that has no place yet, a lower bound.</summary>
    public abstract T TermOf(in JobPlace<T> place);

    /// <summary>
    /// What a search adds for a job, in units, so that it can tell plans of equal value apart by how near they are to
    /// a better one.
    /// </summary>
    public virtual double GuideOf(in JobPlace<T> place, T term) => 0;

    /// <summary>Where some jobs have no place yet, a lower bound.</summary>
    /// <param name="places">By job.</param>
    /// <param name="terms">By job.</param>
    public virtual T Combine(ReadOnlySpan<JobPlace<T>> places, ReadOnlySpan<T> terms)
    {
        T sum = T.Zero;
        foreach (T term in terms)
        {
            sum += term;
        }

        return sum;
    }

    /// <param name="places">By job.</param>
    /// <param name="terms">By job. It receives the terms.</param>
    public T ValueOf(ReadOnlySpan<JobPlace<T>> places, Span<T> terms)
    {
        for (int job = 0; job < places.Length; job++)
        {
            terms[job] = TermOf(places[job]);
        }

        return Combine(places, terms);
    }
}
