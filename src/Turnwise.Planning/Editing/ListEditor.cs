using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;
using Turnwise.Problems;

namespace Turnwise.Planning.Editing;

/// <summary>
/// Lays a planner's edits over a list that has been read. An edit of a job that the list lacks is idle.
/// </summary>
internal sealed class ListEditor
{
    private const int StepSpacing = 10;

    private readonly Request _request;
    private readonly ListEdits _edits;
    private readonly EditValues _values;
    private readonly Dictionary<string, JobEdit> _editOf = [];
    private readonly List<Message> _cautions = [];

    private ListEditor(Request request, ListEdits edits)
    {
        _request = request;
        _edits = edits;
        _values = new EditValues(request.Clock);
        foreach (JobEdit edit in edits.Jobs)
        {
            _editOf[edit.Job] = edit;
        }
    }

    public static Request Apply(Request request, ListEdits edits) =>
        edits.IsEmpty ? request : new ListEditor(request, edits).Edit();

    private static Problem WithJobs(Problem problem, IEnumerable<ListedJob> jobs) =>
        problem with
        {
            List = new JobList(jobs.Select(listed => listed.Job)),
        };

    /// <summary>What names a job that is done, or a customer who has no other, is dropped with it.</summary>
    private static Problem Without(Problem problem, List<ListedJob> remaining)
    {
        Problem rest = WithJobs(problem, remaining);
        JobList list = rest.List;
        bool IsDone(string name) => list.Find(name).Count == 0 && problem.List.Find(name).Count > 0;

        IEnumerable<Job> jobs = list.All.Select(job =>
            job with
            {
                After = [.. job.After.Where(name => !IsDone(name))],
            }
        );
        HashSet<string> gone = new(problem.List.Agents.Except(list.Agents), StringComparer.OrdinalIgnoreCase);
        return rest with
        {
            List = list.HasOrderRules ? new JobList(jobs) : list,
            First = [.. problem.First.Where(name => !IsDone(name))],
            Running = [.. problem.Running.Where(name => !IsDone(name))],
            Focus = [.. problem.Focus.Where(agent => !gone.Contains(agent))],
            AgentCosts = problem.AgentCosts.Where(cost => !gone.Contains(cost.Key)).ToDictionary(),
            Limits = problem.Limits.Where(limit => !gone.Contains(limit.Key)).ToDictionary(),
            Objectives = gone.Count == 0 ? problem.Objectives : ObjectivesWithout(problem, gone),
        };
    }

    /// <summary>Agents are first called by name, so that f1 stays who it was.</summary>
    private static Objective[] ObjectivesWithout(Problem problem, HashSet<string> gone)
    {
        Agents agents = Agents.Of(problem.List, problem.Focus);
        return
        [
            .. problem
                .Objectives.Select(objective => ObjectiveText.WithAgentsByName(objective.ToString(), agents))
                .Select(formula => ObjectiveText.WithoutAgents(formula, gone))
                .OfType<string>()
                .Select(Objective.Parse),
        ];
    }

    private Request Edit()
    {
        List<ListedJob> all = [.. _request.Problem.Jobs.Zip(_request.Rows, (job, row) => new ListedJob(job, row))];

        // An order that is to be promised stays the last.
        all.InsertRange(all.Count - _request.Layout.Table.AddedRowCount, _edits.Added.SelectMany(JobsOf));
        all = all.ConvertAll(listed => listed with { Job = WithEditedValues(listed.Job) });
        List<ListedJob> remaining = all.FindAll(listed => !IsDone(listed.Job));

        Problem whole = Traced(all, () => WithMachines(WithJobs(_request.Problem, all)));
        Problem problem = Traced(remaining, () => remaining.Count < all.Count ? Without(whole, remaining) : whole);
        problem = Traced(remaining, () => new Locks(_editOf, _values, _cautions).ApplyTo(problem));
        _cautions.ForEach(_request.Notices.Add);
        return _request with
        {
            Problem = problem,
            Rows = remaining.ConvertAll(listed => listed.Row),
            Edited = new EditedList(EditedFields(remaining), IdleEdits(whole.List), _cautions),
        };
    }

    private T Traced<T>(List<ListedJob> jobs, Func<T> work) =>
        (_request with { Rows = jobs.ConvertAll(listed => listed.Row) }).Trace(work);

    private bool IsDone(Job job) => _editOf.GetValueOrDefault(job.Name) is { IsDone: true };

    private Problem WithMachines(Problem problem)
    {
        problem = new MachineEditor(_values, _cautions).Apply(problem, _edits.Downtime);
        return DoneWork.Count(problem, _edits.Jobs);
    }

    private IEnumerable<ListedJob> JobsOf(AddedOrder order)
    {
        if (order.Id == "" || order.Customer == "" || order.Steps.Count == 0)
        {
            throw new InputException(EditMessages.AddedOrderIsIncomplete());
        }

        if (_request.Problem.List.Find(order.Id).Count > 0 || _request.Listed.Finished.Contains(order.Id))
        {
            _cautions.Add(EditMessages.AddedOrderIsNowListed(order.Id));
            return [];
        }

        var template = new Job(order.Id, _request.Listed.Agents.Of(order.Customer), duration: 0)
        {
            Due = order.Due is null ? null : _values.Time(order.Id, order.Due, BareDate.EndOfDay),
            Family = FamilyOf(order),
        };
        return order.Steps.Select(
            (step, place) =>
                new ListedJob(
                    template with
                    {
                        Duration = _values.Duration(order.Id, step.Duration),
                        Machines = step.Machine is null ? [] : [step.Machine],
                        Step = order.Steps.Count > 1 ? (place + 1) * StepSpacing : null,
                    },
                    EditedList.NoRow
                )
        );
    }

    /// <summary>Forbidden changes are between the list's families, so any other would slip past them.</summary>
    private string? FamilyOf(AddedOrder order)
    {
        Problem problem = _request.Problem;
        string? family = order.Family is null ? null : _request.Listed.Families.Of(order.Family);
        bool forbidsChanges = new MachineList(problem).Settings.Any(machine => machine.ForbiddenChanges.Count > 0);
        if (forbidsChanges && problem.Jobs.All(job => job.Family != family))
        {
            throw new InputException(EditMessages.AddedOrderNeedsKnownFamily(order.Id));
        }

        return family;
    }

    private Job WithEditedValues(Job job)
    {
        if (_editOf.GetValueOrDefault(job.Id)?.Due is { } due)
        {
            job = job with { Due = _values.Time(job.Id, due, BareDate.EndOfDay) };
        }

        JobEdit? edit = _editOf.GetValueOrDefault(job.Name);
        if (edit?.Duration is { } text)
        {
            Rational duration = _values.Duration(job.Name, text);
            job = job with
            {
                Duration = duration,
                Durations = job.Durations.ToDictionary(own => own.Key, _ => duration),
            };
        }

        if (edit?.NotBefore is { } notBefore)
        {
            Rational start = _values.Time(job.Name, notBefore, BareDate.StartOfDay);
            job = job with { Release = Rational.Max(start, job.Release ?? start) };
        }

        return job;
    }

    private Dictionary<EditedCell, Rational> EditedFields(List<ListedJob> jobs)
    {
        Dictionary<EditedCell, Rational> cells = [];
        foreach ((int index, (Job job, int row)) in jobs.Index())
        {
            bool isAdded = row == EditedList.NoRow;
            if (isAdded || _editOf.GetValueOrDefault(job.Name)?.Duration is not null)
            {
                cells[new EditedCell(index, Field.Duration)] = job.Duration;
            }

            if (job.Due is { } due && (isAdded || _editOf.GetValueOrDefault(job.Id)?.Due is not null))
            {
                cells[new EditedCell(index, Field.Due)] = due;
            }
        }

        return cells;
    }

    private string[] IdleEdits(JobList list) => [.. _editOf.Keys.Where(name => list.Find(name).Count == 0)];

    private sealed record ListedJob(Job Job, int Row);
}
