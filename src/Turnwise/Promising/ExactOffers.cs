using Turnwise.Numbers;
using Turnwise.Results;
using Turnwise.Scaled;

namespace Turnwise.Promising;

/// <summary>Answers for terms that suit the exact method, each with one pass of Lawler's rule.</summary>
internal sealed class ExactOffers<T>
    where T : struct, IInteger<T>
{
    private readonly ScaledProblem<T> _problem;
    private readonly PromisedOrder _order;

    /// <summary>By machine, its jobs as the baseline has them, and then any of the order's steps.</summary>
    private readonly int[][] _preferred;
    private readonly int[] _rankOfJob;

    public ExactOffers(ScaledProblem<T> problem, PromisedOrder order, Baseline? baseline)
    {
        _problem = problem;
        _order = order;
        _preferred = problem.ModesByMachine;
        if (baseline is not null)
        {
            _preferred = [.. baseline.Plan.Sequences];
            _preferred[OrderMachine] = [.. _preferred[OrderMachine], .. order.Steps];
        }

        _rankOfJob = new int[problem.JobCount];
        foreach (int[] sequence in _preferred)
        {
            for (int rank = 0; rank < sequence.Length; rank++)
            {
                _rankOfJob[sequence[rank]] = rank;
            }
        }
    }

    /// <summary>Under the exact method all of an order's steps are on one machine.</summary>
    private int OrderMachine => _problem.Modes[_order.LastStep].Machine;

    /// <summary>The order's earliest end, provided that the terms can be kept.</summary>
    public Rational FindEarliestEnd(ScaledTerms<T> terms) =>
        _problem.Time(SequencerOf(OrderMachine, terms).FindEarliestEnd());

    /// <summary>A plan close to the baseline with no order late for nothing. Null where none keeps the terms.</summary>
    public Plan? BuildPlan(ScaledTerms<T> terms)
    {
        var sequences = new int[_preferred.Length][];
        for (int machine = 0; machine < sequences.Length; machine++)
        {
            int[]? sequence = _preferred[machine].Length == 0 ? [] : SequencerOf(machine, terms).Build();
            if (sequence is null)
            {
                return null;
            }

            sequences[machine] = sequence;
        }

        return new Plan(sequences);
    }

    private SteadySequencer<T> SequencerOf(int machine, ScaledTerms<T> terms) =>
        new(_problem, _order, terms, _preferred[machine], _rankOfJob);
}
