using System.Text.Json;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Planning.Output;

/// <summary>Writes the kinds of value that all parts of a JSON result have.</summary>
internal static class ResultValues
{
    /// <summary>A date where the plan has dates, and otherwise a number.</summary>
    public static void WriteTime(this Utf8JsonWriter json, string name, Rational time, TimeScale scale)
    {
        if (scale.IsoDateOf(time) is { } date)
        {
            json.WriteString(name, date);
        }
        else
        {
            json.WriteExactNumber(name, time);
        }
    }

    public static void WriteCosts(this Utf8JsonWriter json, string name, IReadOnlyList<Rational> costs, string[] agents)
    {
        json.WriteStartObject(name);
        for (int agent = 0; agent < costs.Count; agent++)
        {
            json.WriteExactNumber(agents[agent], costs[agent]);
        }

        json.WriteEndObject();
    }
}
