using System.Text;

namespace Turnwise.Formats.Words;

/// <summary>
/// The words of one language, from the text file of its name in this folder. An entry is <c>key: word, word</c>, with
/// the surest word first, and goes on in indented lines. A line that starts with # is a comment.
/// <see cref="Vocabulary"/> explains the keys.
/// </summary>
/// <remarks>Only the entries that are asked for are parsed, so that a plain list pays little.</remarks>
internal sealed class Language
{
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    private readonly string _text;

    public Language(string code)
    {
        Code = code;
        using Stream resource = typeof(Language).Assembly.GetManifestResourceStream($"words.{code}.txt")
            ?? throw new ArgumentException($"There are no words for {code}.", nameof(code));
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        _text = Encoding.UTF8.GetString(bytes);
    }

    /// <summary>Its two letters in ISO 639.</summary>
    public string Code { get; }

    public IEnumerable<string> Keys =>
        _text.Split('\n').Where(line => line is [>= 'a' and <= 'z', ..]).Select(line => line.Split(':')[0]);

    /// <summary>An entry's words as they are written. None where the language lacks the entry.</summary>
    public string[] this[string key]
    {
        get
        {
            string opening = $"\n{key}:";
            int place = _text.IndexOf(opening, StringComparison.Ordinal);
            if (place < 0)
            {
                return [];
            }

            int start = place + opening.Length;
            return _text[start..EndOfEntry(start)].Split(',', Tidy);
        }
    }

    private int EndOfEntry(int start)
    {
        int end = _text.IndexOf('\n', start);
        while (end >= 0 && _text.AsSpan(end + 1).StartsWith(' '))
        {
            end = _text.IndexOf('\n', end + 1);
        }

        return end < 0 ? _text.Length : end;
    }
}
