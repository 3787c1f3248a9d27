using System.Numerics;
using Turnwise.Formulas;
using Turnwise.Messages;
using Turnwise.Problems;

namespace Turnwise.Scaled;

/// <summary>Expands each job's cost formula into polynomial pieces over ticks, and refuses one that falls.</summary>
internal sealed class FormulaExpansion(ResolvedProblem problem, Rational ticksPerUnit)
{
    private const int JobsPerThread = 2000;

    // Powers of numbers with more digits would take hours.
    private const int MaxDigits = 2000;

    private readonly Rational _tick = 1 / ticksPerUnit;
    private readonly Rational _horizonTicks = problem.Horizon * ticksPerUnit;

    /// <summary>The unscaled pieces by job, none for a job without a formula. Empty where no job has one.</summary>
    public Piece[][] ExpandAll(int maxThreads, CancellationToken token)
    {
        if (!HasFormulas())
        {
            return [];
        }

        var pieces = new Piece[problem.Jobs.Length][];
        int threads = Math.Clamp(pieces.Length / JobsPerThread, 1, maxThreads);

        // Each thread takes one run of jobs, so the first fault thrown is that of the first bad job.
        Threads.Run(threads, thread =>
        {
            int first = (int)((long)pieces.Length * thread / threads);
            int end = (int)((long)pieces.Length * (thread + 1) / threads);
            for (int job = first; job < end; job++)
            {
                token.ThrowIfCancellationRequested();
                pieces[job] = Expand(job);
            }
        });
        return pieces;
    }

    /// <summary>Zero for a number that fits in 64 bits, which no allowed degree takes far past the limit.</summary>
    private static double DigitsOf(Rational number) =>
        number.IsLong(out _) ? 0 : BigInteger.Log10(BigInteger.Abs(number.Numerator) + number.Denominator);

    private bool HasFormulas() =>
        problem.AgentCosts.Any(cost => cost.Formula is not null)
        || (problem.Stated.List.HasOwnCosts && problem.Jobs.Any(job => job.Cost?.Formula is not null));

    private Piece[] Expand(int index)
    {
        Job job = problem.Jobs[index];
        Cost cost = problem.CostOf(index);
        if (cost.Formula is not { } formula || !problem.HasCost(index))
        {
            return [];
        }

        if (LargestDigits(job) * formula.Degree > MaxDigits)
        {
            throw Refuse(index, CostMessages.CostHasTooManyDigits(cost, MaxDigits));
        }

        ReadOnlySpan<Rational> variables = [0, job.Duration, job.Due.GetValueOrDefault(), job.Weight];
        Rational earliest = problem.Modes.ShortestOf(index).Duration;
        var range = new Piecewise(earliest * ticksPerUnit, _horizonTicks, _tick, variables);
        Piece[] pieces = range.Expand(formula);
        if (range.FirstFall(pieces) is { } fall)
        {
            Rational from = fall * _tick;
            Rational to = from + _tick;
            var before = new CostAtTime(cost.At(job, from), from);
            var after = new CostAtTime(cost.At(job, to), to);
            throw Refuse(index, CostMessages.CostFalls(job.Name, cost, before, after));
        }

        return pieces;
    }

    private double LargestDigits(Job job)
    {
        double ofTimes = Math.Max(DigitsOf(_horizonTicks), DigitsOf(ticksPerUnit));
        double ofJob = Math.Max(DigitsOf(job.Weight), DigitsOf(job.Due.GetValueOrDefault()));
        return Math.Max(ofTimes, ofJob);
    }

    /// <summary>Blames the job where the cost is its own, and otherwise the setting.</summary>
    private InvalidProblemException Refuse(int job, Message reason) =>
        new(reason, problem.Jobs[job].Cost is null ? null : job, nameof(Job.Cost));
}
