using Turnwise.Numbers;
using Turnwise.Objectives;

namespace Turnwise.Search;

/// <summary>
/// Bisection on a goal's value, for any number of agents. A level allows each agent the cost that would reach it with
/// all others at their least. The lowest level whose bounds can be met is a lower bound for any goal, and the optimum
/// of one like max(A, 2*B, C), whose levels are boxes.
/// </summary>
internal static class LevelSearch<T>
    where T : struct, IInteger<T>
{
    /// <summary>The lowest level and its bounds; or, when time ran out, a lower level and the tightest bounds met so far.</summary>
    public static (Rational Level, T[] Bounds) Run(
        Instance<T> instance,
        Goal goal,
        T[] low,
        T[] high,
        Func<T[], bool> canMeet,
        SearchBudget budget
    )
    {
        Rational[] least = instance.Costs(low);
        Func<Rational, Rational>[] along =
        [
            .. Enumerable.Range(0, low.Length).Select(agent => goal.Along(least, agent)),
        ];
        Rational failed = goal.At(least),
            met = failed;
        T[] failing = Corner(low, high, value => value <= failed),
            meeting = high,
            untried = high;
        if (canMeet(failing))
        {
            return (failed, failing);
        }

        while (!budget.IsSpent)
        {
            int widest = Enumerable.Range(0, low.Length).MaxBy(agent => untried[agent] - failing[agent]);
            if (untried[widest] == failing[widest])
            {
                return (met, meeting);
            }

            Rational level = along[widest]
                (instance.Cost(widest, Integers.Middle(failing[widest] + T.One, untried[widest])));
            T[] corner = Corner(failing, untried, value => value <= level);
            if (canMeet(corner))
            {
                (met, meeting, untried) = (level, corner, Corner(failing, corner, value => value < level));
            }
            else
            {
                (failed, failing) = (level, corner);
            }
        }

        return (failed, meeting);

        T[] Corner(T[] from, T[] to, Func<Rational, bool> allows) =>
            [
                .. from.Select(
                    (floor, agent) =>
                        Integers.LastPassing(floor, to[agent], bound =>
                            allows(along[agent](instance.Cost(agent, bound)))
                        )
                ),
            ];
    }
}
