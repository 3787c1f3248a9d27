using System.Collections;
using System.Globalization;
using System.Reflection;

namespace Turnwise.Tests.Oracle;

/// <summary>Problems and schedules in full, for the message of a failed test.</summary>
internal static class CaseText
{
    public static string Of(Schedule schedule) => string.Join("\n", schedule.Select(entry => $"  {entry}"));

    public static string Of(Problem problem)
    {
        var plainProblem = new Problem(problem.Jobs) { Machines = problem.Machines };
        List<string> lines = [$"Problem: {Differences(problem, plainProblem)}"];
        foreach (ShopMachine machine in problem.Machines)
        {
            lines.Add($"Machine {machine.Name}: {Differences(machine, new ShopMachine(machine.Name))}");
        }

        foreach (Job job in problem.Jobs)
        {
            var plainJob = new Job(job.Id, agent: "", duration: -1) { Step = job.Step };
            lines.Add($"Job {job.Name}: {Differences(job, plainJob)}");
        }

        return string.Join("\n", lines);
    }

    private static string Differences<T>(T item, T plain)
    {
        IEnumerable<string> settings = typeof(T)
            .GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => Show(property.GetValue(item)) != Show(property.GetValue(plain)))
            .Select(property => $"{property.Name} = {Show(property.GetValue(item))}");
        return string.Join("; ", settings);
    }

    private static string Show(object value) =>
        value switch
        {
            null => "none",
            string text => $"\"{text}\"",
            Rational number when number.Denominator % 3 == 0 => $"{number.Numerator}/{number.Denominator}",
            DateTime date => date.ToString("ddd yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
            ValueTuple<DateTime, DateTime> closure => $"{Show(closure.Item1)} to {Show(closure.Item2)}",
            ShopCalendar calendar =>
                $"from {Show(calendar.Start)}, shifts {Show(calendar.Shifts)}, closed {Show(calendar.Closed)}",
            IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Show))}]",
            _ => value.ToString(),
        };
}
