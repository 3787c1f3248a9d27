using System.Diagnostics.CodeAnalysis;
using System.Text.Json;

namespace Turnwise.Benchmarks.Checking;

/// <summary>Reads timed answers, and stops the run at a wrong one, whose time would mean nothing.</summary>
internal static class Answer
{
    public static void Require([DoesNotReturnIf(false)] bool isRight, string otherwise)
    {
        if (!isRight)
        {
            throw new InvalidOperationException($"A timed answer is wrong: {otherwise}.");
        }
    }

    public static Rational ObjectiveOf(Solution solution)
    {
        Rational? objective = solution.Objective;
        Require(objective is not null, "there is no schedule");
        return objective.Value;
    }

    public static Rational ObjectiveInJson(string json)
    {
        using JsonDocument result = JsonDocument.Parse(json);
        return Rational.Parse(result.RootElement.GetProperty("objective").GetRawText());
    }

    /// <summary>The proven lower bound, which for an optimal solution is its own objective.</summary>
    public static Rational BoundOf(Solution solution) => solution.Bound ?? ObjectiveOf(solution);
}
