using System.Globalization;
using Turnwise.Messages;

namespace Turnwise.Formats;

/// <summary>
/// How one front end words messages. By default a message has its English text and a setting is named as an option. A
/// front end overrides the naming of settings, and the text of any code whose advice does not fit it.
/// </summary>
internal class Wording
{
    public static Wording Default { get; } = new();

    public string Word(Message message)
    {
        string[] arguments = [.. message.Arguments.Select(WordArgument)];
        return Reword(message.Code, arguments) ?? message.InEnglish(WordArgument, WordLiteral);
    }

    public string Describe(InputException fault) => Word(fault.Reason);

    /// <summary>
    /// This front end's own text for a code, given the worded arguments. Null keeps the English text.
    /// </summary>
    protected virtual string? Reword(string code, IReadOnlyList<string> arguments) => null;

    protected virtual string NameSetting(SettingReference setting) => setting.ToString();

    /// <summary>A stretch of an English text between its arguments, which therefore holds none of the user's.</summary>
    protected virtual string WordLiteral(string literal) => literal;

    protected virtual string WordArgument(object? argument) =>
        argument switch
        {
            Message message => Word(message),
            SettingReference setting => NameSetting(setting),
            _ => Convert.ToString(argument, CultureInfo.InvariantCulture) ?? "",
        };
}
