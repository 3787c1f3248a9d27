using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>A header in some language's word list.</summary>
/// <param name="Field">What it names.</param>
/// <param name="Rank">Its place among that field's headers.</param>
/// <param name="IsSure">False where it only may name the field.</param>
internal sealed record KnownHeader(Field Field, int Rank, bool IsSure);

/// <summary>The languages' words for headers, folded. A list with only established headers never loads them.</summary>
internal static class HeaderVocabulary
{
    public static Dictionary<string, KnownHeader> Meanings => field ??= IndexHeaders();

    public static ICollection<string> Headers => Meanings.Keys;

    public static HashSet<string> BesideName => field ??= [.. WordText.FoldedWords("beside.name")];

    public static HashSet<string> BesideTime => field ??= [.. WordText.FoldedWords("beside.time")];

    public static string[] QuantityEndings => field ??= WordText.FoldedWords("ending.quantity");

    public static HashSet<string> Per => field ??= [.. WordText.FoldedWords("per")];

    public static HashSet<string> Unrelated => field ??= [.. WordText.FoldedWords("unrelated")];

    public static HashSet<string> MachineKinds => field ??= [.. WordText.FoldedWords("machines")];

    public static HashSet<string> Lines => field ??= [.. WordText.FoldedWords("line")];

    private static Dictionary<string, KnownHeader> IndexHeaders()
    {
        Dictionary<string, KnownHeader> meanings = [];
        foreach (Field field in Field.All)
        {
            foreach ((int rank, string header) in WordText.FoldedWords($"header.{field.Name}").Index())
            {
                meanings[header] = new KnownHeader(field, rank, IsSure: true);
            }

            foreach ((int rank, string header) in WordText.FoldedWords($"maybe.{field.Name}").Index())
            {
                meanings.TryAdd(header, new KnownHeader(field, rank, IsSure: false));
            }
        }

        return meanings;
    }
}
