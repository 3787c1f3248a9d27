using Turnwise.Formats;
using Turnwise.Formats.Cells;
using Turnwise.Messages;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Settles the unit and the calendar, from the settings and from what the list's cells look like.</summary>
internal static class ClockBuilder
{
    // The columns that lend their unit to a list whose durations state none, the first before the others.
    private static readonly Field[] DurationParts = [Field.Remaining, Field.Setup, Field.Rate, Field.PieceTime];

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
        return new Clock(unit, new CalendarBuilder(settings, unit, listDateOrder).Build(notices))
        {
            ListDateOrder = listDateOrder,
        };
    }

    private static TimeUnit? FindUnit(SettingValues settings, Layout layout, List<ColumnForm> forms)
    {
        TimeUnit? stated = TimeUnit.Find(settings.One(Setting.Unit)) ?? layout.UnitOf(Field.Duration);
        if (stated is not null)
        {
            return stated;
        }

        List<ColumnForm> spelled = forms.FindAll(form => form.HoldsRunTimes && form.HasSpelledUnits);
        if (spelled.Count > 0)
        {
            TimeUnit? formatUnit = spelled[0].Survey.SoleFormatUnit;
            bool isCommon = spelled.TrueForAll(form => form.Survey.SoleFormatUnit == formatUnit);
            return isCommon && formatUnit is not null ? formatUnit : TimeUnit.Minute;
        }

        IEnumerable<TimeUnit?> ofParts = DurationParts
            .SelectMany(field => forms.Where(form => form.Field == field))
            .Select(form => form.StatedUnit);
        return ofParts.Concat(forms.Select(form => form.Survey.SoleFormatUnit)).OfType<TimeUnit>().FirstOrDefault();
    }

    private static InputException AskForUnit(Message reason) => new(reason) { Setting = Setting.Unit.Name };
}
