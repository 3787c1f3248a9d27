using Turnwise.Problems.Calendars;

namespace Turnwise.Checking;

/// <summary>
/// The time on one machine as the checker walks it. Work pauses outside the open intervals, and resumes.
/// </summary>
/// <remarks>A struct, so that a copy can look ahead without moving the original.</remarks>
internal struct MachineClock(OpenHours? hours)
{
    private int _intervalIndex;
    private OpenInterval _interval = hours?[0] ?? default;

    public Rational Now { get; private set; }

    public void WaitUntil(Rational time) => Now = Rational.Max(Now, time);

    /// <summary>Waits for working hours, unless there is no work to do, and gives the time.</summary>
    public Rational Begin(Rational work)
    {
        if (hours is null || work.IsZero)
        {
            return Now;
        }

        while (_interval.Closes <= Now)
        {
            _intervalIndex++;
            _interval = hours[_intervalIndex];
        }

        WaitUntil(_interval.Opens);
        return Now;
    }

    /// <summary>
    /// Waits until so much work can be done without a pause, and gives the time. Work for which no stretch of open time
    /// is long enough begins as any other.
    /// </summary>
    public Rational BeginUnbroken(Rational work)
    {
        Begin(work);
        MachineClock lookahead = this;
        while (hours is not null && hours.HasStretchOf(work) && lookahead.Work(work) > Now + work)
        {
            WaitUntil(_interval.Closes);
            Begin(work);
            lookahead = this;
        }

        return Now;
    }

    /// <summary>Does so much work, and gives the time at which it is done.</summary>
    public Rational Work(Rational work)
    {
        while (hours is not null && !work.IsZero && Begin(work) + work > _interval.Closes)
        {
            work -= _interval.Closes - Now;
            Now = _interval.Closes;
        }

        Now += work;
        return Now;
    }
}
