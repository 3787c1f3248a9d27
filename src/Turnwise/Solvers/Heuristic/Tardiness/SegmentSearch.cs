using Turnwise.Results;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// A memetic search for a <see cref="TardinessModel"/> (after Xu, Lü and Cheng 2014). Each run is an iterated local
/// search: it kicks the plan, descends, and goes on from the result if that is better or, now and then, a little worse.
/// The runs start from random plans, and later from children of the earlier runs' best.
/// </summary>
internal sealed class SegmentSearch : IPlanImprover
{
    private const int KicksPerRound = 20;

    // A run ends after so many kicks without gain. With changeovers a descent is quicker, and gains less.
    private const int IdleKicksWithChangeovers = 300;
    private const int IdleKicksWithout = 20;

    // In loss units: the typical loss that is accepted, and that past which a quick descent gets no full one.
    private const double Temperature = 0.2;
    private const double MaxLossWorthDescending = 3;

    private readonly TardinessModel _model;
    private readonly Action<Plan> _offer;
    private readonly Random _random;
    private readonly TimedShop _shop;
    private readonly Kicks _kicks;
    private readonly Population _population;
    private CostedPlan _current = new([], double.PositiveInfinity);
    private CostedPlan _bestOfRun = new([], double.PositiveInfinity);
    private double _bestCost = double.PositiveInfinity;
    private int _idleKicksOfRun;

    public SegmentSearch(TardinessModel model, Action<Plan> offer, int seed)
    {
        _model = model;
        _offer = offer;
        _random = new Random(seed);
        _shop = new TimedShop(model);
        _kicks = new Kicks(model, _shop.Machines, _random);
        _population = new Population(model.JobCount, _random);
    }

    public void Consider(Plan plan)
    {
        _shop.Load(plan.Sequences);
        if (_shop.Cost < _bestCost)
        {
            StartRun();
        }

        _shop.Restore(_current);
    }

    public void Run(long patience, Func<bool> mustStop)
    {
        long idleKicks = 0;
        while (idleKicks / KicksPerRound < patience && !mustStop())
        {
            double bestBefore = _bestCost;
            if (_idleKicksOfRun < (_model.MeanSetup > 0 ? IdleKicksWithChangeovers : IdleKicksWithout))
            {
                KickAndDescend();
            }
            else
            {
                _shop.Load(_bestOfRun.Sequences);
                _population.Offer(_bestOfRun, _shop.JobsByStart());
                _shop.LoadInOrder(_population.IsFull ? _population.Breed() : RandomOrder());
                StartRun();
            }

            idleKicks = _bestCost < bestBefore ? 0 : idleKicks + 1;
        }
    }

    private int[] RandomOrder()
    {
        int[] order = [.. Enumerable.Range(0, _model.JobCount)];
        _random.Shuffle(order);
        return order;
    }

    private void StartRun()
    {
        _bestOfRun = _bestOfRun with { Cost = double.PositiveInfinity };
        _shop.DescendQuickly();
        _shop.DescendFully();
        Keep();
    }

    private void KickAndDescend()
    {
        _idleKicksOfRun++;
        double unit = _shop.LossUnit();
        _kicks.Kick();
        _shop.DescendQuickly();
        bool isPromising = _shop.Cost != _current.Cost && _shop.Cost < _current.Cost + (MaxLossWorthDescending * unit);
        if (isPromising || _model.MeanSetup == 0 || _model.MachineCount > 1)
        {
            _shop.DescendFully();
        }

        if (_shop.Cost <= _current.Cost - (Temperature * unit * Math.Log(1 - _random.NextDouble())))
        {
            Keep();
        }

        _shop.Restore(_current);
    }

    private void Keep()
    {
        _current = _shop.ToPlan();
        if (_current.Cost < _bestOfRun.Cost)
        {
            _bestOfRun = _current;
            _idleKicksOfRun = 0;
        }

        if (_current.Cost < _bestCost)
        {
            _bestCost = _current.Cost;
            _offer(new Plan(_current.Sequences));
        }
    }
}
