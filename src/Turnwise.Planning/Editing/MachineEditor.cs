using Turnwise.Formats;
using Turnwise.Messages;
using Turnwise.Planning.Settings;
using Turnwise.Problems;
using Turnwise.Problems.Calendars;

namespace Turnwise.Planning.Editing;

/// <summary>
/// Takes machines down. It lists them all first, so that none goes missing when its last job is done.
/// </summary>
internal sealed class MachineEditor(EditValues values, List<Message> cautions)
{
    public Problem Apply(Problem problem, IReadOnlyList<Downtime> downtime)
    {
        if (problem.Machines.Count == 0)
        {
            IEnumerable<string> names = new MachineList(problem)
                .Settings.Select(machine => machine.Name)
                .OfType<string>();
            problem = problem with { Machines = [.. names.Select(name => new ShopMachine(name))] };
        }

        return downtime.Aggregate(problem, TakeDown);
    }

    private static string[] NamesOf(ShopMachine group) =>
        [.. Enumerable.Range(1, group.Copies).Select(copy => $"{group.Name} {copy}")];

    /// <summary>The machines of a group share their hours, so one that is down needs the group dissolved.</summary>
    private static Problem Dissolve(Problem problem, ShopMachine group)
    {
        string[] names = NamesOf(group);
        IEnumerable<ShopMachine> singles = names.Select(name => group with { Name = name, Copies = 1 });
        return problem with
        {
            Machines = [.. problem.Machines.SelectMany(machine => machine.Name == group.Name ? singles : [machine])],
            List = new JobList(problem.Jobs.Select(WithSingles)),
        };

        Job WithSingles(Job job)
        {
            Dictionary<string, Rational> durations = job.Durations.ToDictionary();
            if (durations.Remove(group.Name, out Rational duration))
            {
                Array.ForEach(names, name => durations.TryAdd(name, duration));
            }

            IEnumerable<string> machines = job.Machines.SelectMany(name => name == group.Name ? names : [name]);
            return job with { Machines = [.. machines.Distinct()], Durations = durations };
        }
    }

    private Problem TakeDown(Problem problem, Downtime down)
    {
        ShopCalendar calendar = problem.Calendar ?? throw new InputException(EditMessages.DowntimeNeedsDates());
        ClosedPeriod period = PeriodOf(down);
        if (problem.Machines.Count == 0 && down.Machine is null)
        {
            return problem with { Calendar = calendar.WithHours(shifts: null, [.. calendar.ClosedPeriods, period]) };
        }

        if (problem.Machines.FirstOrDefault(own => own.Copies > 1 && NamesOf(own).Contains(down.Machine)) is { } group)
        {
            problem = Dissolve(problem, group);
        }

        if (down.Machine is not null && problem.Machines.All(machine => machine.Name != down.Machine))
        {
            cautions.Add(EditMessages.DownMachineIsGone(down.Machine));
        }

        return problem with
        {
            Machines = [.. problem.Machines.Select(Closed)],
        };

        ShopMachine Closed(ShopMachine machine) =>
            machine.Name == (down.Machine ?? machine.Name)
                ? machine with
                {
                    ClosedPeriods = [.. machine.ClosedPeriods ?? calendar.ClosedPeriods, period],
                }
                : machine;
    }

    private ClosedPeriod PeriodOf(Downtime down)
    {
        string subject = down.Machine ?? nameof(Downtime);
        WallTime from = values.Date(subject, down.From, BareDate.StartOfDay);
        WallTime to = values.Date(subject, down.To, BareDate.EndOfDay);
        return to.IsAfter(from)
            ? new ClosedPeriod(from, to)
            : throw new InputException(EditMessages.DowntimeEndsFirst(down.From, down.To));
    }
}
