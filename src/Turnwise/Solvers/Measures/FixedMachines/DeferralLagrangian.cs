using Turnwise.Maintenance;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Measures;

/// <summary>
/// A Lagrangian bound on the number of deferrals, by the deflected subgradient method. Each overload pays for the work
/// that is taken from it, with stops spread evenly over the wear, and also for each job, of which it needs a known
/// number. A deferral costs 1, and what it earns is its merit for the <see cref="DeferralGreedy{T}"/>.
/// </summary>
internal sealed class DeferralLagrangian<T>
    where T : struct, IInteger<T>
{
    private const double FirstStepFactor = 1;
    private const double LastStepFactor = 0.002;
    private const double StepDecay = 0.7;
    private const int IdleStepsPerDecay = 20;
    private const double Deflection = 0.8;

    // Prices are rounded to multiples of one over this, for the exact bound.
    private const long PriceResolution = 1L << 30;

    private readonly Deferral<T>[] _deferrals;
    private readonly Need[] _needs;
    private readonly double[] _usage;
    private readonly double[] _pricesBefore;
    private double _stepFactor = FirstStepFactor;
    private double _bestValue = double.NegativeInfinity;
    private int _idleSteps;

    public DeferralLagrangian(DeferralProblem<T> problem)
    {
        _deferrals = problem.Deferrals;
        _usage = new double[problem.Overloads.Length + 1];
        _pricesBefore = new double[_usage.Length];
        _needs = [NeedOfWork(problem), NeedOfJobs(problem)];
        Merits = new double[_deferrals.Length];
    }

    /// <summary>By deferral, at the last step's prices.</summary>
    public double[] Merits { get; }

    public bool HasConverged => _stepFactor < LastStepFactor;

    /// <summary>About what <see cref="FindBound"/> will give, before it is rounded up.</summary>
    public double Estimate => _bestValue;

    /// <param name="bestKnown">The fewest deferrals that are known to do.</param>
    public void Step(int bestKnown)
    {
        double value = Evaluate();
        _idleSteps++;
        if (value > _bestValue)
        {
            _bestValue = value;
            _idleSteps = 0;
            Array.ForEach(_needs, need => need.Prices.CopyTo(need.BestPrices, 0));
        }
        else if (_idleSteps % IdleStepsPerDecay == 0)
        {
            _stepFactor *= StepDecay;
        }

        double squaredNorm = _needs.Sum(UpdateDirection);
        double step = squaredNorm > 0 ? _stepFactor * (bestKnown - value) / squaredNorm : 0;
        foreach (Need need in _needs)
        {
            for (int overload = 0; overload < need.Prices.Length; overload++)
            {
                need.Prices[overload] = Math.Max(0, need.Prices[overload] + (step * need.Direction[overload]));
            }
        }
    }

    /// <summary>The value at the best prices, in exact numbers.</summary>
    public int FindBound()
    {
        Rational value = 0;
        var merits = new Rational[_deferrals.Length];
        foreach (Need need in _needs)
        {
            var pricesBefore = new Rational[_usage.Length];
            for (int overload = 0; overload < need.Prices.Length; overload++)
            {
                Rational price = (long)(Math.Clamp(need.BestPrices[overload], 0, PriceResolution) * PriceResolution);
                pricesBefore[overload + 1] = pricesBefore[overload] + price;
                value += price * need.ExactDemands[overload] / need.Unit;
            }

            foreach ((int place, Deferral<T> deferral) in _deferrals.Index())
            {
                Rational price = pricesBefore[deferral.End] - pricesBefore[deferral.First];
                merits[place] += price * need.ExactSizes[place] / need.Unit;
            }
        }

        foreach (Rational merit in merits.Where(merit => merit > PriceResolution))
        {
            value -= merit - PriceResolution;
        }

        return (int)(double)Rational.Max(0, (value / PriceResolution).Ceiling());
    }

    /// <summary>With wear x there are at least x / interval - 1 stops.</summary>
    private static Need NeedOfWork(DeferralProblem<T> problem)
    {
        MaintenancePolicy policy = problem.Machine.Policy;
        Rational stopLength = policy.HasInterval ? problem.Machine.StopLength.AsRational : 0;
        Rational timePerWear = stopLength / policy.Interval;
        Rational atStart = (timePerWear * policy.InitialWear) - stopLength;
        Rational[] sizes = Array.ConvertAll(problem.Deferrals, deferral => SizeOf(deferral.Load));
        Rational[] demands = Array.ConvertAll(problem.Overloads, overload =>
            atStart + SizeOf(overload.Load) - overload.Time.AsRational
        );
        Rational total = sizes.Aggregate((sum, size) => sum + size);
        return new Need(sizes, demands, Rational.Max(1, (2 * total / sizes.Length).Ceiling()));

        Rational SizeOf(Workload<T> load) => load.Duration.AsRational + (timePerWear * load.Wear);
    }

    /// <summary>An overload needs as many jobs as if the longest of them were also those with the most wear.</summary>
    private static Need NeedOfJobs(DeferralProblem<T> problem)
    {
        ILookup<int, Deferral<T>> starting = problem.Deferrals.ToLookup(deferral => deferral.First);
        ILookup<int, Deferral<T>> ending = problem.Deferrals.ToLookup(deferral => deferral.End);
        List<T> durations = [];
        List<long> wears = [];
        var demands = new Rational[problem.Overloads.Length];
        for (int overload = 0; overload < demands.Length; overload++)
        {
            foreach (Deferral<T> deferral in ending[overload])
            {
                durations.RemoveAt(durations.BinarySearch(deferral.Load.Duration));
                wears.RemoveAt(wears.BinarySearch(deferral.Load.Wear));
            }

            foreach (Deferral<T> deferral in starting[overload])
            {
                InsertInOrder(durations, deferral.Load.Duration);
                InsertInOrder(wears, deferral.Load.Wear);
            }

            Workload<T> relief = default;
            int count = 0;
            while (!problem.IsRelieved(overload, relief))
            {
                count++;
                relief += new Workload<T>(durations[^count], wears[^count]);
            }

            demands[overload] = count;
        }

        return new Need([.. problem.Deferrals.Select(_ => (Rational)1)], demands, Unit: 1);
    }

    private static void InsertInOrder<TValue>(List<TValue> rising, TValue value)
    {
        int found = rising.BinarySearch(value);
        rising.Insert(found >= 0 ? found : ~found, value);
    }

    private double Evaluate()
    {
        double value = 0;
        Array.Clear(Merits);
        foreach (Need need in _needs)
        {
            for (int overload = 0; overload < need.Prices.Length; overload++)
            {
                _pricesBefore[overload + 1] = _pricesBefore[overload] + need.Prices[overload];
                value += need.Prices[overload] * need.Demands[overload];
            }

            for (int place = 0; place < _deferrals.Length; place++)
            {
                ref readonly Deferral<T> deferral = ref _deferrals[place];
                Merits[place] += need.Sizes[place] * (_pricesBefore[deferral.End] - _pricesBefore[deferral.First]);
            }
        }

        foreach (double merit in Merits)
        {
            value -= Math.Max(0, merit - 1);
        }

        return value;
    }

    /// <summary>Returns the direction's squared length.</summary>
    private double UpdateDirection(Need need)
    {
        Array.Clear(_usage);
        for (int place = 0; place < _deferrals.Length; place++)
        {
            if (Merits[place] > 1)
            {
                _usage[_deferrals[place].First] += need.Sizes[place];
                _usage[_deferrals[place].End] -= need.Sizes[place];
            }
        }

        double relief = 0;
        double squaredNorm = 0;
        for (int overload = 0; overload < need.Prices.Length; overload++)
        {
            relief += _usage[overload];
            double direction = (Deflection * need.Direction[overload]) + need.Demands[overload] - relief;
            need.Direction[overload] = direction;
            squaredNorm += direction > 0 || need.Prices[overload] > 0 ? direction * direction : 0;
        }

        return squaredNorm;
    }

    /// <summary>For each overload, the sizes of the deferrals that relieve it must reach its demand.</summary>
    /// <param name="ExactSizes">By deferral.</param>
    /// <param name="ExactDemands">By overload.</param>
    /// <param name="Unit">About the size of a deferral that is chosen. Prices are for so much.</param>
    private sealed record Need(Rational[] ExactSizes, Rational[] ExactDemands, Rational Unit)
    {
        public double[] Sizes { get; } = Array.ConvertAll(ExactSizes, size => (double)(size / Unit));

        public double[] Demands { get; } = Array.ConvertAll(ExactDemands, demand => (double)(demand / Unit));

        public double[] Prices { get; } = new double[ExactDemands.Length];

        public double[] BestPrices { get; } = new double[ExactDemands.Length];

        public double[] Direction { get; } = new double[ExactDemands.Length];
    }
}
