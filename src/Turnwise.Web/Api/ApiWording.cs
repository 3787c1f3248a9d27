using Turnwise.Formats;
using Turnwise.Planning.Reading.Jobs;

namespace Turnwise.Web.Api;

/// <summary>The words of the API's refusals. A request has keys where the tool has options.</summary>
internal sealed class ApiWording : Wording
{
    public static ApiWording OfRefusals { get; } = new();

    protected override string? Reword(string code, IReadOnlyList<string> arguments) =>
        code switch
        {
            nameof(FormMessages.AddAUnit) => $"Add {arguments[0]}: \"hours\", or \"seconds\", \"minutes\" or \"days\".",
            nameof(FormMessages.SayWhichChoice) =>
                $"Say which with {arguments[0]}: \"{arguments[1]}\" or \"{arguments[3]}\".",
            _ => null,
        };

    protected override string NameSetting(SettingReference setting)
    {
        if (setting.IsKey)
        {
            return base.NameSetting(setting);
        }

        return setting.Value is null ? $"\"{setting.Name}\"" : $"\"{setting.Name}\": {setting.Value}";
    }
}
