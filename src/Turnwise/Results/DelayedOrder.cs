namespace Turnwise;

/// <summary>An order that an <see cref="Offer"/> makes late, or later than it is in the baseline. Immutable.</summary>
public sealed class DelayedOrder
{
    internal DelayedOrder(Job job, string agent, Rational baselineEnd, Rational end)
    {
        Job = job;
        Agent = agent;
        BaselineEnd = baselineEnd;
        End = end;
    }

    /// <summary>The order's last step, which has its due date.</summary>
    public Job Job { get; }

    /// <inheritdoc cref="ScheduleEntry.Agent"/>
    public string Agent { get; }

    /// <summary>When it ends in the baseline.</summary>
    public Rational BaselineEnd { get; }

    /// <summary>When it ends in the offer's plan.</summary>
    public Rational End { get; }

    /// <summary>Whether it is on time in the baseline.</summary>
    public bool IsNewlyLate => BaselineEnd <= Job.Due;
}
