using Turnwise.Formats;
using Turnwise.Planning.Reading;
using Turnwise.Planning.Reading.SecondFiles;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.UseCases;

/// <summary>The files that a command line names: the jobs, and perhaps changeover times and an order.</summary>
internal sealed class InputFiles(string jobsPath, SettingValues settings, Func<string, Source> open)
{
    private readonly string? _changeoversPath = settings.One(Setting.Changeovers);
    private readonly string? _orderPath = settings.One(Setting.Order);

    public IReadOnlyList<string> Paths =>
        [.. new[] { jobsPath, _changeoversPath, _orderPath }.OfType<string>().Select(Source.FileOf)];

    /// <summary>The notices so far, also after a refusal.</summary>
    public NoticeList Notices { get; } = [];

    /// <summary>What the second files hold takes the place of their names in the settings.</summary>
    public Request Read()
    {
        if (_changeoversPath is not null)
        {
            ChangeoverFile.Read(open(_changeoversPath), settings, Notices);
            settings.Set(Setting.Changeovers);
        }

        Request request = Request.Read(open(jobsPath), settings, Notices);
        if (_orderPath is not null)
        {
            OrderFile.Read(open(_orderPath), settings, request.Problem, Notices);
        }

        return request;
    }
}
