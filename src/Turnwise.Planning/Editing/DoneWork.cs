using Turnwise.Planning.Reading.Previous;
using Turnwise.Problems;

namespace Turnwise.Planning.Editing;

/// <summary>A job that is marked done has worn its machine, and has left it set up for its family.</summary>
internal static class DoneWork
{
    /// <param name="problem">One that still has the jobs.</param>
    /// <param name="edits">In the order in which they were made.</param>
    public static Problem Count(Problem problem, IEnumerable<JobEdit> edits)
    {
        ILookup<string?, string> doneOn = edits
            .Where(edit => edit is { IsDone: true, DoneOn: not null } && problem.List.Places.ContainsKey(edit.Job))
            .ToLookup(edit => edit.DoneOn, edit => edit.Job);
        if (doneOn.Count == 0)
        {
            return problem;
        }

        var resolved = new ResolvedProblem(problem);
        Dictionary<string, MachineState> states = [];
        foreach ((int number, MachineSettings machine) in resolved.MachineList.Settings.Index())
        {
            string name = machine.Name ?? "";
            states[name] = StateAfter(doneOn[name].Select(job => AsWritten(resolved, job, number)), machine);
        }

        Problem unworn = problem with { MachineStarts = new Dictionary<string, MachineStart>() };
        return new Handover(problem.Previous, states).ApplyTo(unworn);
    }

    private static MachineState StateAfter(IEnumerable<WrittenJob> jobs, MachineSettings machine)
    {
        Rational wear = machine.SinceMaintenance * (machine.Count == WearCount.Time ? machine.WearUnit : 1);
        var replay = new MachineReplay(machine, new MachineState(wear, machine.CurrentFamily));
        foreach (WrittenJob job in jobs)
        {
            replay.Finish(job);
        }

        return new MachineState(
            Wear: machine.CountsWear ? replay.Wear : null,
            Family: machine.IsAboutFamilies ? replay.Family : null
        );
    }

    private static WrittenJob AsWritten(ResolvedProblem problem, string name, int machine)
    {
        int index = problem.Stated.List.Places[name];
        Job job = problem.Jobs[index];
        var wear = new JobWear(job.Family ?? "", job.Quantity, problem.Modes.DurationOn(index, machine));
        return new WrittenJob(name, job.Id) { Wear = wear };
    }
}
