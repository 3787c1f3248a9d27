using Turnwise.Problems.Calendars;

namespace Turnwise.Planning.Views;

/// <summary>When a machine works. Two views of one calendar are equal.</summary>
internal sealed record HoursView
{
    private readonly OpenHours? _hours;

    /// <param name="hours">Null where the machine never pauses.</param>
    public HoursView(OpenHours? hours) => _hours = hours;

    /// <summary>In order, from time zero to <paramref name="end"/>.</summary>
    public IEnumerable<Period> OpenUntil(Rational end) =>
        _hours?.Until(end).Select(open => new Period(open.Opens, open.Closes)) ?? [new Period(0, end)];

    /// <inheritdoc cref="OpenUntil"/>
    public IEnumerable<Period> ClosedUntil(Rational end)
    {
        Rational closedSince = 0;
        foreach (Period open in OpenUntil(end))
        {
            if (closedSince < open.From)
            {
                yield return new Period(closedSince, open.From);
            }

            closedSince = open.To;
        }

        if (closedSince < end)
        {
            yield return new Period(closedSince, end);
        }
    }
}
