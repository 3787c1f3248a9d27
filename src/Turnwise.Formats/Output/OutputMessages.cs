using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Formats.Output;

/// <summary>Why an output cannot be written.</summary>
internal static class OutputMessages
{
    public static Message OutputIsAnInput(string path) =>
        Message.Of($"{path} is an input, and Turnwise never overwrites one. Choose another name.");

    public static Message OutputIsAFolder(string path) => Message.Of($"Cannot write {path}: it is a folder.");

    public static Message OutputFolderIsMissing(string path) =>
        Message.Of($"Cannot write {path}: its folder does not exist.");

    public static Message WritingIsDenied(string path) => Message.Of($"Cannot write {path}: permission is denied.");

    public static Message WritingFailed(string path, string cause) => Message.Of($"Cannot write {path}: {cause}.");

    public static Message OutputPassesSizeLimit(string path) =>
        Message.Of($"Cannot write {path}: it would pass the limit on file size.");

    public static Message EarlierFileIsUnchanged(Message failure) =>
        Message.Of($"{failure} The earlier file is unchanged.");

    public static Message TooManyColumnsForExcel(int columns, int limit) =>
        Message.Of($"That takes {Number(columns)} columns, and Excel has {Number(limit)}. Write CSV instead.");

    public static Message CellTooLongForExcel(int characters, int limit) =>
        Message.Of($"A cell has {Number(characters)} characters, and Excel holds {Number(limit)}. Write CSV instead.");
}
