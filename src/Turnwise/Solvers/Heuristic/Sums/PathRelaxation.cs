namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// A Lagrangian bound on a sum of costs on one machine (Abdul-Razaq and Potts 1988). A sequence is a path through time.
/// The rule that each job runs once is dropped, except that none follows itself, and each job pays a prize for each
/// time that it runs. Any prizes give a true bound, and all sums are of whole numbers.
/// </summary>
/// <param name="durations">By job, at least 1.</param>
/// <param name="costs">By work done, and then by job: the least that the job costs if it ends there.</param>
internal sealed class PathRelaxation(int[] durations, long[][] costs)
{
    /// <summary>Prizes are fractions of a cost, with this denominator.</summary>
    private const long Scale = 256;
    private const long Unreachable = long.MaxValue / 4;
    private const int NoJob = -1;

    private const int MaxIterations = 400;
    private const double InitialStepFactor = 1;
    private const double StepDecay = 0.7;
    private const int IdleIterationsPerDecay = 10;
    private const double Deflection = 0.6;

    private readonly long[] _prizes = new long[durations.Length];

    /// <summary>By work done: the cheapest path there, and the cheapest that ends with another job.</summary>
    private readonly PathEnd[] _cheapest = new PathEnd[costs.Length];
    private readonly PathEnd[] _runnerUp = new PathEnd[costs.Length];

    public long PrizeOf(int job) => _prizes[job];

    /// <summary>Whether a set of jobs that runs first may cost less than some amount.</summary>
    /// <param name="cost">The amount.</param>
    /// <param name="work">The jobs' total duration.</param>
    /// <param name="prizes">The sum of their prizes.</param>
    public bool MayCostLessThan(long cost, int work, long prizes) =>
        _cheapest[work].Cost + prizes <= (cost - 1) * Scale;

    /// <summary>Sets the prizes by subgradient steps towards a known cost.</summary>
    public void FindPrizes(long knownCost, SearchBudget budget)
    {
        long[] bestPrizes = [.. _prizes];
        var direction = new double[durations.Length];
        long bestBound = long.MinValue;
        double stepFactor = InitialStepFactor;
        int idleIterations = 0;
        for (
            int iteration = 0;
            iteration < MaxIterations && bestBound <= (knownCost - 1) * Scale && !budget.IsSpent;
            iteration++
        )
        {
            FindPaths();
            long bound = _cheapest[^1].Cost + _prizes.Sum();
            idleIterations = bound > bestBound ? 0 : idleIterations + 1;
            if (bound > bestBound)
            {
                bestBound = bound;
                _prizes.CopyTo(bestPrizes, 0);
            }
            else if (idleIterations % IdleIterationsPerDecay == 0)
            {
                stepFactor *= StepDecay;
            }

            Step(direction, stepFactor * ((knownCost * Scale) - bestBound), knownCost);
        }

        bestPrizes.CopyTo(_prizes, 0);
        FindPaths();
    }

    private void Step(double[] direction, double gain, long knownCost)
    {
        int[] counts = CountRuns();
        for (int job = 0; job < counts.Length; job++)
        {
            direction[job] = (Deflection * direction[job]) + 1 - counts[job];
        }

        double step = gain / Math.Max(1, direction.Sum(part => part * part));
        double largest = (double)knownCost * Scale;
        for (int job = 0; job < counts.Length; job++)
        {
            _prizes[job] = (long)Math.Clamp(_prizes[job] + (step * direction[job]), -largest, largest);
        }
    }

    private void FindPaths()
    {
        _cheapest[0] = new PathEnd(0, NoJob);
        for (int work = 1; work < costs.Length; work++)
        {
            long[] costsHere = costs[work];
            var cheapest = new PathEnd(Unreachable, NoJob);
            PathEnd runnerUp = cheapest;
            for (int job = 0; job < durations.Length; job++)
            {
                if (durations[job] > work)
                {
                    continue;
                }

                long cost = PathBefore(job, work).Cost + (costsHere[job] * Scale) - _prizes[job];
                if (cost < cheapest.Cost)
                {
                    runnerUp = cheapest;
                    cheapest = new PathEnd(cost, job);
                }
                else if (cost < runnerUp.Cost)
                {
                    runnerUp = new PathEnd(cost, job);
                }
            }

            _cheapest[work] = cheapest;
            _runnerUp[work] = runnerUp;
        }
    }

    private PathEnd PathBefore(int job, int work)
    {
        int start = work - durations[job];
        return _cheapest[start].Job == job ? _runnerUp[start] : _cheapest[start];
    }

    /// <summary>By job, how often it runs on the cheapest path.</summary>
    private int[] CountRuns()
    {
        var counts = new int[durations.Length];
        int work = costs.Length - 1;
        for (int job = _cheapest[work].Job; job != NoJob; )
        {
            counts[job]++;
            int earlier = PathBefore(job, work).Job;
            work -= durations[job];
            job = earlier;
        }

        return counts;
    }

    private readonly record struct PathEnd(long Cost, int Job);
}
