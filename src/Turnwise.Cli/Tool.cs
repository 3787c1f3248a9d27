using Turnwise.Formats;
using Turnwise.Messages;

namespace Turnwise.Cli;

/// <summary>The exit statuses, which scripts rely on.</summary>
internal static class Exit
{
    public const int Done = 0,
        NoSchedule = 1,
        BadInput = 2,
        OutOfTime = 3,
        Fault = 70;
}

/// <summary>The <c>turnwise</c> command: picks the subcommand, and turns every failure into a message and an exit status.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            Command[] commands =
            [
                new PlanCommand(Work.Solve, "solve", "Find the best schedule for the joint objective."),
                new PlanCommand(
                    Work.Front,
                    "front",
                    "List every trade-off at which no agent can gain unless another loses."
                ),
                new PlanCommand(Work.Check, "check", "Score an order of the jobs, and say what beats it."),
                new ServeCommand(),
            ];
            Command Named(string name) =>
                Array.Find(commands, command => command.Name == name)
                ?? throw new InputException(
                    $"There is no command {Phrases.Quote(name)}.{Phrases.Suggest(name, Array.ConvertAll(commands, command => command.Name))}\nSee turnwise --help."
                );

            return args switch
            {
                [] or ["--help" or "-h" or "-?" or "help"] => Help.Show(commands, terminal),
                ["--version"] => Help.ShowVersion(terminal),
                ["help" or "--help", var name] => Help.Show(Named(name), terminal),
                _ when Array.Exists(args, arg => arg is "--help" or "-h" or "-?") => Help.Show(
                    Named(args[0]),
                    terminal
                ),
                _ => Named(args[0]).Run(new Arguments(Named(args[0]), args[1..]), terminal),
            };
        }
        catch (InputException fault)
        {
            terminal.Tell($"turnwise: {fault.Message}");
            return Exit.BadInput;
        }
        catch (Exception fault) when (fault is OutOfMemoryException or IOException)
        {
            terminal.Tell(
                fault is IOException
                    ? $"turnwise: cannot write the result: {fault.Message}."
                    : "turnwise: there is not enough memory for this list. Use fewer rows, or a computer with more."
            );
            return Exit.BadInput;
        }
        catch (Exception fault)
        {
            terminal.Tell(
                $"turnwise: a fault in Turnwise itself stopped the work. Please report it with the input. ({fault.GetType().Name}: {fault.Message})"
            );
            return Exit.Fault;
        }
    }
}
