namespace Turnwise.Solvers.Heuristic;

/// <summary>A plan of a <see cref="TardinessModel"/>.</summary>
/// <param name="Sequences">By machine.</param>
/// <param name="Cost">Its total weighted tardiness.</param>
internal sealed record CostedPlan(int[][] Sequences, double Cost);

/// <summary>A few good plans that differ from each other, to breed new ones from.</summary>
internal sealed class Population(int jobCount, Random random)
{
    private const int Size = 12;

    // Plans that differ in fewer than this share of their links compete for one place.
    private const double LeastDistance = 0.13;

    // After so many children in a row that win no place, the plans are too alike, and a new population is bred.
    private const int MaxIdleChildren = 60;

    private readonly List<Member> _members = [];
    private int _idleChildren;

    public bool IsFull => _members.Count == Size;

    /// <param name="plan">The plan.</param>
    /// <param name="order">All its jobs, by start.</param>
    public void Offer(CostedPlan plan, int[] order)
    {
        var member = new Member(plan.Cost, order, FindSuccessors(plan));
        if (!IsFull)
        {
            _members.Add(member);
            return;
        }

        IEnumerable<int> places = Enumerable.Range(0, Size);
        int nearest = places.MinBy(place => Distance(member, _members[place]));
        bool isAlike = Distance(member, _members[nearest]) < LeastDistance;
        int rival = isAlike ? nearest : places.MaxBy(place => _members[place].Cost);
        _idleChildren++;
        if (member.Cost < _members[rival].Cost)
        {
            _members[rival] = member;
            _idleChildren = 0;
        }
        else if (_idleChildren > MaxIdleChildren)
        {
            _members.Clear();
            _idleChildren = 0;
        }
    }

    /// <summary>
    /// Linear order crossover: a stretch of one parent's order keeps its places, and the other jobs come in the other
    /// parent's order.
    /// </summary>
    public int[] Breed()
    {
        int first = random.Next(Size);
        int second = (first + 1 + random.Next(Size - 1)) % Size;
        int length = (jobCount / 4) + random.Next((jobCount / 2) + 1);
        int start = random.Next(jobCount - length + 1);
        int[] kept = _members[first].Order[start..(start + length)];
        int[] others = [.. _members[second].Order.Except(kept)];
        return [.. others[..start], .. kept, .. others[start..]];
    }

    /// <summary>Plans of one cost are taken to be the same, since they seldom differ in a way that matters.</summary>
    private double Distance(Member first, Member second) =>
        first.Cost == second.Cost
            ? 0
            : (double)first.Successors.Where((job, place) => job != second.Successors[place]).Count() / jobCount;

    private int[] FindSuccessors(CostedPlan plan)
    {
        var successors = new int[jobCount];
        foreach (int[] sequence in plan.Sequences)
        {
            for (int place = 0; place < sequence.Length; place++)
            {
                successors[sequence[place]] = place + 1 < sequence.Length ? sequence[place + 1] : jobCount;
            }
        }

        return successors;
    }

    private sealed record Member(double Cost, int[] Order, int[] Successors);
}
