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
    private const int CycleDays = 15;
    private const int CycleDaysWithClockChanges = 400;

    private static readonly Comparer<OpenInterval> ByClosing = Comparer<OpenInterval>.Create(
        (first, second) => first.Closes.CompareTo(second.Closes)
    );

    private readonly Lock _gate = new();
    private readonly List<OpenInterval> _known = [];
    private readonly IEnumerator<OpenInterval> _coming;

    /// <summary>From this time on, the calendar only repeats itself.</summary>
    private readonly Rational _lastClosureEnd;

    /// <summary>The time in which every length of shift comes round.</summary>
    private readonly Rational _cycle;

    // What is known of the longest stretch, since most jobs ask about much the same lengths.
    private Rational _longestFitting;
    private Rational? _shortestUnfitting;

    private OpenHours(ShopCalendar calendar)
    {
        _coming = CalendarIntervals.Of(calendar).GetEnumerator();
        _lastClosureEnd = calendar.ClosedPeriods.Select(closed => calendar.TimeOf(closed.To)).Append(0).Max();
        int cycleDays = calendar.TimeZone is null ? CycleDays : CycleDaysWithClockChanges;
        _cycle = (Rational)TimeSpan.FromDays(cycleDays).Ticks / calendar.Unit.Ticks;
    }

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
        for (int index = FirstClosingFrom(from); ; index++)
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

    /// <summary>A time itself if the machine is then open, and otherwise the next at which it is.</summary>
    public Rational NextOpening(Rational time)
    {
        int index = FirstClosingFrom(time);
        return Rational.Max(time, this[this[index].Closes == time ? index + 1 : index].Opens);
    }

    /// <summary>
    /// The first time, from a given one on, at which so much work can be done without a pause. Null where there is
    /// none.
    /// </summary>
    public Rational? FirstFit(Rational from, Rational work)
    {
        Rational lastTry = Rational.Max(from, _lastClosureEnd) + _cycle;
        int index = FirstClosingFrom(from);
        Rational start = Rational.Max(from, this[index].Opens);
        while (this[index].Closes < start + work)
        {
            bool touchesNext = this[index + 1].Opens == this[index].Closes;
            index++;
            start = touchesNext ? start : this[index].Opens;
            if (start > lastTry)
            {
                return null;
            }
        }

        return start;
    }

    /// <summary>Whether so much work can ever be done without a pause.</summary>
    public bool HasStretchOf(Rational work)
    {
        lock (_gate)
        {
            if (work <= _longestFitting || work >= _shortestUnfitting)
            {
                return work <= _longestFitting;
            }

            if (FirstFit(_lastClosureEnd, work) is null)
            {
                _shortestUnfitting = work;
                return false;
            }

            _longestFitting = work;
            return true;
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

    private int FirstClosingFrom(Rational time)
    {
        lock (_gate)
        {
            while (_known.Count == 0 || _known[^1].Closes < time)
            {
                AddNext();
            }

            int index = _known.BinarySearch(new OpenInterval(time, time), ByClosing);
            return index >= 0 ? index : ~index;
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
