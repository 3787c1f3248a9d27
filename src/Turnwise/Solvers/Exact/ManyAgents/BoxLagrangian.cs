using System.Runtime.InteropServices;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Exact;

/// <summary>
/// The Lagrangian bound of one box under a linear goal (after Fisher 1981). Some overloaded times get a price, and each
/// agent raises its bound alone, for pay. Any prices give a true bound, which is worked out in whole numbers. It also
/// shrinks the box to the bounds that are not too dear at those prices (reduced cost fixing).
/// </summary>
internal sealed class BoxLagrangian<T>
    where T : struct, IInteger<T>
{
    // Prices are rounded down to multiples of 2^-50, and no row is worth more than 2^55, so all sums fit in 128 bits.
    private const int PriceBits = 50;
    private const double LargestRowValue = 1L << 55;

    // A box's times are those of its parent that had a price, and at least so many fresh ones.
    private const int MinFreshTimes = 4;

    // The table has an entry for each item and each time that its deadline can cross.
    private const int MaxTableEntries = 2_000_000;

    private readonly long[] _factors;
    private readonly ReliefTable<T> _table;
    private readonly PriceSearch<T> _search;
    private readonly List<PricedTime> _times = [];
    private readonly Int128[] _exactPrices = new Int128[PriceSearch<T>.MaxRows];
    private readonly Int128[] _leastOutlays;
    private readonly Random _random = new(Seed: 0);

    public BoxLagrangian(ScaledProblem<T> problem, LinearGoal<T> goal)
    {
        _factors = goal.Factors;
        _table = new ReliefTable<T>(problem);
        _search = new PriceSearch<T>(_table, goal.Factors);
        _leastOutlays = new Int128[problem.AgentCount];
    }

    /// <summary>The times that ended with a price, for the next box to start from.</summary>
    public PricedTime[] PricedTimes() => [.. _table.Rows.Where(row => row.Price > 0)];

    /// <summary>The bounds that the agents last chose, which make a good start for a local search.</summary>
    public T[] ChosenBounds(T[] low) => [.. low.Select((bound, agent) => bound + T.Of(_search.Raises[agent]))];

    /// <summary>Sets up the covering problem of a box.</summary>
    public void Load(OverloadProfile<T> profile, T[] low, PricedTime[] inherited, int timeCount)
    {
        int most = Math.Clamp(MaxTableEntries / profile.ItemCount, 2, PriceSearch<T>.MaxRows);
        _times.Clear();
        _times.AddRange(inherited.AsSpan(0, Math.Min(inherited.Length, most / 2)));
        if (profile.Worst is { } worst)
        {
            _times.Add(new PricedTime(worst.Machine, worst.Deadline.AsLong, Price: 0));
        }

        AddFreshTimes(
            profile.Stretches,
            Math.Min(Math.Max(MinFreshTimes, timeCount - _times.Count), most - _times.Count)
        );
        _times.Sort((first, second) => (first.Machine, first.Time).CompareTo((second.Machine, second.Time)));
        _table.Fill(profile, CollectionsMarshal.AsSpan(_times), low);
    }

    /// <inheritdoc cref="PriceSearch{T}.Run"/>
    public void FindPrices(long room, int iterations) => _search.Run(room, iterations);

    /// <summary>
    /// The least steps above the low corner that any point of the box has, or null where that is more than there is
    /// room for. The box shrinks in place to the points that may be within the room.
    /// </summary>
    public long? BoundAndShrink(T[] low, T[] high, long room)
    {
        Int128 bound = RoundPrices();
        for (int agent = 0; agent < _factors.Length; agent++)
        {
            _leastOutlays[agent] = LeastOutlay(agent);
            bound += _leastOutlays[agent];
        }

        Int128 spare = ((Int128)room << PriceBits) - bound;
        if (spare < 0)
        {
            return null;
        }

        for (int agent = 0; agent < _factors.Length; agent++)
        {
            Shrink(agent, _leastOutlays[agent] + spare, ref low[agent], ref high[agent]);
        }

        return (long)(Int128.Max(0, bound) >> PriceBits);
    }

    /// <summary>Evenly over all overloaded time, from a random offset so that each box tries others.</summary>
    private void AddFreshTimes(List<OverloadedStretch<T>> stretches, int count)
    {
        double spacing = stretches.Sum(stretch => (stretch.Last - stretch.First).AsDouble + 1) / Math.Max(1, count);
        double offset = spacing * _random.NextDouble();
        foreach ((int machine, T first, T last) in stretches)
        {
            double length = (last - first).AsDouble + 1;
            for (; offset < length && count > 0; offset += spacing)
            {
                _times.Add(new PricedTime(machine, first.AsLong + (long)offset, Price: 0));
                count--;
            }

            offset -= length;
        }
    }

    /// <summary>Returns the value of all that must move.</summary>
    private Int128 RoundPrices()
    {
        Int128 value = 0;
        for (int row = 0; row < _table.Rows.Count; row++)
        {
            double price = Math.Min(_table.Rows[row].Price, LargestRowValue / Math.Max(1, _table.Needs[row]));
            _exactPrices[row] = (Int128)Math.ScaleB(price, PriceBits);
            value += _exactPrices[row] * _table.Needs[row];
        }

        return value;
    }

    private Int128 CostOf(int agent, long raise) => (Int128)(_factors[agent] * raise) << PriceBits;

    private Int128 LeastOutlay(int agent)
    {
        Int128 income = 0;
        Int128 least = 0;
        foreach (Relief relief in _table.ReliefsOf(agent))
        {
            income += _exactPrices[relief.Row] * relief.Load;
            least = Int128.Min(least, CostOf(agent, relief.Raise) - income);
        }

        return least;
    }

    private void Shrink(int agent, Int128 mostOutlay, ref T low, ref T high)
    {
        long? leastRaise = mostOutlay >= 0 ? 0 : null;
        Int128 income = 0;
        Int128 mostIncome = 0;
        foreach (Relief relief in _table.ReliefsOf(agent))
        {
            income += _exactPrices[relief.Row] * relief.Load;
            if (CostOf(agent, relief.Raise) - income <= mostOutlay)
            {
                leastRaise ??= relief.Raise;
                mostIncome = income;
            }
        }

        if (_factors[agent] > 0)
        {
            long mostSteps = (long)Int128.Min((mostOutlay + mostIncome) >> PriceBits, LinearGoal<T>.Largest);
            high = T.Min(high, low + T.Of(mostSteps / _factors[agent]));
        }

        low += T.Of(leastRaise ?? 0);
    }
}
