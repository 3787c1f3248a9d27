namespace Turnwise.Planning.Settings;

internal enum SettingKind
{
    Text,
    Whole,

    /// <summary>A number, or a duration with its unit.</summary>
    Duration,
    Number,
    Flag,
    Repeatable,
}

/// <summary>
/// A setting, as the command line, the JSON problem, its schema and the page all know it. To add one, list it here
/// and use it in <see cref="ProblemBuilder"/>.
/// </summary>
/// <param name="Name">Its key in JSON.</param>
/// <param name="Kind">What it takes.</param>
/// <param name="Placeholder">Its value in the help, or its choices with | between them.</param>
/// <param name="Help">What it means.</param>
/// <param name="Properties">The library's names for it, by which a refusal is traced back to it.</param>
internal sealed record Setting(
    string Name,
    SettingKind Kind,
    string Placeholder,
    string Help,
    params string[] Properties
)
{
    public static readonly Setting Cost = new(
        "cost",
        SettingKind.Text,
        "[AGENT=]COST",
        "tardiness, lateness, completion, total-tardiness, total-completion, late-jobs, or a formula in C, p, d and w. Default: tardiness with due dates, else completion.",
        nameof(Problem.Cost),
        nameof(Problem.AgentCosts)
    );

    public static readonly Setting Objective = new(
        "objective",
        SettingKind.Repeatable,
        "FORMULA",
        "What to minimise, over agent names: \"2*Acme + [Birch & Co]\", \"max(A, B)\", or fair. Several are ranked in their order. Default: the sum.",
        nameof(Problem.Objectives)
    );

    public static readonly Setting Limit = new(
        "limit",
        SettingKind.Number,
        "AGENT=VALUE",
        "The most that an agent's cost may be.",
        nameof(Problem.Limits)
    );
    public static readonly Setting Focus = new(
        "focus",
        SettingKind.Repeatable,
        "AGENT",
        "A key agent. All others become one, Others.",
        nameof(Problem.Focus)
    );
    public static readonly Setting First = new(
        "first",
        SettingKind.Repeatable,
        "ID,ID",
        "These jobs run first, in this order.",
        nameof(Problem.First)
    );
    public static readonly Setting MaintainEvery = new(
        "maintainEvery",
        SettingKind.Whole,
        "L",
        "At most L jobs between maintenances.",
        nameof(Problem.MaintainEvery)
    );
    public static readonly Setting Maintenance = new(
        "maintenance",
        SettingKind.Duration,
        "T",
        "How long a maintenance takes: a number, or \"30 min\".",
        nameof(Problem.Maintenance)
    );
    public static readonly Setting WearLimit = new(
        "wearLimit",
        SettingKind.Whole,
        "B",
        "The machine fails past B jobs. With a maintenance time and no L, L is B.",
        nameof(Problem.WearLimit)
    );
    public static readonly Setting Count = new(
        "count",
        SettingKind.Text,
        "jobs|pieces",
        "What L, B and K count. Default: jobs."
    );
    public static readonly Setting SinceMaintenance = new(
        "sinceMaintenance",
        SettingKind.Whole,
        "K",
        "How many have run since the last maintenance.",
        nameof(Problem.SinceMaintenance)
    );
    public static readonly Setting Changeover = new(
        "changeover",
        SettingKind.Duration,
        "T",
        "The time between jobs of different families.",
        nameof(Problem.Changeover)
    );
    public static readonly Setting Changeovers = new(
        "changeovers",
        SettingKind.Text,
        "FILE",
        "Changeover times from the family of each row to that of each column.",
        nameof(Problem.Changeovers)
    );
    public static readonly Setting MaintainOnChange = new(
        "maintainOnChange",
        SettingKind.Flag,
        "",
        "Maintain at each change of family, which also resets the count.",
        nameof(Problem.MaintainOnChange)
    );
    public static readonly Setting Start = new(
        "start",
        SettingKind.Text,
        "DATE",
        "When the plan starts, such as \"2026-03-02 08:00\". Default: now.",
        nameof(ShopCalendar.Start)
    );
    public static readonly Setting Unit = new(
        "unit",
        SettingKind.Text,
        "seconds|minutes|hours|days",
        "The unit of bare numbers and of costs. Default: that of the duration header.",
        nameof(ShopCalendar.Unit)
    );
    public static readonly Setting Shifts = new(
        "shifts",
        SettingKind.Repeatable,
        "SHIFTS",
        "Weekly working hours, such as \"Mon-Fri 08:00-12:00,13:00-17:00\".",
        nameof(ShopCalendar.Shifts)
    );
    public static readonly Setting Closed = new(
        "closed",
        SettingKind.Repeatable,
        "DATE[/TO]",
        "A holiday, or downtime from one date or time to another.",
        nameof(ShopCalendar.Closed)
    );
    public static readonly Setting TimeZone = new(
        "timeZone",
        SettingKind.Text,
        "ID",
        "A zone such as Europe/Berlin, whose clock changes then count.",
        nameof(ShopCalendar.TimeZone)
    );
    public static readonly Setting Column = new(
        "column",
        SettingKind.Repeatable,
        "FIELD=HEADER",
        "Read a column as a field, such as due=Termin. With no header, leave the field unread."
    );
    public static readonly Setting Where = new(
        "where",
        SettingKind.Repeatable,
        "HEADER=VALUE",
        "Read only the rows with this value, such as Machine=P2."
    );
    public static readonly Setting Sheet = new(
        "sheet",
        SettingKind.Text,
        "NAME",
        "The sheet that holds the jobs. Default: the one that looks like it."
    );
    public static readonly Setting Encoding = new(
        "encoding",
        SettingKind.Text,
        "NAME",
        "The encoding of a text file, such as windows-1252 or gb18030."
    );
    public static readonly Setting DateOrder = new("dateOrder", SettingKind.Text, "dmy|mdy", "How to read 03/04/2026.");
    public static readonly Setting Decimal = new(
        "decimal",
        SettingKind.Text,
        "point|comma",
        "The list's decimal mark."
    );
    public static readonly Setting TimeLimit = new(
        "timeLimit",
        SettingKind.Duration,
        "SECONDS",
        "Return the best so far after this long, or none. Default: none where the exact method has one or two agents, else 10."
    );
    public static readonly Setting Method = new(
        "method",
        SettingKind.Text,
        "fast|reference",
        "reference is the published algorithms, corrected. Default: fast.",
        nameof(SolveOptions.Method)
    );
    public static readonly Setting Schedules = new(
        "schedules",
        SettingKind.Flag,
        "",
        "Add each point's schedule to a front."
    );
    public static readonly Setting Order = new(
        "order",
        SettingKind.Repeatable,
        "FILE",
        "The order to check: a schedule as it was exported, or a list of ids. Default: the rows' own.",
        "Order"
    );
    public static readonly Setting MaintainBefore = new(
        "maintainBefore",
        SettingKind.Repeatable,
        "ID",
        "In an order to check, the jobs before which the machine is maintained early."
    );

    public static readonly Setting[] All =
    [
        Cost,
        Objective,
        Limit,
        Focus,
        First,
        MaintainEvery,
        Maintenance,
        WearLimit,
        Count,
        SinceMaintenance,
        Changeover,
        Changeovers,
        MaintainOnChange,
        Start,
        Unit,
        Shifts,
        Closed,
        TimeZone,
        Column,
        Where,
        Sheet,
        Encoding,
        DateOrder,
        Decimal,
        TimeLimit,
        Method,
        Schedules,
        Order,
        MaintainBefore,
    ];

    /// <summary>Its name on the command line.</summary>
    public string Option
    {
        get
        {
            var option = new System.Text.StringBuilder("--");
            foreach (char c in Name)
            {
                option.Append(char.IsUpper(c) ? "-" : "").Append(char.ToLowerInvariant(c));
            }

            return option.ToString();
        }
    }

    public string[] Choices => Placeholder.Contains('|', StringComparison.Ordinal) ? Placeholder.Split('|') : [];

    /// <summary>Whether it only says how to read a table, and so has no place in a problem that is saved as JSON.</summary>
    public bool IsForReading => this == Column || this == Where || this == Sheet || this == Encoding || this == Decimal;

    public bool Equals(Setting? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);
}
