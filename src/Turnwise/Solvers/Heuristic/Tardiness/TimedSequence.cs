using System.Numerics;
using System.Runtime.CompilerServices;

namespace Turnwise.Solvers.Heuristic;

/// <summary>Some neighbouring places of a sequence, and the time by which a move would shift their jobs.</summary>
internal readonly record struct ShiftedRun(int First, int End, double Shift);

/// <summary>
/// One machine's sequence in a <see cref="TardinessModel"/>, with running totals by which a shifted run of jobs is
/// rated. The jobs have the places from 1, and the edge stands before and after them.
/// </summary>
internal sealed class TimedSequence
{
    private readonly TardinessModel _model;
    private readonly double[] _setups;
    private readonly int _nodeCount;

    // By place.
    private readonly double[] _lateness;
    private readonly double[] _weights;
    private readonly double[] _costUpTo;
    private readonly double[] _lateWeightUpTo;

    public TimedSequence(TardinessModel model, int machine)
    {
        _model = model;
        _setups = model.SetupsOn(machine);
        _nodeCount = model.JobCount + 1;
        Durations = model.Durations[machine];
        Machine = machine;
        int size = model.JobCount + 2;
        Jobs = new int[size];
        Places = new int[size];
        Ends = new double[size];
        SetupsIn = new double[size];
        _lateness = new double[size];
        _weights = new double[size];
        _costUpTo = new double[size];
        _lateWeightUpTo = new double[size];
        Load([]);
    }

    public int Machine { get; }

    public int Count { get; private set; }

    /// <summary>The place of the edge after the last job.</summary>
    public int End => Count + 1;

    /// <summary>By job.</summary>
    public double[] Durations { get; }

    /// <summary>
    /// By job. Right only for those on this machine, and for the edge, which is at <see cref="End"/>.
    /// </summary>
    public int[] Places { get; }

    // By place.
    public int[] Jobs { get; }

    public double[] Ends { get; }

    public double[] SetupsIn { get; }

    public double Cost => _costUpTo[Count];

    public double LateWeight => _lateWeightUpTo[Count];

    /// <summary>Rises with each change, so that a search can tell what it has seen.</summary>
    public long Version { get; private set; }

    public Span<int> AllJobs => Jobs.AsSpan(1, Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Setup(int fromJob, int toJob) => _setups[(fromJob * _nodeCount) + toJob];

    public double CostOf(int first, int end) => _costUpTo[end - 1] - _costUpTo[first - 1];

    /// <summary>
    /// The least that a run's cost changes by: its late jobs pay for the shift, and the others do not gain.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LeastChange(ShiftedRun run) =>
        double.MaxNative(
            run.Shift * (_lateWeightUpTo[run.End - 1] - _lateWeightUpTo[run.First - 1]),
            _costUpTo[run.First - 1] - _costUpTo[run.End - 1]
        );

    public double Change(ShiftedRun run)
    {
        Vector<double> costs = Vector<double>.Zero;
        var shift = new Vector<double>(run.Shift);
        int place = run.First;
        for (; place + Vector<double>.Count <= run.End; place += Vector<double>.Count)
        {
            Vector<double> tardiness = Vector.MaxNative(
                Vector<double>.Zero,
                new Vector<double>(_lateness, place) + shift
            );
            costs += new Vector<double>(_weights, place) * tardiness;
        }

        double cost = Vector.Sum(costs);
        for (; place < run.End; place++)
        {
            cost += _weights[place] * double.MaxNative(0, _lateness[place] + run.Shift);
        }

        return cost - CostOf(run.First, run.End);
    }

    public void Load(ReadOnlySpan<int> jobs)
    {
        Count = jobs.Length;
        Jobs[0] = _model.Edge;
        jobs.CopyTo(AllJobs);
        Retime(first: 1);
    }

    /// <summary>Two neighbouring runs change places.</summary>
    public void ExchangeRuns(int first, int middle, int end)
    {
        Jobs.AsSpan(first..middle).Reverse();
        Jobs.AsSpan(middle..end).Reverse();
        Jobs.AsSpan(first..end).Reverse();
        Retime(first);
    }

    public void Swap(int first, int second)
    {
        int job = Jobs[first];
        Jobs[first] = Jobs[second];
        Jobs[second] = job;
        Retime(Math.Min(first, second));
    }

    /// <summary>The jobs in some places give way to others.</summary>
    public void Replace(int first, int end, ReadOnlySpan<int> jobs)
    {
        Jobs.AsSpan(end..End).CopyTo(Jobs.AsSpan(first + jobs.Length));
        jobs.CopyTo(Jobs.AsSpan(first));
        Count += jobs.Length - (end - first);
        Retime(first);
    }

    private void Retime(int first)
    {
        Version++;
        for (int place = first; place <= Count; place++)
        {
            int job = Jobs[place];
            Places[job] = place;
            SetupsIn[place] = Setup(Jobs[place - 1], job);
            Ends[place] = Ends[place - 1] + SetupsIn[place] + Durations[job];
            _lateness[place] = Ends[place] - _model.DueDates[job];
            _weights[place] = _model.Weights[job];
            double lateWeight = _lateness[place] > 0 ? _weights[place] : 0;
            _costUpTo[place] = _costUpTo[place - 1] + (lateWeight * _lateness[place]);
            _lateWeightUpTo[place] = _lateWeightUpTo[place - 1] + lateWeight;
        }

        Jobs[End] = _model.Edge;
        Places[_model.Edge] = End;
        SetupsIn[End] = 0;
    }
}
