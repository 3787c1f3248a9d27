namespace Turnwise.Cli.Commands;

/// <summary>The exit statuses, which scripts rely on.</summary>
internal static class ExitStatus
{
    public const int Done = 0;
    public const int NoSchedule = 1;
    public const int BadInput = 2;
    public const int OutOfTime = 3;

    /// <summary>EX_SOFTWARE of sysexits.h.</summary>
    public const int Fault = 70;

    public static int Of(Status status) =>
        status switch
        {
            Status.Infeasible => NoSchedule,
            Status.Unknown => OutOfTime,
            _ => Done,
        };
}
