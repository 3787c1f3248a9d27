namespace Turnwise.Promising;

/// <summary>
/// How far a plan is from what a planner would accept, by rank. Making one order less late and none later always lowers
/// it. Floating point will do, since it only chooses among plans that keep the same terms.
/// </summary>
/// <param name="Harm">The sum of the times by which orders are late, and later than in the baseline.</param>
/// <param name="Tardiness">The sum of the times by which orders are late.</param>
/// <param name="Distance">Spearman's footrule from the baseline, with a penalty for each change of machine.</param>
internal readonly record struct Disturbance(double Harm, double Tardiness, long Distance)
{
    public bool IsLessThan(Disturbance other) =>
        (Harm, Tardiness, Distance).CompareTo((other.Harm, other.Tardiness, other.Distance)) < 0;
}
