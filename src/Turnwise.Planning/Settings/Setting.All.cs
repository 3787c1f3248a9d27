namespace Turnwise.Planning.Settings;

// The settings, in the order of the help. One that is declared here is an option, a key of the JSON problem and a part
// of its schema.
internal sealed partial class Setting
{
    // Each setting adds itself, so this comes first, and All after those that are in it.
    private static readonly List<Setting> Declared = [];

    public static readonly Setting Cost = new(
        "cost",
        SettingKind.Text,
        "[AGENT=]COST",
        "tardiness, lateness, completion, total-tardiness, total-completion, late-jobs, or a formula in C, p, "
            + "d and w. Default: tardiness with due dates, else completion."
    )
    {
        Properties = [nameof(Problem.Cost), nameof(Problem.AgentCosts)],
    };

    public static readonly Setting Objective = new(
        "objective",
        SettingKind.Repeatable,
        "FORMULA",
        "What to minimise, over agent names: \"2*Acme + [Birch & Co]\", \"max(A, B)\", or fair. Several are "
            + "ranked in their order. Default: the sum."
    )
    {
        Properties = [nameof(Problem.Objectives)],
    };

    public static readonly Setting Then = new(
        "then",
        SettingKind.Repeatable,
        "late-jobs|total-tardiness|makespan|changeover-time|moves",
        "What to minimise further, at no cost to any agent. Orders count alike. Several are ranked in their order."
    )
    {
        Properties = [nameof(Problem.Then)],
    };

    public static readonly Setting Limit = new(
        "limit",
        SettingKind.Number,
        "AGENT=VALUE",
        "The most that an agent's cost may be."
    )
    {
        Properties = [nameof(Problem.Limits)],
    };

    public static readonly Setting Focus = new(
        "focus",
        SettingKind.Repeatable,
        "AGENT",
        "A key agent. All others become one, Others."
    )
    {
        Properties = [nameof(Problem.Focus)],
    };

    public static readonly Setting First = new(
        "first",
        SettingKind.Repeatable,
        "ID,ID",
        "These jobs run first on their machines, in this order."
    )
    {
        Properties = [nameof(Problem.First)],
    };

    public static readonly Setting Previous = new(
        "previous",
        SettingKind.Text,
        "PLAN",
        "An earlier plan, as it was exported, or a list of ids. The search starts from it, and the result says what "
            + "has changed."
    )
    {
        Properties = [nameof(Problem.Previous)],
        IsForOneRun = true,
    };

    public static readonly Setting Freeze = new(
        "freeze",
        SettingKind.Duration,
        "T",
        "Jobs that the previous plan starts before the start + T keep their machine and order, and run first."
    )
    {
        Properties = [nameof(Problem.Freeze)],
    };

    public static readonly Setting Machines = new(
        "machines",
        SettingKind.Whole,
        "N|FILE",
        "N like machines, for a list that names none. Or a table with a row for each machine, and a column for each "
            + "setting that differs, or for copies. Default: a sheet called Machines, else those that the list names."
    )
    {
        Properties = [nameof(Problem.Machines)],
        Minimum = 1,
    };

    public static readonly Setting AnyMachine = new(
        "anyMachine",
        SettingKind.Flag,
        "",
        "A job that names no machine is meant to run on any. Default: it does, with a doubt."
    );

    public static readonly Setting NoPause = new(
        "noPause",
        SettingKind.Flag,
        "",
        "No job is interrupted, by closed time or by maintenance."
    )
    {
        Properties = [nameof(Problem.NoPause)],
    };

    public static readonly Setting MaintainEvery = new(
        "maintainEvery",
        SettingKind.Wear,
        "L",
        "At most L jobs between maintenances."
    )
    {
        Properties = [nameof(Problem.MaintainEvery)],
        Minimum = 1,
    };

    public static readonly Setting Maintenance = new(
        "maintenance",
        SettingKind.Duration,
        "T",
        "How long a maintenance takes: a number, or \"30 min\"."
    )
    {
        Properties = [nameof(Problem.Maintenance)],
    };

    public static readonly Setting WearLimit = new(
        "wearLimit",
        SettingKind.Wear,
        "B",
        "The machine fails past B jobs. With a maintenance time and no L, L is B."
    )
    {
        Properties = [nameof(Problem.WearLimit)],
        Minimum = 1,
    };

    public static readonly Setting Count = new(
        "count",
        SettingKind.Text,
        "jobs|pieces|time",
        "What L, B and K count. Under time they are running time, such as \"40 h\". Default: jobs."
    )
    {
        Properties = [nameof(Problem.Count), nameof(Problem.WearUnit)],
    };

    public static readonly Setting SinceMaintenance = new(
        "sinceMaintenance",
        SettingKind.Wear,
        "K",
        "How many have run since the last maintenance. Default: as the previous plan's finished jobs leave it, else 0."
    )
    {
        IsForOneRun = true,
        Properties = [nameof(Problem.SinceMaintenance)],
        Minimum = 0,
    };

    public static readonly Setting Changeover = new(
        "changeover",
        SettingKind.Duration,
        "T",
        "The time between jobs of different families, or never."
    )
    {
        Properties = [nameof(Problem.Changeover)],
    };

    public static readonly Setting Changeovers = new(
        "changeovers",
        SettingKind.Text,
        "FILE",
        "Changeover times from the family of each row to that of each column. A time of never forbids the change."
    )
    {
        Properties = [nameof(Problem.Changeovers), nameof(Problem.ForbiddenChanges)],
    };

    public static readonly Setting CurrentFamily = new(
        "currentFamily",
        SettingKind.Text,
        "F",
        "The family that the machine is set up for at the start. Default: as the previous plan's jobs leave it."
    )
    {
        IsForOneRun = true,
        Properties = [nameof(Problem.CurrentFamily)],
    };

    public static readonly Setting MaintainOnChange = new(
        "maintainOnChange",
        SettingKind.Flag,
        "",
        "Maintain at each change of family, which also resets the count."
    )
    {
        Properties = [nameof(Problem.MaintainOnChange)],
    };

    public static readonly Setting Start = new(
        "start",
        SettingKind.Text,
        "DATE",
        "When the plan starts, such as \"2026-03-02 08:00\". Default: now."
    )
    {
        Properties = [nameof(ShopCalendar.Start)],
        IsForOneRun = true,
    };

    public static readonly Setting Unit = new(
        "unit",
        SettingKind.Text,
        "seconds|minutes|hours|days",
        "The unit of bare numbers and of costs. Default: that of the duration header."
    )
    {
        Properties = [nameof(ShopCalendar.Unit)],
    };

    public static readonly Setting Shifts = new(
        "shifts",
        SettingKind.Repeatable,
        "SHIFTS",
        "Weekly working hours, such as \"Mon-Fri 08:00-12:00,13:00-17:00\"."
    )
    {
        Properties = [nameof(ShopCalendar.Shifts)],
    };

    public static readonly Setting Closed = new(
        "closed",
        SettingKind.Repeatable,
        "DATE[/TO]",
        "A holiday, or downtime from one date or time to another."
    )
    {
        Properties = [nameof(ShopCalendar.Closed)],
    };

    public static readonly Setting TimeZone = new(
        "timeZone",
        SettingKind.Text,
        "ID",
        "A zone such as Europe/Berlin, whose clock changes then count."
    )
    {
        Properties = [nameof(ShopCalendar.TimeZone)],
    };

    public static readonly Setting Column = new(
        "column",
        SettingKind.Repeatable,
        "FIELD=HEADER",
        "Read a column as a field, such as due=Termin. With no header, leave the field unread."
    )
    {
        IsForReading = true,
    };

    public static readonly Setting Where = new(
        "where",
        SettingKind.Repeatable,
        "HEADER=VALUE",
        "Read only the rows with this value, such as Machine=P2, or with one of \"P1|P2\". Also != and, for numbers, "
            + "durations and dates, <, <=, > and >=."
    )
    {
        IsForReading = true,
    };

    public static readonly Setting Duration = new(
        "duration",
        SettingKind.Text,
        "FORMULA",
        "Work out each duration from the row's columns, such as \"[Setup] + [Qty] / [Speed]\"."
    )
    {
        IsForReading = true,
    };

    public static readonly Setting Join = new(
        "join",
        SettingKind.Repeatable,
        "FILE[#SHEET]",
        "Add a second table's columns, matched on the headers that both have. #SHEET alone is a sheet beside the jobs."
    )
    {
        IsForReading = true,
    };

    public static readonly Setting Sheet = new(
        "sheet",
        SettingKind.Text,
        "NAME",
        "The sheet that holds the jobs. Default: the one that looks like it."
    )
    {
        IsForReading = true,
    };

    public static readonly Setting HeaderRow = new(
        "headerRow",
        SettingKind.Whole,
        "N",
        "The number of the row that holds the headers. Default: the one that looks like it."
    )
    {
        IsForReading = true,
        Minimum = 1,
    };

    public static readonly Setting Hidden = new(
        "hidden",
        SettingKind.Text,
        "read|skip|skip-rows",
        "What becomes of a sheet's hidden or filtered rows and columns. Default: they are read, with a doubt."
    )
    {
        IsForReading = true,
    };

    public static readonly Setting Encoding = new(
        "encoding",
        SettingKind.Text,
        "NAME",
        "The encoding of a text file, such as windows-1252 or gb18030."
    )
    {
        IsForReading = true,
    };

    public static readonly Setting DateOrder = new("dateOrder", SettingKind.Text, "dmy|mdy", "How to read 03/04/2026.");

    public static readonly Setting Decimal = new("decimal", SettingKind.Text, "point|comma", "The list's decimal mark.")
    {
        IsForReading = true,
    };

    public static readonly Setting Strict = new(
        "strict",
        SettingKind.Flag,
        "",
        "A doubt about how the input was read is an error."
    );

    public static readonly Setting TimeLimit = new(
        "timeLimit",
        SettingKind.Duration,
        "SECONDS",
        "Return the best so far after this long, or none. Default: none where the exact method has one or two "
            + "agents, else 10."
    );

    public static readonly Setting Method = new(
        "method",
        SettingKind.Text,
        "fast|reference",
        "reference is the published algorithms, corrected. Default: fast."
    )
    {
        Properties = [nameof(SolveOptions.Method)],
    };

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
        "The order to check: a schedule as it was exported, or a list of ids. Default: the rows' own."
    )
    {
        Properties = ["Order"],
        IsForOneRun = true,
    };

    public static readonly Setting MaintainBefore = new(
        "maintainBefore",
        SettingKind.Repeatable,
        "ID",
        "In an order to check, the jobs before which the machine is maintained early."
    )
    {
        IsForOneRun = true,
        IsPartOfOrder = true,
    };

    public static readonly Setting OrderMachines = new(
        "orderMachines",
        SettingKind.Repeatable,
        "MACHINE",
        "In an order to check, the machine of each job in turn. An empty text leaves it open."
    )
    {
        IsForOneRun = true,
        IsPartOfOrder = true,
    };

    public static readonly Setting PromisedOrder = new("job", SettingKind.Text, "ID", "The list's order to promise.")
    {
        Properties = [Promising.PromisedOrder.Field],
        IsForOneRun = true,
        IsForPromise = true,
    };

    public static readonly Setting NewOrder = new(
        "new",
        SettingKind.Repeatable,
        "FIELD=VALUE",
        "A cell of an order to promise that is not in the list, by field or by the list's header. Each step=N begins "
            + "a step, and what comes before the first holds for all."
    )
    {
        IsForReading = true,
        IsForOneRun = true,
        IsForPromise = true,
    };

    public static readonly Setting ChosenOffer = new(
        "offer",
        SettingKind.Text,
        "harmless|same-costs|earliest|on-time",
        "The offer whose plan is written. Default: the first of these that can be made."
    )
    {
        IsForOneRun = true,
        IsForPromise = true,
    };

    public static readonly Setting[] All = [.. Declared];

    /// <summary>Only a machine has it, and never the shop.</summary>
    public static readonly Setting Copies = new(
        "copies",
        SettingKind.Whole,
        "N",
        "The number of like machines. Three of Lathe are called Lathe 1 to Lathe 3."
    )
    {
        Minimum = 1,
    };

    public static readonly Setting[] OfMaintenance =
    [
        MaintainEvery,
        Maintenance,
        WearLimit,
        Count,
        SinceMaintenance,
        MaintainOnChange,
    ];

    /// <summary>Those that a machine may have of its own.</summary>
    public static readonly Setting[] OfMachine =
    [
        Copies,
        .. OfMaintenance,
        Changeover,
        Changeovers,
        CurrentFamily,
        NoPause,
        Shifts,
        Closed,
    ];
}
