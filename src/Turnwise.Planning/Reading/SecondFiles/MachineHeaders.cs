using Turnwise.Formats.Cells;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Columns;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.SecondFiles;

/// <summary>What a header of a table of machines says. The names' column has <see cref="Setting.Machines"/>.</summary>
/// <param name="Setting">The setting that it names.</param>
/// <param name="Rank">Of two columns of names, the lower is the surer.</param>
/// <param name="Unit">The unit that it states.</param>
internal sealed record MachineHeader(Setting Setting, int Rank = 0, TimeUnit? Unit = null);

/// <summary>Knows the headers of a table of machines: the settings' names, in any case and spacing.</summary>
internal sealed class MachineHeaders : IHeaderWords
{
    private const int SearchedRows = 50;

    private static readonly Dictionary<string, MachineHeader> Known = IndexHeaders();

    public static MachineHeaders Words { get; } = new();

    public static MachineHeader? Read(string header)
    {
        if (Known.TryGetValue(HeaderText.Fold(header), out MachineHeader? plain))
        {
            return plain;
        }

        // The unit comes last: "Maintenance (min)", "maintain_every_h".
        int unitStart = header.TrimEnd(')', ']', '）', ' ').LastIndexOfAny(['(', '[', '（', ' ', '_']);
        if (unitStart <= 0 || TimeUnit.Find(HeaderText.Fold(header.AsSpan(unitStart))) is not { } unit)
        {
            return null;
        }

        MachineHeader? named = Known.GetValueOrDefault(HeaderText.Fold(header.AsSpan(0, unitStart)));
        return named is { Setting.Kind: SettingKind.Duration or SettingKind.Wear } ? named with { Unit = unit } : null;
    }

    public bool IsKnown(string header) => Read(header) is not null;

    /// <summary>The first row with the most known headers. A title may be one, so the wider row wins a tie.</summary>
    public HeaderGuess FindHeader(Table table)
    {
        var best = new HeaderGuess(Row: 0, Score: 0);
        for (int row = 0; row < Math.Min(table.RowCount, SearchedRows); row++)
        {
            int score = table.Texts(row).Count(IsKnown);
            bool winsTie = score == best.Score && score > 0 && table.Width(best.Row) == 1 && table.Width(row) > 1;
            if (score > best.Score || winsTie)
            {
                best = new HeaderGuess(row, score);
            }
        }

        return best;
    }

    private static Dictionary<string, MachineHeader> IndexHeaders()
    {
        Dictionary<string, MachineHeader> headers = [];
        foreach (
            (int rank, string header) in EstablishedHeaders.Of(Field.Machine).Concat(KnownWords.NameHeaders).Index()
        )
        {
            headers.Add(header, new MachineHeader(Setting.Machines, rank));
        }

        foreach (Setting setting in Setting.OfMachine)
        {
            string[] synonyms = KnownWords.MachineSettingHeaders.GetValueOrDefault(setting, []);
            foreach (string header in synonyms.Prepend(HeaderText.Fold(setting.Name)))
            {
                headers.Add(header, new MachineHeader(setting));
            }
        }

        return headers;
    }
}
