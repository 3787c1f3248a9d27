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
