using Turnwise.Numbers;

namespace Turnwise.Solvers;

/// <summary>What a formula can be before and after one variable takes one step, and what it can change by.</summary>
internal sealed record StepBounds(RationalInterval Before, RationalInterval After, RationalInterval Change)
{
    public static StepBounds operator +(StepBounds left, StepBounds right) =>
        new(left.Before + right.Before, left.After + right.After, left.Change + right.Change);

    public static StepBounds operator -(StepBounds value) => new(-value.Before, -value.After, -value.Change);

    public static StepBounds operator *(StepBounds left, StepBounds right)
    {
        // The product rule for finite differences.
        RationalInterval change = (left.After * right.Change) + (right.Before * left.Change);
        return new StepBounds(left.Before * right.Before, left.After * right.After, change);
    }

    /// <summary>A value that starts anywhere in an interval and changes by a known amount.</summary>
    public static StepBounds Of(RationalInterval before, Rational change)
    {
        var exactChange = RationalInterval.Point(change);
        return new StepBounds(before, before + exactChange, exactChange);
    }

    public static StepBounds Max(StepBounds left, StepBounds right)
    {
        if (left.IsNeverBelow(right))
        {
            return left;
        }

        if (right.IsNeverBelow(left))
        {
            return right;
        }

        // The larger of two values changes by something between their changes, and by its own after less before.
        var before = RationalInterval.Max(left.Before, right.Before);
        var after = RationalInterval.Max(left.After, right.After);
        var betweenChanges = RationalInterval.Hull(left.Change, right.Change);
        return new StepBounds(before, after, RationalInterval.Intersection(betweenChanges, after - before));
    }

    public static StepBounds Min(StepBounds left, StepBounds right) => -Max(-left, -right);

    private bool IsNeverBelow(StepBounds other) => Before.Low >= other.Before.High && After.Low >= other.After.High;
}
