using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Settles the unit and the calendar, from the settings and from what the list's cells look like.</summary>
internal static class ClockBuilder
{
    public static Clock Build(SettingValues settings, Layout layout, List<ColumnForm> forms, NoticeList notices)
    {
        TimeUnit? unit = FindUnit(settings, layout, forms);
        bool hasDates = forms.Exists(form => form.HasDates) || CalendarBuilder.IsCalledFor(settings);
        if (!hasDates)
        {
            if (unit is null && forms.Exists(form => form.HasSpelledUnits || form.Unit is not null))
            {
                throw AskForUnit(FormMessages.TimesWithUnitsNeedAUnit(layout.Table.Name));
            }

            return new Clock(unit, Calendar: null);
        }

        if (unit is null)
        {
            throw AskForUnit(FormMessages.DatesNeedAUnit(layout.Table.Name));
        }

        DateOrder? listDateOrder = forms.Find(form => form.Survey.DateOrders.Verdict is not null)?.DateOrder;
        return new Clock(unit, new CalendarBuilder(settings, unit, listDateOrder).Build(notices));
    }

    private static TimeUnit? FindUnit(SettingValues settings, Layout layout, List<ColumnForm> forms)
    {
        TimeUnit? stated = TimeUnit.Find(settings.One(Setting.Unit)) ?? layout.UnitOf(Field.Duration);
        if (stated is not null)
        {
            return stated;
        }

        if (forms.Find(form => form.Field == Field.Duration && form.HasSpelledUnits) is { } duration)
        {
            return duration.Survey.SoleFormatUnit ?? TimeUnit.Minute;
        }

        return forms.Select(form => form.Survey.SoleFormatUnit).OfType<TimeUnit>().FirstOrDefault();
    }

    private static InputException AskForUnit(Message reason) => new(reason) { Setting = Setting.Unit.Name };
}
