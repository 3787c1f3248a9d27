using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Rows;

/// <summary>The names of steps, as <see cref="Job.Name"/> has them: <c>K1/20</c>.</summary>
internal static class StepName
{
    private const char Separator = '/';

    public static string Of(string order, Rational step) => $"{order}{Separator}{step}";

    /// <summary>The name for a step as a cell has it, such as 0020.</summary>
    public static string Of(string order, ReadOnlySpan<char> step) =>
        Number(step) is { } number ? Of(order, number) : $"{order}{Separator}{step}";

    /// <summary><c>K1/20</c> for <c>K1/0020</c>. Any other text stays as it is.</summary>
    public static string Standard(string name)
    {
        int separator = name.LastIndexOf(Separator);
        return separator < 0 ? name : Of(name[..separator], name.AsSpan(separator + 1));
    }

    /// <summary>The order's id in the name of this step of it. Any other text stays as it is.</summary>
    public static string OrderOf(string name, ReadOnlySpan<char> step)
    {
        string ending = Of("", step);
        return !step.IsEmpty && name.EndsWith(ending, StringComparison.Ordinal) ? name[..^ending.Length] : name;
    }

    /// <summary><c>K1</c> for <c>K1/20</c>. Any other text stays as it is.</summary>
    public static string OrderOf(string name)
    {
        int separator = name.LastIndexOf(Separator);
        return separator > 0 && Number(name.AsSpan(separator + 1)) is not null ? name[..separator] : name;
    }

    private static Rational? Number(ReadOnlySpan<char> step)
    {
        DecimalMark mark = step.Contains(',') ? DecimalMark.Comma : DecimalMark.Point;
        return NumberText.TryRead(step, mark, out Rational number) ? number : null;
    }
}
