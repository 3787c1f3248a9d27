using System.Runtime.InteropServices;
using Turnwise.Numbers;
using Turnwise.Problems;
using Turnwise.Results;
using Turnwise.Timing;

namespace Turnwise.Solvers.Heuristic;

/// <summary>
/// A plan that is being changed, with its times. A move is rated by timing again the jobs that it moves, and then each
/// job that waits for one whose time has changed, until nothing changes. It is then accepted or rejected.
/// </summary>
internal sealed class IncrementalEvaluator<T>
    where T : struct, IInteger<T>
{
    private const int NoJob = SequenceSet.NoJob;

    // Jobs that wait for each other in a circle push each other later for ever. Others are seldom timed even twice.
    private const int MaxTimingsPerJob = 8;

    private readonly CostTally<T> _tally;
    private readonly TimedJob<T>[] _runs;
    private readonly Mark[] _marks;
    private readonly List<SavedJob> _saved = [];

    /// <summary>The jobs to time again, by about the time at which they start.</summary>
    private readonly PriorityQueue<int, double> _pending = new();
    private readonly double[] _rating;
    private readonly double[] _trialRating;
    private int _trial;

    public IncrementalEvaluator(ScheduleDecoder<T> decoder, Goal[] goals, CostBox<T> box)
    {
        Decoder = decoder;
        Sequences = new SequenceSet(decoder.Jobs.Length, decoder.Timers.Length);
        _tally = new CostTally<T>(decoder.Problem, goals, box);
        _runs = new TimedJob<T>[decoder.Jobs.Length];
        _marks = new Mark[decoder.Jobs.Length];
        _rating = new double[_tally.RatingLength];
        _trialRating = new double[_tally.RatingLength];
    }

    public ScheduleDecoder<T> Decoder { get; }

    public SequenceSet Sequences { get; }

    /// <inheritdoc cref="CostTally{T}.RatingLength"/>
    public ReadOnlySpan<double> Rating => _rating;

    /// <summary>With the move on trial.</summary>
    public ReadOnlySpan<double> TrialRating => _trialRating;

    /// <inheritdoc cref="CostTally{T}.RuleWeight"/>
    public double RuleWeight => _tally.RuleWeight;

    /// <summary>How many times a job has been timed, as a measure of the work done.</summary>
    public long Work { get; private set; }

    public ReadOnlySpan<TimedJob<T>> Runs => _runs;

    /// <summary>How many jobs the move on trial has had timed again.</summary>
    public int RetimedCount => _saved.Count;

    public int RetimedJob(int index) => _saved[index].Job;

    /// <summary>False, with nothing changed, where the plan has a deadlock.</summary>
    public bool TryLoad(Plan plan)
    {
        if (Decoder.Time(plan) is not { } timed)
        {
            return false;
        }

        Sequences.Load(plan);
        timed.Runs.CopyTo(_runs, 0);
        _tally.Clear();
        foreach (int job in timed.Order)
        {
            _marks[job].InstantChain = InstantChainTo(job);
            _tally.Update(job, _runs[job]);
        }

        _tally.Rate(_rating);
        Work += _runs.Length;
        return true;
    }

    /// <summary>Puts a move on trial. False where it makes a deadlock, and has been taken back.</summary>
    public bool Try(Move move)
    {
        _trial++;
        _saved.Clear();
        _tally.Save();
        Sequences.Try(move);
        if (!Decoder.HasLinks)
        {
            RetimeEachMachine(move);
        }
        else if (!TryRetimeShop(move))
        {
            Reject(move);
            return false;
        }

        _tally.Rate(_trialRating);
        return true;
    }

    public void Accept(Move move)
    {
        Sequences.Commit(move);
        _trialRating.CopyTo(_rating, 0);
    }

    public void Reject(Move move)
    {
        Sequences.Undo(move);
        _tally.Restore();
        foreach (ref readonly SavedJob saved in CollectionsMarshal.AsSpan(_saved))
        {
            _runs[saved.Job] = saved.Run;
            _tally.Jobs[saved.Job] = saved.Rating;
            _marks[saved.Job].InstantChain = saved.InstantChain;
        }
    }

    private int FirstChangedBy(Splice splice) => splice.Jobs.Count > 0 ? splice.Jobs[0] : FirstAfter(splice);

    private int FirstAfter(Splice splice) => Sequences.JobAt(splice.Machine, splice.First + splice.RemovedCount);

    /// <summary>Without links a change stays on its machine, and needs no queue.</summary>
    private void RetimeEachMachine(Move move)
    {
        for (int index = 0; index < move.SpliceCount; index++)
        {
            Splice splice = move[index];
            int job = FirstChangedBy(splice);
            for (int count = 0; job != NoJob; count++)
            {
                TimedJob<T> run = Time(job, Decoder.Jobs[job].Release);
                bool isAsBefore = count >= splice.Jobs.Count && run.State == _runs[job].State;
                Save(job);
                Store(job, run);
                job = isAsBefore ? NoJob : Sequences.Next[job];
            }
        }
    }

    private bool TryRetimeShop(Move move)
    {
        _pending.Clear();
        for (int index = 0; index < move.SpliceCount; index++)
        {
            Splice splice = move[index];
            foreach (int job in splice.Jobs)
            {
                _marks[job].MovedIn = _trial;
            }

            if (FirstAfter(splice) is int after and not NoJob)
            {
                _marks[after].MovedIn = _trial;
            }
        }

        for (int index = 0; index < move.SpliceCount; index++)
        {
            Enqueue(FirstChangedBy(move[index]));
        }

        while (_pending.TryDequeue(out int job, out _))
        {
            if (!TryRetime(job))
            {
                return false;
            }
        }

        return true;
    }

    private bool TryRetime(int job)
    {
        ref Mark mark = ref _marks[job];
        mark.QueuedIn = 0;
        mark.MovedIn = 0;
        if (mark.SavedIn != _trial)
        {
            mark.SavedIn = _trial;
            mark.Timings = 0;
            Save(job);
        }

        mark.Timings++;
        TimedJob<T> run = Time(job, Decoder.ReadyTime(job, _runs));
        int instantChain = InstantChainTo(job);
        bool endsAsBefore = run.End == _runs[job].End && instantChain == mark.InstantChain;
        bool leavesMachineAsBefore = endsAsBefore && run.State == _runs[job].State;
        mark.InstantChain = instantChain;
        Store(job, run);

        int next = Sequences.Next[job];
        if (next != NoJob && (!leavesMachineAsBefore || _marks[next].MovedIn == _trial))
        {
            Enqueue(next);
        }

        if (!endsAsBefore)
        {
            foreach (int successor in Decoder.Precedence.Successors(job))
            {
                Enqueue(successor);
            }
        }

        return mark.Timings <= MaxTimingsPerJob;
    }

    private void Enqueue(int job)
    {
        if (job == NoJob || _marks[job].QueuedIn == _trial)
        {
            return;
        }

        _marks[job].QueuedIn = _trial;
        int previous = Sequences.Previous[job];
        T machineFree = previous == NoJob ? T.Zero : _runs[previous].End;
        _pending.Enqueue(job, T.Max(machineFree, Decoder.ReadyTime(job, _runs)).AsDouble);
    }

    private TimedJob<T> Time(int job, T ready)
    {
        Work++;
        int machine = Sequences.Machines[job];
        int previous = Sequences.Previous[job];
        StopChoice choice = Sequences.EarlyStops[job] ? StopChoice.Early : StopChoice.WhenDue;
        MachineState<T> state = previous == NoJob ? Decoder.Timers[machine].Start : _runs[previous].State;
        return Decoder.Run(state, job, machine, ready, choice);
    }

    /// <summary>
    /// The most jobs of no length that wait for each other in a chain up to this one. A circle of such jobs pushes no
    /// time later, but it does push this count up.
    /// </summary>
    private int InstantChainTo(int job)
    {
        if (!Decoder.Problem.Modes[job].Duration.IsZero)
        {
            return 0;
        }

        int previous = Sequences.Previous[job];
        int longest = previous == NoJob ? 0 : _marks[previous].InstantChain;
        foreach (int predecessor in Decoder.Precedence.Predecessors(job))
        {
            longest = Math.Max(longest, _marks[predecessor].InstantChain);
        }

        return longest + 1;
    }

    private void Save(int job) => _saved.Add(new SavedJob(job, _marks[job].InstantChain, _runs[job], _tally.Jobs[job]));

    private void Store(int job, in TimedJob<T> run)
    {
        _runs[job] = run;
        _tally.Update(job, run);
    }

    private readonly record struct SavedJob(int Job, int InstantChain, TimedJob<T> Run, JobRating Rating);

    /// <summary>The numbers of the last trials in which something befell a job, which spares clearing flags.</summary>
    private struct Mark
    {
        public int MovedIn;
        public int QueuedIn;
        public int SavedIn;
        public int Timings;
        public int InstantChain;
    }
}
