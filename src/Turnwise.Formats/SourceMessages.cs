using Turnwise.Messages;

namespace Turnwise.Formats;

/// <summary>What is said of an input that cannot be loaded.</summary>
internal static class SourceMessages
{
    public static Message InputIsAFolder(string path) => Message.Of($"{path} is a folder; expected a file.");

    public static Message NoSuchInputFile(string path) => Message.Of($"There is no file {Phrases.Quote(path)}.");

    public static Message CannotReadInput(string path, string reason) => Message.Of($"Cannot read {path}: {reason}");

    public static Message InputTooLarge(string name) =>
        Message.Of($"{name} is larger than 512 MB, which is the limit.");
}
