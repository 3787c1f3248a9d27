using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Output;
using Turnwise.Messages;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.Output;

/// <summary>
/// Writes a request's settings as a JSON problem without jobs, to be used with later lists. What is true of today only
/// is left out.
/// </summary>
/// <param name="request">The request.</param>
/// <param name="folder">Where the file will be, from which the paths of joined tables count.</param>
internal sealed class SettingsFile(Request request, string folder)
{
    private readonly SettingValues _settings = request.Settings;

    public void Write(Stream stream)
    {
        using (Utf8JsonWriter json = JsonOutput.IndentedWriter(stream))
        {
            json.WriteStartObject();
            json.WriteNumber(JsonProblem.VersionKey, JsonProblem.Version);
            var writer = new SettingsWriter(json, SettingNumbers.AsNumbers)
            {
                MachineSettings = Setting.OfMachine.Where(setting => !setting.IsForOneRun),
            };
            writer.Write(_settings, LastingValues, LastingMachineValues);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    /// <summary>What was given and is not saved.</summary>
    public IReadOnlyList<string> Notices(Wording wording)
    {
        List<Message> notices = [];
        Setting[] leftOut = [.. Setting.All.Where(IsLeftOut)];
        if (leftOut.Length > 0)
        {
            notices.Add(SavedSettingMessages.OneDaySettingsNotSaved(leftOut));
        }

        if (_settings.All(Setting.Join).Contains(Source.StandardInputPath))
        {
            notices.Add(SavedSettingMessages.PipedJoinNotSaved());
        }

        return notices.ConvertAll(wording.Word);
    }

    private bool IsLeftOut(Setting setting) =>
        setting is { IsForOneRun: true, IsPartOfOrder: false }
        && _settings.ShopAndMachines.Any(own => own.Has(setting))
        && !(setting == Setting.Start && CalendarBuilder.StartsNow(_settings));

    private IReadOnlyList<string> LastingValues(Setting setting)
    {
        // Some lists have dates only where there is a start.
        if (setting == Setting.Start && _settings.Has(setting))
        {
            return [CalendarBuilder.Now];
        }

        if (setting == Setting.Closed)
        {
            return LastingClosures();
        }

        // Bare numbers in the settings keep their meaning under another header.
        if (setting == Setting.Unit && !_settings.Has(setting) && request.Layout.UnitOf(Field.Duration) is { } unit)
        {
            return [unit.Name];
        }

        if (setting == Setting.Objective)
        {
            return [.. _settings.All(setting).Select(WithAgentsByName)];
        }

        if (setting == Setting.Join)
        {
            return [.. _settings.All(setting).Where(value => value != Source.StandardInputPath).Select(LastingJoin)];
        }

        return setting.IsForOneRun ? [] : _settings.All(setting);
    }

    private IReadOnlyList<string> LastingMachineValues(MachineEntry machine, Setting setting) =>
        ProblemFile.SettledMachineValues(request, machine, setting);

    /// <summary>A date such as 03/04/2026 depends on the list's own order, which tomorrow's may not show.</summary>
    private string[] LastingClosures()
    {
        string[] settled = ProblemFile.IsoClosures(request.Clock.Calendar?.ClosedPeriods ?? []);
        return
        [
            .. _settings.All(Setting.Closed).Zip(settled, (typed, iso) => DateText.StartsWithYear(typed) ? typed : iso),
        ];
    }

    /// <summary>Tomorrow's list may have its agents in another order.</summary>
    private string WithAgentsByName(string objective)
    {
        string formula = ObjectiveText.AsFormula(objective, request.Listed.Agents, request.Problem.List.Agents);
        return ObjectiveText.WithAgentsByName(formula, Agents.Of(request.Problem.List, request.Problem.Focus));
    }

    private string LastingJoin(string value)
    {
        if (!_settings.JoinFiles.TryGetValue(value, out Source? file))
        {
            return value;
        }

        string path = Path.GetRelativePath(folder, file.Name).Replace(Path.DirectorySeparatorChar, '/');
        return JoinSources.SavedPath(path, file.Sheet);
    }
}
