namespace Turnwise.Tests.Oracle;

/// <summary>
/// A value that is known to lie between two others. Without dates, several sets of jobs can be the fewest that have
/// moved, and they may belong to different numbers of orders.
/// </summary>
internal readonly record struct ValueRange(Rational Least, Rational Most)
{
    public static implicit operator ValueRange(Rational value) => new(value, value);
}

/// <summary>The measures and the moved orders of a timed plan, as docs/model.md defines them.</summary>
internal sealed class PlainMeasures(Problem problem, PlainShop shop, Sequences sequences, PlainPlan plan)
{
    public static PlainMeasures Of(Problem problem, PlainShop shop, Schedule schedule)
    {
        var sequences = Sequences.Of(shop, schedule);
        return new PlainMeasures(problem, shop, sequences, new PlainPlan(shop, sequences, IdleTime.StaysIdle));
    }

    public ValueRange ValueOf(Measure measure) =>
        measure switch
        {
            Measure.LateJobs => (Rational)Delays().Count(),
            Measure.TotalTardiness => Sum(Delays().Select(order => order.Value)),
            Measure.Makespan => plan.Ends.Max().Value,
            Measure.ChangeoverTime => Sum(shop.AllMachines.SelectMany(Changeovers)),
            _ => new ValueRange(MovedOrders().Min(ids => ids.Count), MovedOrders().Max(ids => ids.Count)),
        };

    /// <summary>By id, how late each late order is.</summary>
    public Dictionary<string, Rational> Delays() =>
        shop
            .AllJobs.GroupBy(job => shop.Jobs[job].Id)
            .Select(order => order.MaxBy(job => shop.Jobs[job].Step))
            .Where(job => plan.Ends[job] > shop.Jobs[job].Due)
            .ToDictionary(job => shop.Jobs[job].Id, job => plan.Ends[job].Value - shop.Jobs[job].Due.Value);

    /// <summary>Each set of ids that the definition allows.</summary>
    public List<HashSet<string>> MovedOrders()
    {
        List<HashSet<string>> sets =
        [
            [],
        ];
        foreach (int machine in shop.AllMachines)
        {
            IEnumerable<string[]> choices = MovedJobs(machine).Select(jobs => jobs.Select(IdOf).ToArray());
            sets = [.. sets.SelectMany(_ => choices, (set, ids) => set.Union(ids).ToHashSet())];
        }

        return sets;
    }

    private static Rational Sum(IEnumerable<Rational> times) => times.Aggregate((Rational)0, (sum, time) => sum + time);

    private string IdOf(int job) => shop.Jobs[job].Id;

    private PlannedJob EntryOf(int job) => problem.Previous.FirstOrDefault(entry => entry.Name == shop.Jobs[job].Name);

    private IEnumerable<Rational> Changeovers(int machine)
    {
        string from = shop.Machines[machine].CurrentFamily;
        foreach (string to in sequences.Jobs[machine].Select(job => shop.Jobs[job].Family ?? ""))
        {
            yield return shop.Machines[machine].Changeover(from ?? to, to);
            from = to;
        }
    }

    private List<int[]> MovedJobs(int machine)
    {
        int[] known = [.. sequences.Jobs[machine].Where(job => EntryOf(job) is not null)];
        int[] staying = Array.FindAll(known, job => EntryOf(job).Machine == shop.Machines[machine].Name);
        if (problem.Calendar is { } calendar)
        {
            return
            [
                [.. known.Except(staying.Where(job => KeepsDay(job, machine, calendar)))],
            ];
        }

        int[][] inOrder = [.. Subsets(staying).Where(IsInPreviousOrder)];
        int longest = inOrder.Max(jobs => jobs.Length);
        return [.. inOrder.Where(jobs => jobs.Length == longest).Select(jobs => known.Except(jobs).ToArray())];
    }

    private bool KeepsDay(int job, int machine, ShopCalendar calendar)
    {
        Rational start = plan.Placements[machine][sequences.Jobs[machine].IndexOf(job)].Start;
        return calendar.DateOf(start).Date == calendar.DateOf(EntryOf(job).Start.Value).Date;
    }

    /// <summary>The tests list a previous plan in the order of its times.</summary>
    private bool IsInPreviousOrder(int[] jobs) =>
        problem.Previous.Intersect(jobs.Select(EntryOf)).SequenceEqual(jobs.Select(EntryOf));

    private static IEnumerable<int[]> Subsets(int[] jobs) =>
        Enumerable
            .Range(0, 1 << jobs.Length)
            .Select(set => jobs.Where((_, place) => ((set >> place) & 1) == 1).ToArray());
}
