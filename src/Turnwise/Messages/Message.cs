using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Turnwise.Messages;

/// <summary>
/// A notice or an error, as a code with arguments. It brings its English wording, which is what the library's public
/// members return. A front end may word a code, or a kind of argument, in its own way.
/// </summary>
/// <remarks>Each message is made by one method of a catalogue class, and its code is that method's name.</remarks>
internal sealed class Message
{
    private readonly MessageText _english;

    private Message(string code, MessageText english)
    {
        Code = code;
        _english = english;
    }

    public string Code { get; }

    /// <summary>The values in the English text's holes, in their order. An argument may be a message itself.</summary>
    public IReadOnlyList<object?> Arguments => _english.Arguments;

    public static Message Of(MessageText english, [CallerMemberName] string code = "") => new(code, english);

    /// <summary>The English text, with its arguments and the stretches between them as these give them.</summary>
    public string InEnglish(Func<object?, string> wordArgument, Func<string, string> wordLiteral) =>
        _english.Fill(wordArgument, wordLiteral);

    public override string ToString() =>
        InEnglish(argument => Convert.ToString(argument, CultureInfo.InvariantCulture) ?? "", literal => literal);
}

/// <summary>An interpolated string whose holes are kept as values.</summary>
[InterpolatedStringHandler]
internal sealed class MessageText
{
    // One more than there are arguments: the text before, between and after them.
    private readonly List<string> _literals = [""];
    private readonly List<object?> _arguments;
    private readonly int _literalLength;

    public MessageText(int literalLength, int formattedCount)
    {
        _literalLength = literalLength;
        _arguments = new List<object?>(formattedCount);
    }

    public IReadOnlyList<object?> Arguments => _arguments;

    public void AppendLiteral(string text) => _literals[^1] += text;

    public void AppendFormatted(object? argument)
    {
        _arguments.Add(argument);
        _literals.Add("");
    }

    public string Fill(Func<object?, string> wordArgument, Func<string, string> wordLiteral)
    {
        var text = new StringBuilder(wordLiteral(_literals[0]), _literalLength);
        for (int i = 0; i < _arguments.Count; i++)
        {
            text.Append(wordArgument(_arguments[i]));
            text.Append(wordLiteral(_literals[i + 1]));
        }

        return text.ToString();
    }
}
