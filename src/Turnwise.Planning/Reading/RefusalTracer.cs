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
        if (refusal.JobIndex is int job)
        {
            Field? field = Field.All.FirstOrDefault(known => known.Property == refusal.Field);
            int column = field is not null && layout.Has(field) ? layout[field] : CellFault.WholeRow;
            return CellFaults.Refuse(layout, new CellFault(rows[job], column, refusal.Reason));
        }

        Setting? setting = Array.Find(Setting.All, known => known.Properties.Contains(refusal.Field));
        return setting is null ? new InputException(refusal.Reason) : settings.Refuse(setting, refusal.Reason);
    }
}
