using Turnwise.Formats.Cells;
using Turnwise.OrTools;

namespace Turnwise.Planning.Settings;

/// <summary>How settings become <see cref="SolveOptions"/>, for the command line, the API and the page alike.</summary>
internal static class SolveOptionsBuilder
{
    // Some thirty years. Any more might not fit a TimeSpan.
    private const int MaxSeconds = 1_000_000_000;

    private static readonly Clock InSeconds = new(TimeUnit.Second, Calendar: null);

    public static SolveOptions Build(SettingValues settings) =>
        new()
        {
            Prover = new CpSat(),
            Method = settings.One(Setting.Method) == "reference" ? Method.Reference : Method.Fast,
            TimeLimit = TimeLimit(settings),
        };

    private static TimeSpan? TimeLimit(SettingValues settings)
    {
        if (settings.One(Setting.TimeLimit) is not { } text)
        {
            return null;
        }

        if (text == "none")
        {
            return Timeout.InfiniteTimeSpan;
        }

        if (!InSeconds.TryReadSetting(text, out Rational seconds) || seconds.Sign < 0)
        {
            throw settings.Refuse(Setting.TimeLimit, SettingMessages.NotATimeLimit(text));
        }

        return TimeSpan.FromSeconds((double)Rational.Min(seconds, MaxSeconds));
    }
}
