using Turnwise.Formats;
using Turnwise.Planning.Editing;
using Turnwise.Planning.NextSteps;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.UseCases;

/// <summary>The files that a command line names: the jobs, and the second files that settings name.</summary>
internal sealed class InputFiles(
    string jobsPath,
    SettingValues settings,
    Func<string, Source> open,
    SavedSettings? saved = null
)
{
    private readonly string? _previousPath = settings.One(Setting.Previous);
    private readonly string? _machinesPath = MachinesPath(settings);
    private readonly string? _changeoversPath = settings.One(Setting.Changeovers);
    private readonly string? _orderPath = settings.One(Setting.Order);
    private readonly string[] _joinPaths = [.. settings.All(Setting.Join).Where(JoinSources.NamesAFile)];

    /// <summary>All but the file of saved settings.</summary>
    public IReadOnlyList<string> Paths =>
        [
            .. new[] { jobsPath, _machinesPath, _changeoversPath, _orderPath, _previousPath }
                .OfType<string>()
                .Concat(_joinPaths)
                .Concat(saved?.JoinPaths ?? [])
                .Select(Source.FileOf),
        ];

    /// <summary>The notices so far, also after a refusal.</summary>
    public NoticeList Notices { get; } = [];

    /// <summary>After a refusal of the jobs, the settings that would get them read, if any can be guessed.</summary>
    public NextStep? NextStep { get; private set; }

    /// <summary>What the second files hold takes the place of their names in the settings.</summary>
    public Request Read()
    {
        saved?.AddWaysToOpenFiles(settings);
        if (_previousPath is not null)
        {
            settings.PreviousFile = open(_previousPath);
        }

        if (_changeoversPath is not null)
        {
            ChangeoverFile.Read(open(_changeoversPath), settings, Notices);
        }

        if (_machinesPath is not null)
        {
            settings.Machines = MachineFile.Read(open(_machinesPath), settings, Notices);
            settings.Set(Setting.Machines);
        }

        foreach (string path in _joinPaths)
        {
            settings.JoinFiles[path] = open(path);
        }

        Request request = ReadJobs();
        if (_orderPath is not null)
        {
            OrderFile order = request.Trace(() => new OrderFile(request.Problem, request.Layout));
            order.Read(open(_orderPath), settings, Notices);
        }

        return request;
    }

    private Request ReadJobs()
    {
        Source source = open(jobsPath);
        Upload? shop = ShopFile.Open(source);
        JobFile file = shop?.OpenUnder(settings, Notices)
            ?? JobFile.OpenWithOwnSettings(source, settings, Notices, CancellationToken.None);
        saved?.AddTo(settings, open, Notices);
        try
        {
            Request request = Request.Read(file, settings, Notices, CancellationToken.None);
            return ListEditor.Apply(request, shop?.Edits ?? ListEdits.None);
        }
        catch (InputException refusal)
        {
            NextStep = new NextStepFinder(file, settings, CancellationToken.None).Find(refusal);
            throw;
        }
    }

    /// <summary>Null where the setting is a number of machines.</summary>
    private static string? MachinesPath(SettingValues settings) =>
        settings.One(Setting.Machines) is { } text && !Rational.TryParse(text, out _) ? text : null;
}
