using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Planning.Views;

/// <summary>The sentences that sum up a result, and their parts.</summary>
internal static class SummaryMessages
{
    private const int MaxProgressDigits = 16;
    private const int MaxObjectiveLength = 60;
    private const int MaxCostLength = 30;

    public static Message ScheduleIsOptimal() => Message.Of($"Optimal schedule, proven");

    public static Message ScheduleIsNotProven() => Message.Of($"Feasible schedule, not proven best");

    public static Message NoScheduleExists() => Message.Of($"No schedule exists");

    public static Message NoScheduleInTime() => Message.Of($"Time ran out with no schedule");

    public static Message NoTradeOffInTime() => Message.Of($"Time ran out before a trade-off was found");

    public static Message FrontIsComplete(int points) => Message.Of($"{Count(points, "trade-off")}, proven complete");

    public static Message FrontIsIncomplete(int points) =>
        Message.Of($"{Count(points, "trade-off")} so far; the front is incomplete");

    public static Message OrderIsNondominated() => Message.Of($"This order keeps every rule, and nothing beats it");

    public static Message OrderKeepsRules() => Message.Of($"This order keeps every rule");

    public static Message OrderBreaksRules(int rules) => Message.Of($"This order breaks {Count(rules, "rule")}");

    public static Message StatusWithDoubts(Message status, int doubts) =>
        Message.Of($"{status}, but with {Count(doubts, "doubt")} about the input");

    public static Message AgentNoun() => Message.Of($"agent");

    public static Message AgentsNoun() => Message.Of($"agents");

    public static Message JobsOfAgents(int jobs, int agents) =>
        Message.Of($"{Count(jobs, "job")} of {AgentCount(agents)}");

    public static Message OrdersOfAgents(int orders, int steps, int agents) =>
        Message.Of($"{Count(orders, "order")} of {AgentCount(agents)}, in {Count(steps, "step")}");

    public static Message AgentCount(int agents) =>
        Message.Of($"{Number(agents)} {(agents == 1 ? AgentNoun() : AgentsNoun())}");

    public static Message OnMachines(int machines) => Message.Of($"on {Count(machines, "machine")}");

    public static Message MaintenanceByMachine() => Message.Of($"each with its own maintenance");

    public static Message MaintenanceInterval(string wear) => Message.Of($"maintenance every {wear}");

    public static Message MaintenanceByRunningTime(Rational every, string unit) =>
        MaintenanceInterval($"{every} {unit} of running time");

    public static Message StartingAt(DateTime start) => Message.Of($"starting {ShopCalendar.Write(start)}");

    public static Message StartingAtInZone(DateTime start, string zone) => Message.Of($"{StartingAt(start)} {zone}");

    public static Message CostsAreIn(string unit) => Message.Of($"costs in {unit}");

    public static Message FirstObjectiveValue(Rational value, Message name) =>
        Message.Of($"Objective {value}: {name}.");

    public static Message FurtherObjectiveValue(Rational value, Message name) => Message.Of($"Then {value}: {name}.");

    public static Message SumObjective() => Message.Of($"the sum of the {AgentsNoun()}' costs");

    public static Message FairObjective() => Message.Of($"the largest regret, from 0 to 1");

    public static Message FormulaObjective(Objective objective) =>
        Message.Of($"{Shorten(objective.ToString(), MaxObjectiveLength)}");

    public static Message OnlyValueIsProven() =>
        Message.Of($"That value is proven; the choice among equally good plans is not.");

    public static Message NothingBelowBound(Rational bound) => Message.Of($"Nothing is below the bound of {bound}.");

    public static Message NothingBelowBoundWithGap(Rational bound, Rational percent) =>
        Message.Of($"Nothing is below the bound of {bound}, a gap of {percent}%.");

    public static Message SummedMeasure(Cost cost) => Message.Of($"{cost.ToString().Replace('-', ' ')}");

    public static Message LargestMeasure(Cost cost) => Message.Of($"largest {Shorten(cost.ToString(), MaxCostLength)}");

    public static Message RaiseLimit(string agent, Rational? from, Rational to) =>
        Message.Of($"Raise the limit for {agent} from {from} to {to}");

    public static Message FirstPlanFound() => Message.Of($"a first plan found");

    public static Message BestSoFar(Rational best) =>
        Message.Of($"best so far {Shorten(best.ToString(), MaxProgressDigits)}");

    public static Message BestAndBoundSoFar(Rational best, Rational bound) =>
        Message.Of($"{BestSoFar(best)}, bound {Shorten(bound.ToString(), MaxProgressDigits)}");

    public static Message TradeOffsSoFar(long points) => Message.Of($"{Count(points, "trade-off")} so far");

    public static Message UsersOrderTitle() => Message.Of($"Your order");

    public static Message ListOrderTitle() => Message.Of($"List's order");

    public static Message ChartHasSample(int points) =>
        Message.Of($"The chart has an even sample of {Number(points)}.");

    public static Message SchedulesAreSample(int points) =>
        Message.Of($"Schedules are included for an even sample of {Number(points)}.");
}
