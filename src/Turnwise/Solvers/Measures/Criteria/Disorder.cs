using Turnwise.Numbers;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// How far the sequences are from a <see cref="ReferenceOrder"/>: the sum of the steps back in it from one job to the
/// next. Unlike a distance in time, it gives no reason to shuffle a plan that has only slid.
/// </summary>
internal sealed class Disorder<T>(ReferenceOrder order) : Criterion<T>
    where T : struct, IInteger<T>
{
    public override double Unit => 1;

    public override T TermOf(in JobPlace<T> place) =>
        place.Previous == JobPlace<T>.None
            ? T.Zero
            : T.Of(Math.Max(0, order.Ranks[place.Previous] - order.Ranks[place.Job]));
}

/// <summary>
/// The order in which jobs run where nothing speaks against it: the previous plan's, or else by due date.
/// </summary>
internal sealed class ReferenceOrder
{
    public ReferenceOrder(int[] jobs)
    {
        Jobs = jobs;
        Ranks = new int[jobs.Length];
        for (int rank = 0; rank < jobs.Length; rank++)
        {
            Ranks[jobs[rank]] = rank;
        }
    }

    /// <summary>By rank.</summary>
    public int[] Jobs { get; }

    /// <summary>By job.</summary>
    public int[] Ranks { get; }
}
