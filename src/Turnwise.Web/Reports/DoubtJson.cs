using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Output;
using Turnwise.Planning.Views;

namespace Turnwise.Web.Reports;

/// <summary>Writes doubts, and the settings that the page can apply with one click.</summary>
internal static class DoubtJson
{
    public static void Write(DoubtView doubt, Utf8JsonWriter json)
    {
        json.WriteString("message", doubt.Message);
        WriteChoices(doubt.Choices, json);
    }

    public static void WriteChoices(IReadOnlyList<SettingReference> choices, Utf8JsonWriter json)
    {
        json.WriteObjects("choices", choices, WriteChoice);

        void WriteChoice(SettingReference choice)
        {
            json.WriteString("setting", choice.Name);
            json.WriteString("value", choice.Text);
        }
    }
}
