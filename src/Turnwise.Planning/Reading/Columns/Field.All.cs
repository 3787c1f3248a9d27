namespace Turnwise.Planning.Reading.Columns;

// The fields. Their headers are in the word lists of Turnwise.Formats.
internal sealed partial class Field
{
    // Each field adds itself, so this comes first and All comes last.
    private static readonly List<Field> Declared = [];

    public static readonly Field Id = new(
        "id",
        nameof(Job.Id),
        FieldKind.Text,
        "The job's name, kept as typed. By default its place in the list."
    );

    public static readonly Field Agent = new(
        "agent",
        nameof(Job.Agent),
        FieldKind.Text,
        "The customer or department that the job belongs to. By default All."
    );

    public static readonly Field Duration = new(
        "duration",
        nameof(Job.Duration),
        FieldKind.Duration,
        "The time that the job takes, zero or more."
    )
    {
        Minimum = 0,
    };

    public static readonly Field Due = new(
        "due",
        nameof(Job.Due),
        FieldKind.Time,
        "When the job is wanted. A date with no time means the end of that day."
    );

    public static readonly Field Weight = new(
        "weight",
        nameof(Job.Weight),
        FieldKind.Number,
        "How much the job counts, zero or more. By default 1."
    )
    {
        Minimum = 0,
    };

    public static readonly Field CostFormula = new(
        "cost_formula",
        nameof(Job.Cost),
        FieldKind.Text,
        "This job's own cost, in place of its agent's."
    );

    public static readonly Field Deadline = new("deadline", nameof(Job.Deadline), FieldKind.Time, "A hard latest end.");

    public static readonly Field After = new(
        "after",
        nameof(Job.After),
        FieldKind.Text,
        "The ids that must be finished first."
    )
    {
        IsList = true,
    };

    public static readonly Field Quantity = new(
        "quantity",
        nameof(Job.Quantity),
        FieldKind.Number,
        "The number of pieces; the duration is for all of them. Whole and at least 1 where pieces are counted."
    )
    {
        Minimum = 0,
    };

    public static readonly Field Release = new(
        "release",
        nameof(Job.Release),
        FieldKind.Time,
        "The earliest start. A date with no time means the start of that day."
    );

    public static readonly Field Family = new(
        "family",
        nameof(Job.Family),
        FieldKind.Text,
        "The product, colour or tool."
    )
    {
        TakesFirstOfRivals = true,
    };

    public static readonly Field Machine = new(
        "machine",
        nameof(Job.Machines),
        FieldKind.Text,
        "The machine that runs the job, or those that can. With none, any."
    )
    {
        IsList = true,
        IsOfRouting = true,
        TakesFirstOfRivals = true,
    };

    public static readonly Field Durations = new(
        "durations",
        nameof(Job.Durations),
        FieldKind.Text,
        "The duration by machine, where it differs."
    )
    {
        IsOfRouting = true,
        TakesFirstOfRivals = true,
    };

    public static readonly Field Step = new(
        "step",
        nameof(Job.Step),
        FieldKind.Number,
        "Jobs that share an id are one order's steps, and run in rising order of this number."
    )
    {
        IsOfRouting = true,
        TakesFirstOfRivals = true,
    };

    public static readonly Field Wait = new(
        "wait",
        nameof(Job.Wait),
        FieldKind.Duration,
        "The least clock time from the end of the job's predecessors to its start."
    )
    {
        Minimum = 0,
        IsOfRouting = true,
        TakesFirstOfRivals = true,
    };

    public static readonly Field FixedStart = new(
        "fixed_start",
        nameof(Job.FixedStart),
        FieldKind.Time,
        "The job starts exactly then. A date with no time means the start of that day."
    )
    {
        IsOfRouting = true,
    };

    public static readonly Field Setup = new(
        "setup",
        nameof(Job.Duration),
        FieldKind.Duration,
        "The time to set the job up, which is added to its run time."
    )
    {
        Minimum = 0,
        TakesFirstOfRivals = true,
    };

    public static readonly Field Rate = new(
        "rate",
        nameof(Job.Duration),
        FieldKind.Number,
        "Pieces in a unit of time, such as 200 or \"200 pcs/h\". With no duration, the run time is quantity / rate."
    )
    {
        Minimum = 0,
        TakesFirstOfRivals = true,
    };

    public static readonly Field PieceTime = new(
        "piece_time",
        nameof(Job.Duration),
        FieldKind.Duration,
        "The time for one piece. With no duration or rate, the run time is quantity * piece time."
    )
    {
        Minimum = 0,
        TakesFirstOfRivals = true,
    };

    public static readonly Field Status = new(
        "status",
        property: "",
        FieldKind.Text,
        "A finished or cancelled job is left out. A running job goes first on its machine."
    )
    {
        TakesFirstOfRivals = true,
    };

    public static readonly Field Remaining = new(
        "remaining",
        nameof(Job.Duration),
        FieldKind.Duration,
        "The time still needed, in place of the duration and the setup."
    )
    {
        Minimum = 0,
        TakesFirstOfRivals = true,
    };

    public static readonly IReadOnlyList<Field> All = Declared;
}
