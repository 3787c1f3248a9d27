using Turnwise.Formats.Cells;
using Turnwise.Problems.Calendars;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>Follows an order's rows machine by machine, to find the jobs that come after a maintenance.</summary>
internal sealed class EarlyStops(OrderMachines machines)
{
    private readonly HashSet<string> _stopped = [];
    private readonly Dictionary<string, string> _lastJobEnds = [];
    private string _lastMachine = OrderMachines.Open;

    /// <summary>The jobs that follow a maintenance on their machine.</summary>
    public List<string> Jobs { get; } = [];

    /// <summary>A stop that names no machine comes before the job in the next row.</summary>
    public void AddMaintenance(string machine, string end)
    {
        // A stop may lie inside the job above it, and is then not one before the next.
        string above = machine == OrderMachines.Open ? _lastMachine : machine;
        bool isInsideJob =
            machines.MayStopInsideJob(above) && IsNoLater(end, _lastJobEnds.GetValueOrDefault(above, ""));
        if (!isInsideJob)
        {
            _stopped.Add(machine);
        }
    }

    public void AddJob(string name, string machine, string end)
    {
        bool followsOwnStop = _stopped.Remove(machine);
        bool followsNamelessStop = _stopped.Remove(OrderMachines.Open);
        if (followsOwnStop || followsNamelessStop)
        {
            Jobs.Add(name);
        }

        _lastJobEnds[machine] = end;
        _lastMachine = machine;
    }

    /// <summary>Compares two times of one file. False where a cell holds no time.</summary>
    private static bool IsNoLater(string cell, string other)
    {
        if (AsDate(cell) is { } date && AsDate(other) is { } otherDate)
        {
            return !date.IsAfter(otherDate);
        }

        return AsNumber(cell) <= AsNumber(other);
    }

    private static WallTime? AsDate(string cell) =>
        DateText.MayBe(cell) && DateText.TryRead(cell, DateOrder.DayFirst, out WrittenDate date)
            ? new WallTime(date.Value, date.Offset)
            : null;

    private static Rational? AsNumber(string cell) =>
        Rational.TryParse(cell.Replace(',', '.'), out Rational time) ? time : null;
}
