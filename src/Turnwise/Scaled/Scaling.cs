using Turnwise.Formulas;
using Turnwise.Problems;
using Turnwise.Problems.Calendars;

namespace Turnwise.Scaled;

/// <summary>
/// The factors that make every time and cost of a problem a whole number, and how large those numbers can get.
/// </summary>
internal sealed class Scaling
{
    // A few bits are kept spare, for the sums and differences of two values.
    private static readonly double Largest64BitValue = Math.ScaleB(1, 60);
    private static readonly double Largest128BitValue = Math.ScaleB(1, 124);

    private readonly ResolvedProblem _problem;
    private readonly Piece[][] _pieces;

    /// <exception cref="InvalidProblemException">A cost formula falls.</exception>
    public Scaling(ResolvedProblem problem, int maxThreads = 1, CancellationToken token = default)
    {
        _problem = problem;
        TicksPerUnit = FindTicksPerUnit(problem);
        HorizonTicks = problem.Horizon * TicksPerUnit;
        _pieces = new FormulaExpansion(problem, TicksPerUnit).ExpandAll(maxThreads, token);

        double horizon = (double)problem.Horizon;
        double longestTime = Math.Max(horizon, problem.Machines.Max(LongestPause));
        AgentScale[] agents = [.. problem.AgentCosts.Select(_ => new AgentScale())];
        for (int job = 0; job < problem.Jobs.Length; job++)
        {
            double reach = horizon + Math.Abs((double)problem.Jobs[job].Due.GetValueOrDefault());
            longestTime = Math.Max(longestTime, reach);
            if (problem.HasCost(job))
            {
                Include(job, reach, agents[problem.Agents.OfJob[job]]);
            }
        }

        CostScales = [.. agents.Select(agent => agent.HasLinearCost ? agent.Factor * TicksPerUnit : agent.Factor)];
        LargestValue = Math.Max(longestTime, LongestTimeOfBadPlan(problem)) * (double)TicksPerUnit;

        // A measure may add up a time for each job.
        LargestValue *= problem.HasSecondStage ? problem.Jobs.Length : 1;
        for (int agent = 0; agent < agents.Length; agent++)
        {
            LargestValue = Math.Max(LargestValue, agents[agent].LargestCost * (double)CostScales[agent]);
        }
    }

    public Rational TicksPerUnit { get; }

    /// <inheritdoc cref="ResolvedProblem.Horizon"/>
    public Rational Horizon => _problem.Horizon;

    public Rational HorizonTicks { get; }

    /// <summary>What each agent's costs are multiplied by.</summary>
    public Rational[] CostScales { get; }

    /// <summary>
    /// About the largest scaled number, intermediate results included. Infinite or not a number past the range of a
    /// double.
    /// </summary>
    public double LargestValue { get; }

    public bool FitsInt64 => LargestValue < Largest64BitValue;

    public bool FitsInt128 => LargestValue < Largest128BitValue;

    /// <summary>The formula of a job that has one, unscaled, over ticks.</summary>
    public Piece[] PiecesOf(int job) => _pieces[job];

    private static double LongestPause(ResolvedMachine machine) =>
        (double)machine.StopLength + (double)(machine.Changeovers?.Default ?? 0);

    /// <summary>
    /// A search may meet plans that pass the horizon, and a pool's working time runs as many times as fast as it has
    /// machines.
    /// </summary>
    private static double LongestTimeOfBadPlan(ResolvedProblem problem)
    {
        if (!problem.IsHard)
        {
            return 0;
        }

        double time = problem.Jobs.Sum(job => (double)job.Wait);
        foreach (ResolvedMachine machine in problem.Machines)
        {
            double stops = machine.Policy.MostStops(machine.TotalWear, machine.Demand.Jobs);
            time += (double)problem.Horizon + (double)machine.Demand.Time;
            time += (stops * (double)machine.StopLength) + (machine.Demand.Jobs * (double)machine.LongestChangeover);
        }

        return time;
    }

    private static Rational FindTicksPerUnit(ResolvedProblem problem)
    {
        Rational scale = problem.Modes.FindDurationScale();
        foreach (Job job in problem.Jobs)
        {
            scale = job.Due.GetValueOrDefault().ScaleToInteger(scale);
            if (problem.Stated.List.HasTimeRules)
            {
                scale = job.Release.GetValueOrDefault().ScaleToInteger(scale);
                scale = job.FixedStart.GetValueOrDefault().ScaleToInteger(scale);
                scale = job.Wait.ScaleToInteger(scale);
            }
        }

        foreach (Rational time in TimesOfMachines(problem))
        {
            scale = time.ScaleToInteger(scale);
        }

        return scale;
    }

    private static IEnumerable<Rational> TimesOfMachines(ResolvedProblem problem)
    {
        yield return problem.Horizon;
        foreach (ResolvedMachine machine in problem.Machines)
        {
            yield return machine.StopLength;
        }

        IEnumerable<ResolvedMachine> changing = problem.Machines.Where(machine => machine.FamilyMatters);
        foreach (
            ChangeoverTimes times in changing
                .Select(machine => machine.Changeovers)
                .OfType<ChangeoverTimes>()
                .Distinct()
        )
        {
            foreach (Rational time in times.ListedTimes.Append(times.Default))
            {
                yield return time;
            }
        }

        foreach (OpenInterval interval in problem.DistinctHours.SelectMany(hours => hours.Until(problem.Horizon)))
        {
            yield return interval.Opens;
            yield return interval.Closes;
        }
    }

    /// <summary>Widens an agent's scale for one of its jobs.</summary>
    /// <param name="index">The job.</param>
    /// <param name="reach">The most that the job's end can differ from its due date.</param>
    /// <param name="scale">Its agent's scale.</param>
    private void Include(int index, double reach, AgentScale scale)
    {
        Job job = _problem.Jobs[index];
        Cost cost = _problem.CostOf(index);
        double largest;
        switch (cost.Shape)
        {
            case CostShape.Custom:
                scale.Factor = cost.Step.ScaleToInteger(scale.Factor);
                Rational earliest = _problem.Modes.ShortestOf(index).Duration;
                largest = Math.Abs((double)cost.At(job, earliest)) + Math.Abs((double)cost.At(job, Horizon));
                break;
            case CostShape.Formula:
                largest = IncludeFormula(_pieces[index], scale);
                break;
            default:
                scale.Factor = job.Weight.ScaleToInteger(scale.Factor);
                scale.HasLinearCost |= cost.IsLinear;
                largest = (double)job.Weight * (reach + 1);
                break;
        }

        bool isSummed = _problem.AgentCosts[_problem.Agents.OfJob[index]].IsSummed;
        scale.LargestCost = isSummed ? scale.LargestCost + largest : Math.Max(scale.LargestCost, largest);
    }

    /// <summary>Returns the largest value that Horner's rule can meet in any piece.</summary>
    private double IncludeFormula(Piece[] pieces, AgentScale scale)
    {
        double lastTick = (double)HorizonTicks + 1;
        double largest = 0;
        foreach (Piece piece in pieces)
        {
            double value = 0;
            for (int power = piece.Polynomial.Length - 1; power >= 0; power--)
            {
                scale.Factor = piece.Polynomial[power].ScaleToInteger(scale.Factor);
                value = (value * lastTick) + Math.Abs((double)piece.Polynomial[power]);
            }

            largest = Math.Max(largest, value);
        }

        return largest;
    }

    private sealed class AgentScale
    {
        /// <summary>Makes the weights, the steps and the formulas' coefficients whole.</summary>
        public Rational Factor { get; set; } = 1;

        /// <summary>A linear cost grows by a weight in each unit of time, so its scale includes the ticks.</summary>
        public bool HasLinearCost { get; set; }

        /// <summary>Unscaled.</summary>
        public double LargestCost { get; set; }
    }
}
