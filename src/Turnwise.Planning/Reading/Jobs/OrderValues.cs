using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Reading.Rows;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>
/// Gives all steps of an order its agent, due date, weight and cost, which a list may write on any of its rows. Where
/// the rows differ in the last three, the latest step that has one holds.
/// </summary>
internal sealed class OrderValues(
    Layout layout,
    List<int> rows,
    Job[] jobs,
    CellFaults faults,
    FinishedSteps finishedSteps
)
{
    private readonly Table _table = layout.Table;
    private readonly int _agentColumn = layout[Field.Agent];
    private readonly int _weightColumn = layout[Field.Weight];
    private readonly List<string> _differingOrders = [];

    /// <summary>The number of rows with no weight whose order has one.</summary>
    public int FilledWeights { get; private set; }

    public void Spread()
    {
        // A row that could not be read has no job.
        IEnumerable<int> steps = Enumerable.Range(0, jobs.Length).Where(job => jobs[job]?.Step is not null);
        foreach (IGrouping<string, int> order in steps.GroupBy(job => jobs[job].Id))
        {
            Spread([.. order.OrderBy(job => jobs[job].Step)], AgentOf([.. order]));
        }
    }

    public void AddNotices(NoticeList notices)
    {
        if (_differingOrders.Count > 0)
        {
            notices.Add(CellMessages.StepsDifferInOrderValues(_differingOrders));
        }
    }

    private void Spread(int[] steps, string agent)
    {
        Rational?[] dues = [.. steps.Select(job => jobs[job].Due).Where(due => due is not null)];
        Rational[] weights = [.. steps.Where(HasWeight).Select(job => jobs[job].Weight)];
        Cost[] costs = [.. steps.Select(job => jobs[job].Cost).OfType<Cost>()];
        if (Differ(dues) || Differ(weights) || Differ(costs))
        {
            _differingOrders.Add(jobs[steps[0]].Id);
        }

        if (weights.Length > 0)
        {
            FilledWeights += steps.Length - weights.Length;
        }

        foreach (int job in steps)
        {
            jobs[job] = jobs[job] with
            {
                Agent = agent,
                Due = dues.LastOrDefault(),
                Weight = weights.LastOrDefault(1),
                Cost = costs.LastOrDefault(),
            };
        }

        static bool Differ<T>(T[] values) => values.Distinct().Skip(1).Any();
    }

    private bool HasWeight(int job) => !_table[finishedSteps.RowOf(Field.Weight, rows[job]), _weightColumn].IsEmpty;

    private string AgentOf(int[] stepsAsListed)
    {
        int[] withAgent = Array.FindAll(stepsAsListed, job => jobs[job].Agent != "");
        if (withAgent.Length == 0)
        {
            return "";
        }

        int first = withAgent[0];
        foreach (int other in withAgent.Where(job => jobs[job].Agent != jobs[first].Agent))
        {
            faults.Add(
                rows[other],
                _agentColumn,
                CellMessages.StepHasOtherAgent(jobs[other], jobs[first].Agent, RowMessages.Place(_table, rows[first]))
            );
        }

        return jobs[first].Agent;
    }
}
