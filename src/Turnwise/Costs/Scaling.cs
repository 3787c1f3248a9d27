using Turnwise.Formulas;
using Turnwise.Messages;

namespace Turnwise.Costs;

/// <summary>
/// The factors that make every time and cost of a problem a whole number, and how large those numbers can get.
/// Formulas are expanded here, and refused if they fall.
/// </summary>
internal sealed class Scaling
{
    private const int JobsPerThread = 2000,
        MaxFormulaDigits = 2000;
    private readonly ResolvedProblem _model;

    public Scaling(ResolvedProblem model, SearchBudget budget)
    {
        _model = model;
        TicksPerUnit = TimeScale(model);
        Horizon = model.Horizon * TicksPerUnit;
        if (
            Array.Exists(model.AgentCosts, cost => cost.Formula is not null)
            || (model.Problem.List.HasRules && Array.Exists(model.Jobs, job => job.Cost?.Formula is not null))
        )
        {
            Pieces = ExpandFormulas(budget);
        }

        CostScales = new Rational[model.Agents.Count];
        Array.Fill(CostScales, 1, 0, CostScales.Length);
        var perTick = new bool[CostScales.Length];
        var sizes = new double[CostScales.Length];
        double horizon = (double)model.Horizon,
            times = horizon;
        for (int j = 0; j < model.Jobs.Length; j++)
        {
            (Job job, Cost cost, int agent) = (model.Jobs[j], model.CostOf(j), model.Agents.Of[j]);
            double reach = horizon + Math.Abs((double)job.Due.GetValueOrDefault());
            times = Math.Max(times, reach);
            if (cost.Counts(job))
            {
                perTick[agent] |= cost.Shape <= CostShape.Completion;
                double size = Widen(j, cost, reach, ref CostScales[agent]);
                sizes[agent] = model.AgentCosts[agent].IsSummed ? sizes[agent] + size : Math.Max(sizes[agent], size);
            }
        }

        Largest =
            Math.Max(times, (double)model.Wear.Length + (double)(model.Families?.Default ?? 0)) * (double)TicksPerUnit;
        for (int agent = 0; agent < sizes.Length; agent++)
        {
            CostScales[agent] *= perTick[agent] ? TicksPerUnit : 1;
            Largest = Math.Max(Largest, sizes[agent] * (double)CostScales[agent]);
        }
    }

    public Rational TicksPerUnit { get; }

    /// <summary>In clock ticks.</summary>
    public Rational Horizon { get; }

    /// <summary>What each agent's costs are multiplied by.</summary>
    public Rational[] CostScales { get; }

    /// <summary>The formula of each job that has one, unscaled, over ticks.</summary>
    public Piece[]?[]? Pieces { get; }

    /// <summary>About the largest scaled number, intermediate results included. Infinite or not a number past the range of a double.</summary>
    public double Largest { get; }

    private static Rational TimeScale(ResolvedProblem model)
    {
        Rational scale = model.Wear.Length.ScaleToInteger(1);
        foreach (Job job in model.Jobs)
        {
            scale = job
                .Release.GetValueOrDefault()
                .ScaleToInteger(job.Due.GetValueOrDefault().ScaleToInteger(job.Duration.ScaleToInteger(scale)));
        }

        if (model.Families is { } families)
        {
            scale = families
                .Listed.Values.Append(families.Default)
                .Aggregate(scale, (sofar, time) => time.ScaleToInteger(sofar));
        }

        for (int i = 0; i < model.Hours?.Opens.Count; i++)
        {
            scale = model.Hours.Closes[i].ScaleToInteger(model.Hours.Opens[i].ScaleToInteger(scale));
        }

        return scale;
    }

    /// <summary>Widens the scale for one job, and returns the size of its unscaled cost.</summary>
    private double Widen(int j, Cost cost, double reach, ref Rational scale)
    {
        Job job = _model.Jobs[j];
        if (cost.Shape == CostShape.Custom)
        {
            scale = cost.Step.ScaleToInteger(scale);
            return Math.Abs((double)cost.At(job, job.Duration)) + Math.Abs((double)cost.At(job, _model.Horizon));
        }

        if (cost.Shape != CostShape.Formula)
        {
            scale = job.Weight.ScaleToInteger(scale);
            return (double)job.Weight * (reach + 1);
        }

        double size = 0,
            ticks = (double)Horizon + 1;
        foreach (Piece piece in Pieces![j]!)
        {
            double sum = 0;
            for (int i = piece.Polynomial.Length - 1; i >= 0; i--)
            {
                scale = piece.Polynomial[i].ScaleToInteger(scale);
                sum = (sum * ticks) + Math.Abs((double)piece.Polynomial[i]);
            }

            size = Math.Max(size, sum);
        }

        return size;
    }

    private Piece[]?[] ExpandFormulas(SearchBudget budget)
    {
        var pieces = new Piece[]?[_model.Jobs.Length];
        int threads = Math.Clamp(pieces.Length / JobsPerThread, 1, budget.Threads);
        Rational tick = 1 / TicksPerUnit;

        // Each thread takes one run of jobs, so the first fault thrown is that of the first bad job.
        SearchBudget.Together(threads, thread =>
        {
            for (
                int j = (int)((long)pieces.Length * thread / threads);
                j < (long)pieces.Length * (thread + 1) / threads;
                j++
            )
            {
                budget.ThrowIfCancelled();
                (Job job, Cost cost) = (_model.Jobs[j], _model.CostOf(j));
                if (cost.Formula is { } formula && cost.Counts(job))
                {
                    RequireSize(j, formula);
                    var range = new Piecewise(
                        job.Duration * TicksPerUnit,
                        Horizon,
                        tick,
                        [0, Cost.Variable(job, 1), Cost.Variable(job, 2), Cost.Variable(job, 3)]
                    );
                    if (range.FirstFall(pieces[j] = range.Expand(formula)) is { } fall)
                    {
                        throw Falls(j, fall * tick, (fall + 1) * tick);
                    }
                }
            }
        });
        return pieces;
    }

    /// <summary>Powers of numbers with thousands of digits would take hours.</summary>
    private void RequireSize(int j, Expression formula)
    {
        Job job = _model.Jobs[j];
        double digits = Math.Max(
            Math.Max(Digits(Horizon), Digits(TicksPerUnit)),
            Math.Max(Digits(job.Weight), Digits(job.Due.GetValueOrDefault()))
        );
        if (digits > 0 && digits * formula.Degree > MaxFormulaDigits)
        {
            throw new InvalidProblemException(
                $"With this list's numbers, the cost {Phrases.Quote(_model.CostOf(j).ToString())} passes {Phrases.Number(MaxFormulaDigits)} digits, which is the limit.",
                job.Cost is null ? null : j,
                nameof(Job.Cost)
            );
        }

        static double Digits(Rational number) =>
            number.IsLong(out _)
                ? 0
                : System.Numerics.BigInteger.Log10(
                    System.Numerics.BigInteger.Abs(number.Numerator) + number.Denominator
                );
    }

    private InvalidProblemException Falls(int j, Rational from, Rational to)
    {
        (Job job, Cost cost) = (_model.Jobs[j], _model.CostOf(j));
        return new(
            $"The cost {Phrases.Quote(cost.ToString())} of job {Phrases.Quote(job.Id)} falls from {cost.At(job, from)} to {cost.At(job, to)} as C grows from {from} to {to}. "
                + $"A cost must never fall as a job ends later{(cost.UsesDue ? "; to count only the time past the due date, write max(0,C-d) for C-d" : "")}.",
            job.Cost is null ? null : j,
            nameof(Job.Cost)
        );
    }
}
