namespace Turnwise.Formats.Words;

/// <summary>
/// The words that lists are written in. The keys of a <see cref="Language"/> are:
/// <list type="bullet">
/// <item><c>encodings</c>: its legacy code pages; <c>letters</c>: its most frequent letters outside ASCII.</item>
/// <item><c>unit.NAME</c>, and <c>and</c> for what may stand between two parts of a duration.</item>
/// <item><c>month.NUMBER</c> and <c>weekday</c>, in full. Their beginnings count too.</item>
/// <item><c>header.FIELD</c>: headers that name a field; <c>maybe.FIELD</c>: those that only may.</item>
/// <item><c>ending.quantity</c>: endings by which a longer word hints at quantities.</item>
/// <item><c>beside.name</c> and <c>beside.time</c>: words that leave the sense of a header as it is, where its
/// column holds names, or times and amounts.</item>
/// <item><c>per</c>, as in pieces per hour; <c>unrelated</c>: words of headers that are no part of a plan.</item>
/// <item><c>machines</c>: what machines are called; <c>line</c>: those words that also mean an order's line.</item>
/// <item><c>status.finished</c>, <c>.cancelled</c>, <c>.running</c>, <c>.open</c> and <c>.held</c>.</item>
/// <item><c>total</c>; <c>subtotal</c> for what follows a group's name; <c>page</c> for what precedes a number.</item>
/// <item><c>per</c> for the / of a rate; <c>per.NAME</c> for single words that mean "per" that unit.</item>
/// <item><c>piece</c> for what may follow a quantity; <c>component</c> for a part of a component's header.</item>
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

    /// <summary>The headers that are read whatever their cells hold. The file explains its own keys.</summary>
    public static readonly Language Established = new("established");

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
