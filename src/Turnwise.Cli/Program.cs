using Turnwise.Cli;

Warmup.Start();
return Tool.Run(args, Terminal.OfProcess());
