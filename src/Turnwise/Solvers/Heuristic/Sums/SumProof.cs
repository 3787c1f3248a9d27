using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Scaled;

namespace Turnwise.Solvers.Heuristic;

/// <summary>What a dynamic programme found on one machine.</summary>
/// <param name="IsFinished">False where it gave up.</param>
/// <param name="Better">The best order of the jobs that are not pinned, if it beats the known one.</param>
internal readonly record struct SequenceOutcome(bool IsFinished, int[]? Better = null);

/// <summary>
/// The optimum of a linear goal where summed costs are all that makes a problem hard. Each machine is then solved
/// alone, by dynamic programming. Deadlines, limits and links are left out, so the plan may break them, but its value
/// is a true lower bound.
/// </summary>
internal sealed record SumProof<T>(Plan Plan, Rational Bound)
    where T : struct, IInteger<T>
{
    /// <summary>Null for any other problem, and where some machine is beyond the methods or the time.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="goal">The goal.</param>
    /// <param name="known">A good plan, whose costs cut the searches short.</param>
    /// <param name="budget">The time for it.</param>
    public static SumProof<T>? Find(ScaledProblem<T> problem, Goal goal, Plan known, SearchBudget budget)
    {
        bool isCovered =
            problem.Resolved.HardFeatures is [HardFeature.SummedCosts] && goal.UsedAgents.All(problem.IsSummed);
        if (!isCovered || LinearGoal<T>.Of(problem, goal) is not { } linear)
        {
            return null;
        }

        int[][] sequences = [.. known.Sequences];
        long steps = 0;
        for (int machine = 0; machine < sequences.Length; machine++)
        {
            var sum = new MachineSum<T>(problem, linear, machine);
            long stepsToBeat = sum.StepsOf(sequences[machine]) - sum.StepsOf(sum.Pinned);
            SequenceOutcome outcome = Solve(problem, sum, stepsToBeat, budget);
            if (!outcome.IsFinished)
            {
                return null;
            }

            sequences[machine] = outcome.Better is null ? sequences[machine] : [.. sum.Pinned, .. outcome.Better];
            steps += sum.StepsOf(sequences[machine]);
        }

        return new SumProof<T>(new Plan(sequences), linear.ValueOf(steps));
    }

    private static SequenceOutcome Solve(
        ScaledProblem<T> problem,
        MachineSum<T> sum,
        long stepsToBeat,
        SearchBudget budget
    )
    {
        if (stepsToBeat == 0)
        {
            return new SequenceOutcome(IsFinished: true);
        }

        if (sum.Jobs.All(job => !problem.HasCost[job] || problem.Resolved.CostOf(job).Shape == CostShape.UnitPenalty))
        {
            return new LateJobsProgramme<T>(problem, sum).Solve(stepsToBeat, budget);
        }

        return SubsetProgramme<T>.Covers(sum) ? new SubsetProgramme<T>(sum).Solve(stepsToBeat, budget) : default;
    }
}
