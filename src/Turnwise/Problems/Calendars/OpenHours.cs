namespace Turnwise.Problems.Calendars;

/// <summary>A stretch of clock time in which a machine works without a pause.</summary>
internal readonly record struct OpenInterval(Rational Opens, Rational Closes);

/// <summary>
/// A calendar's open intervals from time zero on, in order. They are worked out as far as someone asks for them. Safe
/// to share between threads.
/// </summary>
internal sealed class OpenHours
{
    private const int MaxIntervals = 5_000_000;

    private readonly Lock _gate = new();
    private readonly List<OpenInterval> _known = [];
    private readonly IEnumerator<OpenInterval> _coming;

    private OpenHours(ShopCalendar calendar) => _coming = CalendarIntervals.Of(calendar).GetEnumerator();

    /// <exception cref="InvalidProblemException">
    /// The interval lies past the last year, or past the limit on their number.
    /// </exception>
    public OpenInterval this[int index]
    {
        get
        {
            lock (_gate)
            {
                while (_known.Count <= index)
                {
                    AddNext();
                }

                return _known[index];
            }
        }
    }

    /// <summary>Null where the machine never pauses.</summary>
    public static OpenHours? Of(ShopCalendar? calendar)
    {
        bool pauses = calendar is not null && (calendar.Week.Length > 0 || calendar.Closed.Count > 0);
        return calendar is not null && pauses ? new OpenHours(calendar) : null;
    }

    public static InvalidProblemException PastLastYear() =>
        new(MachineMessages.PlanPastLastYear(), field: nameof(ShopCalendar.Unit));

    /// <summary>
    /// When so much work is done if it starts at the first open moment from <paramref name="from"/> on.
    /// </summary>
    public Rational EndOfWork(Rational from, Rational work)
    {
        for (int index = 0; ; index++)
        {
            OpenInterval interval = this[index];
            Rational start = Rational.Max(interval.Opens, from);
            Rational available = interval.Closes - start;
            if (available >= work)
            {
                return start + work;
            }

            work -= Rational.Max(0, available);
        }
    }

    /// <summary>The intervals that open by a time, with the last one cut off there.</summary>
    public IEnumerable<OpenInterval> Until(Rational time)
    {
        for (int index = 0; this[index].Opens <= time; index++)
        {
            OpenInterval interval = this[index];
            if (interval.Closes >= time)
            {
                yield return interval with
                {
                    Closes = time,
                };
                yield break;
            }

            yield return interval;
        }
    }

    private void AddNext()
    {
        if (_known.Count > MaxIntervals)
        {
            var tooMany = MachineMessages.TooManyShifts(MaxIntervals);
            throw new InvalidProblemException(tooMany, field: nameof(ShopCalendar.Shifts));
        }

        if (!_coming.MoveNext())
        {
            throw PastLastYear();
        }

        _known.Add(_coming.Current);
    }
}
