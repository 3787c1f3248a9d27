using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>A time in a plan's file: a date, or a number on that plan's clock.</summary>
internal readonly record struct WrittenTime(WrittenDate? Date, Rational Number)
{
    public static WrittenTime Of(WrittenDate date) => new(date, Number: 0);

    public static WrittenTime Of(Rational number) => new(Date: null, number);
}

/// <summary>A job in a plan's file. What the file does not say is null.</summary>
/// <param name="Name">Its name, as today's list has it if it does.</param>
/// <param name="Order">The id of its order.</param>
internal sealed record WrittenJob(string Name, string Order)
{
    public string? Machine { get; init; }

    public WrittenTime? Start { get; init; }

    public WrittenTime? End { get; init; }

    public WrittenTime? Due { get; init; }

    public bool FollowsStop { get; init; }

    public JobWear Wear { get; init; } = JobWear.Unknown;
}

/// <summary>What a job does to its machine. What is not known is null.</summary>
/// <param name="Family">Empty for a job that has none.</param>
/// <param name="Quantity">Its pieces.</param>
/// <param name="RunningTime">Its duration on that machine.</param>
internal sealed record JobWear(string? Family, Rational? Quantity, Rational? RunningTime)
{
    public static JobWear Unknown { get; } = new(Family: null, Quantity: null, RunningTime: null);

    public Rational? CountedIn(WearCount unit) =>
        unit switch
        {
            WearCount.Pieces => Quantity,
            WearCount.Time => RunningTime,
            _ => 1,
        };
}

/// <summary>A machine at one moment. What is not known, or does not matter, is null.</summary>
/// <param name="Wear">The jobs, pieces or running time since its last maintenance.</param>
/// <param name="Family">What it is set up for.</param>
internal sealed record MachineState(Rational? Wear, string? Family)
{
    public static MachineState Unknown { get; } = new(Wear: null, Family: null);

    public MachineState Or(MachineState other) => new(Wear ?? other.Wear, Family ?? other.Family);
}

/// <summary>A plan as its file has it. Machines are under today's names, or the empty one.</summary>
/// <param name="Name">What messages call it.</param>
internal sealed record WrittenPlan(string Name)
{
    /// <summary>In the file's order.</summary>
    public List<WrittenJob> Jobs { get; } = [];

    /// <summary>The machines when the plan began.</summary>
    public Dictionary<string, MachineState> StatesAtStart { get; } = [];

    /// <summary>The machines today, where a saved problem has those.</summary>
    public Dictionary<string, MachineState>? StatesToday { get; set; }

    public WrittenDate? Start { get; init; }

    public TimeUnit? Unit { get; init; }

    public string? TimeZone { get; init; }

    public void AddStateAtStart(string machine, MachineState state)
    {
        if (state != MachineState.Unknown)
        {
            StatesAtStart[machine] = StatesAtStart.GetValueOrDefault(machine, MachineState.Unknown).Or(state);
        }
    }
}
