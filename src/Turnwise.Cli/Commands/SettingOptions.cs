using System.CommandLine;
using System.CommandLine.Parsing;
using Turnwise.Cli.Parsing;
using Turnwise.Planning.Settings;
using Turnwise.Planning.UseCases;

namespace Turnwise.Cli.Commands;

/// <summary>The settings that one use case takes, as options.</summary>
internal sealed class SettingOptions(UseCase useCase)
{
    private readonly Dictionary<Setting, Option> _options = Setting
        .All.Where(setting => Applies(setting, useCase))
        .ToDictionary(setting => setting, ToOption);

    public IEnumerable<Option> All => _options.Values;

    public SettingValues Read(ParseResult parsed)
    {
        var settings = new SettingValues();
        foreach ((Setting setting, Option option) in _options)
        {
            if (parsed.GetResult(option) is not { Implicit: false } given)
            {
                continue;
            }

            if (IsPerAgent(setting))
            {
                foreach (string value in ValuesOf(given))
                {
                    settings.SetForAgent(setting, value);
                }
            }
            else
            {
                settings.Set(setting, ValuesOf(given));
            }
        }

        return settings;
    }

    private static bool IsPerAgent(Setting setting) => setting == Setting.Cost || setting == Setting.Limit;

    private static string[] ValuesOf(OptionResult given) =>
        given.Option.TakesValue() ? [.. given.Tokens.Select(token => token.Value)] : ["true"];

    private static bool Applies(Setting setting, UseCase useCase)
    {
        if (setting == Setting.Order)
        {
            return useCase == UseCase.Check;
        }

        if (setting == Setting.Schedules)
        {
            return useCase == UseCase.Front;
        }

        return setting.IsForPromise ? useCase == UseCase.Promise : !setting.IsPartOfOrder;
    }

    private static Option ToOption(Setting setting)
    {
        if (setting.Kind == SettingKind.Flag)
        {
            return OptionKinds.Flag(setting.Option, setting.Help);
        }

        // In JSON the order is a list of ids, but here it is one file.
        bool isList = setting.Kind == SettingKind.Repeatable && setting != Setting.Order;
        Option option =
            isList || IsPerAgent(setting)
                ? OptionKinds.Repeatable(setting.Option, setting.Placeholder, setting.Help)
                : OptionKinds.Single(setting.Option, setting.Placeholder, setting.Help);
        option.CompletionSources.Add(CompletionsOf(setting));
        return option;
    }

    private static string[] CompletionsOf(Setting setting)
    {
        if (setting != Setting.Cost)
        {
            return setting.Choices;
        }

        Cost[] named =
        [
            Cost.Tardiness,
            Cost.Lateness,
            Cost.Completion,
            Cost.TotalTardiness,
            Cost.TotalCompletion,
            Cost.LateJobs,
        ];
        return [.. named.Select(cost => cost.ToString())];
    }
}
