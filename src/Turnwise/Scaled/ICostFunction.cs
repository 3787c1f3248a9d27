using Turnwise.Numbers;

namespace Turnwise.Scaled;

/// <summary>A cost that has no closed-form inverse. It is flat before the job's earliest end.</summary>
internal interface ICostFunction<T>
    where T : struct, IInteger<T>
{
    T At(T end);
}
