using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Settings;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>What is said of how a list writes its numbers, dates and units.</summary>
internal static class FormMessages
{
    public static Message ADecimalPoint() => Message.Of($"a decimal point");

    public static Message ADecimalComma() => Message.Of($"a decimal comma");

    public static Message TheDayFirst() => Message.Of($"the day first");

    public static Message TheMonthFirst() => Message.Of($"the month first");

    public static Message ColumnMixesForms(Message first, Message second) =>
        Message.Of($"the column mixes two forms: {first}, and {second}. Write them alike.");

    public static Message CellHasForm(string cell, Message place, Message form) =>
        Message.Of($"{Quote(cell)} in {place} has {form}");

    public static Message ReadAsInOtherColumns(string cell, string header, Message form, Setting setting) =>
        Message.Of(
            $"Read {Quote(cell)} in column {Quote(header)} with {form}, as in the other columns. "
                + $"{setting.Reference} changes that."
        );

    public static Message AmbiguousCell(string cell, Message first, Message second, Setting setting) =>
        Message.Of(
            $"{Quote(cell)} could have {first} or {second}, and no other cell settles it. "
                + $"{SayWhichChoice(setting.Reference, setting.Choices[0], setting.Choices[1])}"
        );

    public static Message SayWhichChoice(SettingReference setting, string first, string second) =>
        Message.Of($"Say which with {setting} {first} or {setting} {second}.");

    public static Message LooksLikeExcelDayNumbers() =>
        Message.Of(
            $"these numbers look like Excel's day numbers. If they are dates, format the cells as dates; "
                + $"if they are times from the start, put their unit in the header, as in \"due (min)\"."
        );

    public static Message CompactDatesReadAsNumbers(string header) =>
        Message.Of(
            $"Column {Quote(header)} was read as plain numbers, although they look like dates. "
                + $"If they are, give {Setting.Start.Reference}."
        );

    public static Message DayNumbersReadAsNumbers(string header) =>
        Message.Of(
            $"Column {Quote(header)} was read as plain numbers, although they look like dates. "
                + $"If they are, format the cells as dates and save the file again."
        );

    public static Message DatesNeedAUnit(string table) =>
        Message.Of($"{table}: the plan has dates, but nothing says what the durations are in. {AddAUnit()}");

    public static Message TimesWithUnitsNeedAUnit(string table) =>
        Message.Of($"{table}: the plan has times with units, but nothing says what the durations are in. {AddAUnit()}");

    public static Message AddAUnit() => Message.Of($"Add {Setting.Unit.Reference} hours, or seconds, minutes or days.");
}
