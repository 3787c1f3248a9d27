using System.Collections.ObjectModel;
using Turnwise.Formats;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Jobs;

/// <summary>Where a job may run, and how long it takes where its machine has no duration of its own.</summary>
internal readonly record struct JobWork(JobMachines Machines, Rational Duration);

/// <summary>
/// Works out the jobs' durations: the remaining time, or else setup + run time. The run time is the first there is of
/// the formula, the duration, quantity / rate and quantity * piece time.
/// </summary>
internal sealed class DurationReader
{
    private readonly DurationCells _cells;
    private readonly MachineReader _machines;
    private readonly DurationDoubts _doubts;
    private readonly FormulaReader? _formula;
    private readonly ColumnForm? _duration;
    private readonly ColumnForm? _setup;
    private readonly ColumnForm? _remaining;
    private readonly ColumnForm? _quantity;
    private readonly ColumnForm[] _paces;
    private readonly bool _isPlain;

    public DurationReader(DurationCells cells, MachineReader machines, SettingValues settings)
    {
        _cells = cells;
        _machines = machines;
        _doubts = new DurationDoubts(cells, settings);
        _formula = cells.Layout.Formula is { } formula ? new FormulaReader(formula, cells) : null;
        _duration = cells.FormOf(Field.Duration);
        _setup = cells.FormOf(Field.Setup);
        _remaining = cells.FormOf(Field.Remaining);
        _quantity = cells.FormOf(Field.Quantity);
        _paces = [.. cells.Forms.Where(form => form.Field.IsPace && !form.IsOperand)];
        bool hasParts = _setup is not null || _remaining is not null || _paces.Length > 0;
        _isPlain = !hasParts && _formula is null && cells.Layout.Joins.Count == 0;
    }

    public JobWork Read(int row, JobMachines machines)
    {
        if (_isPlain)
        {
            return new JobWork(machines, _machines.ReadDuration(row, machines));
        }

        var job = new JobOnMachine(row, Machine: 0);
        if (ReadRemaining(job, machines) is { } remaining)
        {
            JobMachines named =
                machines.Durations.Count == 0
                    ? machines
                    : new JobMachines(machines.Names, ReadOnlyDictionary<string, Rational>.Empty);
            return new JobWork(named, remaining);
        }

        if (machines.Names.Count > 1 && _cells.DiffersByMachine(row))
        {
            return ReadByMachine(row, machines);
        }

        Rational setup = ReadSetup(job);
        return new JobWork(WithSetup(machines, setup), setup + ReadRunTime(job, machines));
    }

    /// <summary>Call once all jobs are read.</summary>
    public void Finish(Job[] jobs, NoticeList notices)
    {
        if (_isPlain)
        {
            return;
        }

        _doubts.AddTo(notices);
        if (_formula is not null || _paces.Length > 0)
        {
            DurationRounding.Apply(jobs, _cells.Clock.Unit, notices);
        }
    }

    private static JobMachines WithSetup(JobMachines machines, Rational setup) =>
        setup.IsZero || machines.Durations.Count == 0
            ? machines
            : new JobMachines(
                machines.Names,
                machines.Durations.ToDictionary(own => own.Key, own => own.Value + setup)
            );

    private JobWork ReadByMachine(int row, JobMachines machines)
    {
        Dictionary<string, Rational> durations = [];
        foreach ((int index, string name) in machines.Names.Index())
        {
            var job = new JobOnMachine(row, index);
            Rational runTime = machines.Durations.TryGetValue(name, out Rational own)
                ? own
                : ReadRunTime(job, machines);
            durations[name] = ReadSetup(job) + runTime;
        }

        return new JobWork(new JobMachines(machines.Names, durations), durations.Values.Min());
    }

    private Rational? ReadRemaining(JobOnMachine job, JobMachines machines)
    {
        if (_remaining is null)
        {
            return null;
        }

        bool isSoleSource =
            _duration is null && _formula is null && _paces.Length == 0 && machines.Durations.Count == 0;
        if (!isSoleSource && !HasOptionalTime(job, _remaining))
        {
            return null;
        }

        Rational remaining = _cells.ReadTime(job, _remaining);
        _doubts.WeighRemaining(job, remaining);
        return remaining;
    }

    private Rational ReadSetup(JobOnMachine job) =>
        _setup is not null && HasOptionalTime(job, _setup) ? _cells.ReadTime(job, _setup) : 0;

    private bool HasOptionalTime(JobOnMachine job, ColumnForm form) =>
        !_cells.IsBlank(job, form) && !_doubts.Excuses(job, form);

    private Rational ReadRunTime(JobOnMachine job, JobMachines machines)
    {
        if (_duration is not null && !_cells.IsBlank(job, _duration))
        {
            return _cells.ReadTime(job, _duration);
        }

        if (machines.HasEveryDuration)
        {
            return machines.Durations.Values.Min();
        }

        if (_formula is not null)
        {
            return _formula.Read(job);
        }

        return _paces.Length > 0 ? ReadTimeOfQuantity(job) : _machines.ReadDuration(job.Row, machines);
    }

    private Rational ReadTimeOfQuantity(JobOnMachine job)
    {
        ColumnForm pace = Array.Find(_paces, form => !_cells.IsBlank(job, form)) ?? _paces[0];
        if (_quantity is null)
        {
            _cells.Faults.Add(job.Row, pace.Column, DurationPartMessages.JobLacksQuantity());
            return 0;
        }

        return _cells.ReadQuantity(job, _quantity) * _cells.ReadPieceTime(job, pace);
    }
}
