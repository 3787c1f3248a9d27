using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>Opens a file that comes with the job list.</summary>
internal static class SecondFile
{
    /// <summary>The list's encoding is only a hint: this file may well be one that the tool wrote, in UTF-8.</summary>
    public static Document Open(Source source, SettingValues settings, NoticeList notices)
    {
        var options = new OpenOptions(HeaderFinder.Default) { LikelyEncoding = settings.One(Setting.Encoding) };
        return Document.Open(source, options, notices);
    }
}
