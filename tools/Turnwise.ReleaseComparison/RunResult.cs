namespace Turnwise.ReleaseComparison;

/// <summary>What one build gave for one case.</summary>
/// <param name="ExitStatus">Null where the program had to be stopped.</param>
/// <param name="Output">Its standard output.</param>
/// <param name="Error">Its standard error.</param>
internal sealed record RunResult(int? ExitStatus, string Output, string Error)
{
    public const int Done = 0;
    public const int NoSchedule = 1;
    public const int BadInput = 2;

    public string Ending => ExitStatus is { } status ? $"exit status {status}" : "no end";
}
