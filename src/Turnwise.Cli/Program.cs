using Turnwise.Cli;

return Tool.Run(args, Terminal.OfProcess());
