using Turnwise.Formats.Cells;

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
            machines.MayStopInsideJob(above) && Moment(end) <= Moment(_lastJobEnds.GetValueOrDefault(above, ""));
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

    /// <summary>A number by which the times of one file can be compared. Null for a cell that holds no time.</summary>
    private static Rational? Moment(string cell)
    {
        if (DateText.MayBe(cell) && DateText.TryRead(cell, DateOrder.DayFirst, out WrittenDate date))
        {
            return date.Value.Ticks;
        }

        return Rational.TryParse(cell.Replace(',', '.'), out Rational time) ? time : null;
    }
}
