using Turnwise.Formats;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading;

/// <summary>Traces the library's refusal of a problem back to the cell or the setting at fault.</summary>
internal sealed class RefusalTracer(Layout layout, List<int> rows, SettingValues settings)
{
    public T Run<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidProblemException refusal)
        {
            throw Trace(refusal);
        }
    }

    private InputException Trace(InvalidProblemException refusal)
    {
        if (refusal.JobIndex is int job && rows[job] != EditedList.NoRow)
        {
            Field? field = Field.All.FirstOrDefault(known => known.Property == refusal.Field);
            if (field is { NamesMachines: true } && !HasCell(job, field))
            {
                field = field == Field.Machine ? Field.Durations : Field.Machine;
            }

            int column = field is not null && layout.Has(field) ? layout[field] : CellFault.WholeRow;
            return CellFaults.Refuse(layout, new CellFault(rows[job], column, refusal.Reason));
        }

        if (refusal.OrderEntry is int entry && settings.OrderPlaces.Count > 0)
        {
            return new InputException(settings.OrderPlaces[entry].Blame(refusal.Reason))
            {
                Setting = Setting.Order.Name,
            };
        }

        Setting? setting = Setting.OfProperty(refusal.Field);
        if (setting == Setting.Machines && settings.Machines?.Source is { } source)
        {
            return new InputException(SettingMessages.RefusedMachineList(source, refusal.Reason))
            {
                Setting = setting.Name,
            };
        }

        if (setting == Setting.Machines && !settings.GivesMachines)
        {
            return new InputException(SettingMessages.RefusedMachineList(layout.Table.Name, refusal.Reason));
        }

        return setting is null ? new InputException(refusal.Reason) : settings.Refuse(setting, refusal.Reason);
    }

    private bool HasCell(int job, Field field) => !layout.Table[rows[job], layout[field]].IsEmpty;
}
