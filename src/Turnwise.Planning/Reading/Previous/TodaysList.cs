using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Jobs;
using Turnwise.Planning.Reading.Rows;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Previous;

/// <summary>The list that a previous plan is matched with.</summary>
internal sealed record TodaysList(
    Problem Problem,
    ListedJobs Listed,
    Layout Layout,
    List<ColumnForm> Forms,
    Clock Clock
)
{
    public JobNames Names { get; } = new(Problem.List);

    public OrderMachines Machines { get; } = new(Problem);

    /// <inheritdoc cref="RunningJobs.FindStarted"/>
    public HashSet<string> Started { get; } = [.. Listed.Running.FindStarted(Problem)];

    /// <summary>
    /// The column of steps, also where the rows that are left are no routing, so that it is not read.
    /// </summary>
    public int StepColumn { get; } =
        Layout.Has(Field.Step) || Layout.IsChosen(Field.Step)
            ? Layout[Field.Step]
            : Layout.Header.Meanings.ToList().FindIndex(meaning => meaning.Field == Field.Step);

    private bool HasSteps => StepColumn != Table.NoColumn;

    /// <summary>By the name that it had as a step, each job that goes by its order's id today.</summary>
    private Dictionary<string, string> FormerSteps => field ??= FindFormerSteps();

    public ColumnForm? FormOf(Field field) => Forms.Find(form => form.Field == field && !form.IsOperand);

    /// <summary>A plan's job, by today's name where the list has it, and with its order.</summary>
    public WrittenJob JobOf(OrderEntry entry)
    {
        string name = Names.Of(entry.Id, entry.Step);
        if (!Names.Contains(name) && HasSteps)
        {
            string order = entry.Step == "" ? StepName.OrderOf(name) : StepName.OrderOf(name, entry.Step);
            string step = entry.Step == "" ? StepName.Standard(name) : StepName.Of(order, entry.Step);
            return new WrittenJob(FormerSteps.GetValueOrDefault(step, step), order);
        }

        return new WrittenJob(name, Names.Find(name)?.Id ?? name);
    }

    private Dictionary<string, string> FindFormerSteps()
    {
        Dictionary<string, string> ids = [];
        if (Layout.Has(Field.Step))
        {
            return ids;
        }

        int column = StepColumn;
        foreach ((Job job, int row) in Problem.Jobs.Zip(Listed.Selection.Rows))
        {
            ids[StepName.Of(job.Id, Layout.Table[row, column])] = job.Id;
        }

        return ids;
    }
}
