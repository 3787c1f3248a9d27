using Turnwise.Formats;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.UseCases;

/// <summary>The files that a command line names: the jobs, and perhaps machines, changeovers and an order.</summary>
internal sealed class InputFiles(string jobsPath, SettingValues settings, Func<string, Source> open)
{
    private readonly string? _machinesPath = MachinesPath(settings);
    private readonly string? _changeoversPath = settings.One(Setting.Changeovers);
    private readonly string? _orderPath = settings.One(Setting.Order);

    public IReadOnlyList<string> Paths =>
        [.. new[] { jobsPath, _machinesPath, _changeoversPath, _orderPath }.OfType<string>().Select(Source.FileOf)];

    /// <summary>The notices so far, also after a refusal.</summary>
    public NoticeList Notices { get; } = [];

    /// <summary>What the second files hold takes the place of their names in the settings.</summary>
    public Request Read()
    {
        if (_changeoversPath is not null)
        {
            ChangeoverFile.Read(open(_changeoversPath), settings, Notices);
        }

        if (_machinesPath is not null)
        {
            settings.Machines = MachineFile.Read(open(_machinesPath), settings, Notices);
            settings.Set(Setting.Machines);
        }

        Request request = Request.Read(open(jobsPath), settings, Notices);
        if (_orderPath is not null)
        {
            OrderFile order = request.Trace(() => new OrderFile(request.Problem, request.Layout));
            order.Read(open(_orderPath), settings, Notices);
        }

        return request;
    }

    /// <summary>Null where the setting is a number of machines.</summary>
    private static string? MachinesPath(SettingValues settings) =>
        settings.One(Setting.Machines) is { } text && !Rational.TryParse(text, out _) ? text : null;
}
