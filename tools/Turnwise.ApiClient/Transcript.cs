using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Turnwise.ApiClient;

/// <summary>What the calls gave, each beside the code that made it.</summary>
internal sealed class Transcript
{
    private readonly List<string> _values = [];
    private readonly List<string> _notices = [];

    /// <summary>Records a value that no later release may change.</summary>
    public void Value(object? value, [CallerArgumentExpression(nameof(value))] string code = "") =>
        _values.Add($"{code}: {Write(value)}");

    /// <summary>Records a text for people, which a later release may word differently.</summary>
    public void Text(object? text, [CallerArgumentExpression(nameof(text))] string code = "") =>
        _notices.Add($"{code}: {Write(text)}");

    /// <summary>Records how a call fails.</summary>
    public void Failure(Func<object?> call, [CallerArgumentExpression(nameof(call))] string code = "")
    {
        try
        {
            call();
            Value("no exception", code);
        }
        catch (InvalidProblemException invalid)
        {
            Value($"invalid, job {invalid.JobIndex}, field {invalid.Field}", code);
            Text(invalid.Message, code);
        }
        catch (Exception other) when (other is not (MissingMemberException or TypeLoadException))
        {
            Value(other.GetType().Name, code);
        }
    }

    public string ToJson() => JsonSerializer.Serialize(new { values = _values, notices = _notices });

    private static string Write(object? value) =>
        value switch
        {
            null => "null",
            string text => text,
            Job job => job.Id,
            IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Write))}]",
            _ => $"{value}",
        };
}
