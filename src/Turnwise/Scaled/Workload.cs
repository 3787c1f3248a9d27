using System.Runtime.CompilerServices;
using Turnwise.Numbers;

namespace Turnwise.Scaled;

/// <summary>What a job, or a set of jobs, asks of its machine: ticks of work, and wear.</summary>
internal readonly record struct Workload<T>(T Duration, long Wear)
    where T : struct, IInteger<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Workload<T> operator +(Workload<T> left, Workload<T> right) =>
        new(left.Duration + right.Duration, left.Wear + right.Wear);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Workload<T> operator -(Workload<T> left, Workload<T> right) =>
        new(left.Duration - right.Duration, left.Wear - right.Wear);
}
