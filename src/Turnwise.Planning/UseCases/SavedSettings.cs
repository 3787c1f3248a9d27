using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Json;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.UseCases;

/// <summary>A file of settings from another day. Options and a JSON problem's own settings win over it.</summary>
internal sealed class SavedSettings
{
    private static readonly Setting[] WaysToOpenFiles =
    [
        Setting.Encoding,
        Setting.Sheet,
        Setting.Hidden,
        Setting.Decimal,
    ];

    /// <summary>Lists to which an option may well be meant to add.</summary>
    private static readonly Setting[] OpenLists = [Setting.Where, Setting.Closed, Setting.Join];

    private readonly string _name;
    private readonly SettingValues _saved;

    private SavedSettings(string name, JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object)
        {
            throw new InputException(SavedSettingMessages.SettingsAreNotJson(name));
        }

        _name = name;
        _saved = new JsonSettingsReader(name).ReadSaved(root);
        HasJobs = root.TryGetProperty(JsonProblem.JobsKey, out _);
    }

    /// <summary>Whether the file is a whole problem.</summary>
    public bool HasJobs { get; }

    /// <summary>The second tables that it names.</summary>
    public IEnumerable<string> JoinPaths => JoinedFiles.Select(PathOf);

    private IEnumerable<string> JoinedFiles => _saved.All(Setting.Join).Where(JoinSources.IsSavedPath);

    public static SavedSettings Read(Source source)
    {
        Document document = Document.Open(source, new OpenOptions(HeaderFinder.Default), new NoticeList());
        return document.Json?.Read(root => new SavedSettings(source.Name, root))
            ?? throw new InputException(SavedSettingMessages.SettingsAreNotJson(source.Name));
    }

    /// <summary>Those that are needed before a JSON problem's own settings can be known.</summary>
    public void AddWaysToOpenFiles(SettingValues settings)
    {
        foreach (Setting setting in WaysToOpenFiles)
        {
            settings.AddSaved(_saved, setting);
        }
    }

    public void AddTo(SettingValues settings, Func<string, Source> open, NoticeList notices)
    {
        NoticeReplacedLists(settings, notices);
        settings.AddSaved(_saved);
        if (settings.IsSaved(Setting.Join))
        {
            foreach (string value in JoinedFiles)
            {
                settings.JoinFiles[value] = open(PathOf(value));
            }
        }

        if (HasJobs)
        {
            notices.Add(SavedSettingMessages.SavedJobsNotUsed(_name));
        }

        Setting[] ofOneDay = [.. Setting.All.Where(setting => setting.IsForOneRun && Fixes(setting, settings))];
        if (ofOneDay.Length > 0)
        {
            notices.Add(SavedSettingMessages.SavedSettingsFixOneDay(_name, ofOneDay));
        }
    }

    private static bool Fixes(Setting setting, SettingValues settings)
    {
        if (setting == Setting.Start && CalendarBuilder.StartsNow(settings))
        {
            return false;
        }

        bool isOfMachine =
            settings.HasSavedMachineList && settings.ShopAndMachines.Skip(1).Any(own => own.Has(setting));
        return isOfMachine || (settings.Has(setting) && settings.IsSaved(setting));
    }

    /// <summary>A path counts from the file's own folder.</summary>
    private string PathOf(string value) =>
        Path.Combine(Path.GetDirectoryName(_name) is { Length: > 0 } folder ? folder : ".", value);

    private void NoticeReplacedLists(SettingValues settings, NoticeList notices)
    {
        foreach (Setting setting in OpenLists.Where(settings.Has))
        {
            string[] lost = [.. _saved.All(setting).Where(value => !settings.All(setting).Contains(value))];
            if (lost.Length > 0)
            {
                notices.Add(SavedSettingMessages.SavedValuesAreReplaced(_name, setting, lost));
            }
        }
    }
}
