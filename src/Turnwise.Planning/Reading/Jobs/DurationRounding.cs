using System.Numerics;
using Turnwise.Formats;
using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>
/// Rounds quotients where they have no modest common denominator. The searches count in its parts, and with many
/// different rates those would pass 64 bits.
/// </summary>
internal static class DurationRounding
{
    private const long MaxDenominator = 1_000_000;

    public static void Apply(Job[] jobs, TimeUnit? unit, NoticeList notices)
    {
        if (HaveModestDenominator(jobs, unit?.Seconds ?? 1))
        {
            return;
        }

        long steps = unit?.Seconds ?? MaxDenominator;
        for (int index = 0; index < jobs.Length; index++)
        {
            Job job = jobs[index];
            if (job.Durations.Count > 0)
            {
                job = job with
                {
                    Durations = job.Durations.ToDictionary(own => own.Key, own => Round(own.Value, steps)),
                };
            }

            jobs[index] = job with { Duration = Round(job.Duration, steps) };
        }

        notices.Add(unit is null ? DurationPartMessages.RoundedToSixPlaces() : DurationPartMessages.RoundedToSeconds());
    }

    private static bool HaveModestDenominator(Job[] jobs, long scale)
    {
        BigInteger common = 1;
        foreach (Rational duration in jobs.SelectMany(job => job.Durations.Values.Append(job.Duration)))
        {
            BigInteger denominator = (duration * scale).Denominator;
            common *= denominator / BigInteger.GreatestCommonDivisor(common, denominator);
            if (common > MaxDenominator)
            {
                return false;
            }
        }

        return true;
    }

    private static Rational Round(Rational duration, long steps)
    {
        BigInteger nearest = (2 * steps * duration.Numerator + duration.Denominator) / (2 * duration.Denominator);
        return (Rational)nearest / steps;
    }
}
