using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>
/// Tells the field and the unit that one header names. A known header inside a longer one names its field if the other
/// words leave its sense as it is ("Machine name"), and otherwise only hints at it ("Machine operator").
/// </summary>
internal static class HeaderReader
{
    // Behind every established header, and then behind every header that is known as it stands.
    private const int WholeMatchRank = 10_000;
    private const int PartialMatchRank = 20_000;

    public static HeaderMeaning Read(string header) => EstablishedHeaders.Read(header) ?? ReadByWords(header);

    private static HeaderMeaning ReadByWords(string header)
    {
        var whole = new HeaderWords(header);
        BracketedHeader? parts = BracketedHeader.Of(header);
        var unknown = new HeaderMeaning(Field: null, Unit: parts is null ? UnitAsLastWord(header) : parts.Unit)
        {
            InnerUnit = whole.Unit,
            IsUnrelated = IsUnrelated(whole),
        };
        HeaderMeaning? named = Named(whole, unknown);
        if (named is null && parts is not null)
        {
            named = Named(new HeaderWords(parts.Name), unknown);
            bool isInStatedUnit = named?.Field is { HasTimeUnit: true } && parts.Unit is not null;
            if (named?.Field is { } field && !isInStatedUnit && parts.ChangesSenseOf(field))
            {
                named = null;
            }
        }

        return named ?? unknown with { Hints = Hints(whole, unknown) };
    }

    private static HeaderMeaning? Named(HeaderWords words, HeaderMeaning unknown)
    {
        foreach (WordRun run in words.Find(HeaderVocabulary.Headers).OrderByDescending(run => run.Text.Length))
        {
            KnownHeader known = HeaderVocabulary.Meanings[run.Text];

            // "Tempo" may be anything, but "Tempo (min)" is a duration.
            bool isMadeSure =
                known.Field == Field.Duration && unknown.Unit is not null && !HeaderWords.IsUnit(run.Text);
            if ((known.IsSure || isMadeSure) && KeepsSense(words, run, known.Field))
            {
                int rank = known.Rank + (run.Length == words.Count ? WholeMatchRank : PartialMatchRank);
                bool statesUnit = known.Field.Kind == FieldKind.Time && run.Length < words.Count;
                return unknown with
                {
                    Field = known.Field,
                    Rank = rank,
                    Unit = known.Field.Kind == FieldKind.Duration || statesUnit ? unknown.Unit : null,
                    IsUnrelated = false,
                };
            }
        }

        return null;
    }

    // "Size" is unrelated, but "Lot size" is not.
    private static bool IsUnrelated(HeaderWords words) =>
        words
            .Find(HeaderVocabulary.Unrelated)
            .Any(run => !words.Find(HeaderVocabulary.Headers).Any(known => known.Encloses(run)));

    private static bool KeepsSense(HeaderWords words, WordRun run, Field field)
    {
        if (field == Field.Weight)
        {
            return run.Length == words.Count;
        }

        bool holdsNames = field.Kind == FieldKind.Text || field == Field.Step;
        IEnumerable<WordRun> neutral = words.Find(
            holdsNames ? HeaderVocabulary.BesideName : HeaderVocabulary.BesideTime
        );
        if (field.HasTimeUnit)
        {
            neutral = neutral.Concat(words.Units);
        }

        return words.IsCoveredBy([run, .. neutral]);
    }

    private static HashSet<Field> Hints(HeaderWords words, HeaderMeaning unknown)
    {
        List<WordRun> runs = [.. words.Find(HeaderVocabulary.Headers)];
        HashSet<Field> hints =
        [
            .. runs.Where(run => !runs.Exists(other => other.Encloses(run)))
                .Select(run => HeaderVocabulary.Meanings[run.Text].Field),
        ];
        if ((unknown.Unit ?? unknown.InnerUnit) is not null)
        {
            hints.Add(Field.Duration);
        }

        if (words.Words.Any(EndsAsQuantity))
        {
            hints.Add(Field.Quantity);
        }

        if (words.PlaceOfPer is int per)
        {
            bool isPerTime = words.Units.Any(unit => unit.Start >= per);
            bool isTime = hints.Remove(Field.Duration);

            // A slash may only join two abbreviations, as in "QTY/ORD".
            if (isPerTime || isTime || !words.HasSlash)
            {
                hints.Remove(Field.Quantity);
            }

            if (isPerTime || isTime)
            {
                hints.Add(isPerTime ? Field.Rate : Field.PieceTime);
            }
        }

        return hints;
    }

    private static bool EndsAsQuantity(string word) =>
        HeaderVocabulary.QuantityEndings.Any(ending =>
            word.Length > ending.Length && word.EndsWith(ending, StringComparison.Ordinal)
        );

    private static TimeUnit? UnitAsLastWord(string header) =>
        header.Split(' ', '_') is [_, .., { Length: > 2 } lastWord] ? TimeUnit.Find(HeaderText.Fold(lastWord)) : null;
}
