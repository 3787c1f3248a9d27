namespace Turnwise.Formats.Words;

/// <summary>
/// The words that lists are written in. The keys of a <see cref="Language"/> are:
/// <list type="bullet">
/// <item><c>encodings</c>: its legacy code pages; <c>letters</c>: its most frequent letters outside ASCII.</item>
/// <item><c>unit.NAME</c>, and <c>and</c> for what may stand between two parts of a duration.</item>
/// <item><c>month.NUMBER</c> and <c>weekday</c>, in full. Their beginnings count too.</item>
/// <item><c>header.FIELD</c>: headers that name a field; <c>maybe.FIELD</c>: those that only may.</item>
/// <item><c>status.finished</c>, <c>.cancelled</c>, <c>.running</c>, <c>.open</c> and <c>.held</c>.</item>
/// <item><c>total</c>; <c>subtotal</c> for what follows a group's name; <c>page</c> for what precedes a number.</item>
/// </list>
/// </summary>
internal static class Vocabulary
{
    /// <summary>The more usual first.</summary>
    public static readonly Language[] Languages =
    [
        new("en"),
        new("de"),
        new("zh"),
        new("es"),
        new("pt"),
        new("fr"),
        new("it"),
        new("tr"),
        new("ru"),
        new("ja"),
        new("ko"),
    ];

    /// <summary>An entry's words in all languages, as they are written. Languages may repeat each other's.</summary>
    public static List<string> Words(string key)
    {
        List<string> words = [];
        foreach (Language language in Languages)
        {
            words.AddRange(language[key]);
        }

        return words;
    }
}
