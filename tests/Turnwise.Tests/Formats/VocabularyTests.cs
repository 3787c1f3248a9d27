using System.Text.RegularExpressions;
using Turnwise.Formats.Cells;
using Turnwise.Formats.Words;
using Turnwise.Planning.Reading.Columns;

namespace Turnwise.Tests.Formats;

public partial class VocabularyTests
{
    private static string[] Keys => [.. Vocabulary.Languages.SelectMany(language => language.Keys).Distinct()];

    [Fact]
    public void Each_language_has_known_keys_and_each_once()
    {
        Assert.Equal(11, Vocabulary.Languages.Length);
        Assert.All(Keys, key => Assert.Matches(KnownKey(), key));
        Assert.All(Vocabulary.Languages, language => Assert.Distinct(language.Keys));
        Assert.All(Vocabulary.Languages, language => Assert.NotEmpty(language["status.finished"]));
    }

    [Fact]
    public void An_entry_goes_on_in_indented_lines()
    {
        string[] words = Vocabulary.Languages[0]["header.id"];
        Assert.Equal("id", words[0]);
        Assert.Contains("Work order no", words);
        Assert.Equal("AUFNR", words[^1]);
    }

    [Theory]
    [InlineData("header.")]
    [InlineData("status.")]
    [InlineData("unit.")]
    [InlineData("month.")]
    public void No_word_has_two_meanings(string group)
    {
        IEnumerable<string> shared = Keys.Where(key => key.StartsWith(group, StringComparison.Ordinal))
            .SelectMany(WordText.FoldedWords)
            .CountBy(word => word)
            .Where(word => word.Value > 1)
            .Select(word => word.Key);
        Assert.Equal("", string.Join(' ', shared));
    }

    [Fact]
    public void The_headers_of_each_field_are_in_the_vocabulary()
    {
        foreach (Field field in Field.All)
        {
            string[] known =
            [
                .. WordText.FoldedWords($"header.{field.Name}"),
                .. WordText.FoldedWords($"maybe.{field.Name}"),
            ];
            Assert.Equal(
                "",
                string.Join(' ', EstablishedHeaders.Of(field).Select(header => WordText.Fold(header)).Except(known))
            );
        }
    }

    [Theory]
    [InlineData("İŞ EMRİ", "isemri")]
    [InlineData("Hazırlık", "hazirlik")]
    [InlineData("Nº Operação", "nooperacao")]
    [InlineData("ЗАВЕРШЁН", "завершен")]
    [InlineData("Dure\u0301e", "duree")]
    [InlineData("受注Ｎｏ．", "受注no")]
    public void Folding_drops_case_accents_and_punctuation(string text, string folded) =>
        Assert.Equal(folded, WordText.Fold(text));

    [Theory]
    [InlineData("1 giorni 2 ore 5 minuti", 1565)]
    [InlineData("0 giorni 7 ore 30 minuti", 450)]
    [InlineData("1 Tag 1 Stunde", 1500)]
    [InlineData("2 horas y 30 minutos", 150)]
    [InlineData("1 dia e 2 horas", 1560)]
    [InlineData("2 heures et 5 mn", 125)]
    [InlineData("1 GÜN 2 saat 3 dk", 1563)]
    [InlineData("2 часа 30 мин.", 150)]
    [InlineData("1時間30分", 90)]
    [InlineData("1시간 30분", 90)]
    public void Durations_are_read_in_each_language(string text, int minutes)
    {
        Assert.True(DurationText.TryRead(text, DecimalMark.Point, out Rational seconds));
        Assert.Equal(minutes * 60, seconds);
    }

    [Theory]
    [InlineData("2 hours and")]
    [InlineData("2 hours or 30 minutes")]
    [InlineData("3 settimane")]
    public void Other_words_are_no_duration(string text) =>
        Assert.False(DurationText.TryRead(text, DecimalMark.Point, out _));

    [GeneratedRegex(
        @"^(encodings|letters|and|weekday|total|subtotal|page|unit\.(second|minute|hour|day)|month\.([1-9]|1[0-2])"
            + @"|ending\.quantity"
            + @"|beside\.(name|time)|per|unrelated|machines|line"
            + @"|status\.(finished|cancelled|running|open|held)|(header|maybe)\.(id|agent|duration|due|weight"
            + "|cost_formula|deadline|after|quantity|release|family|machine|step|wait|fixed_start|setup|rate"
            + @"|durations|piece_time|status|remaining)|per|per\.(minute|hour|day)|piece|component)$"
    )]
    private static partial Regex KnownKey();
}
