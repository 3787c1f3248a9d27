using Turnwise.Cli;
using Turnwise.Cli.Terminals;

return Tool.Run(args, Terminal.OfProcess());
