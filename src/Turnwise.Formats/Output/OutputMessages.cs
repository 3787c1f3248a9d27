using Turnwise.Messages;
using static Turnwise.Messages.Phrases;

namespace Turnwise.Formats.Output;

/// <summary>What became of an output, or why it cannot be written.</summary>
internal static class OutputMessages
{
    public static Message OutputWritten(string path) => Message.Of($"Wrote {path}.");

    public static Message OutputWrittenWhileShown(string path) =>
        Message.Of($"Wrote {path}. It seems to be open in a spreadsheet program: open it again to see the new plan.");

    public static Message OutputIsOpen(string path) => Message.Of($"{path} is open in Excel or another program.");

    public static Message CloseOutputInTime(string path) =>
        Message.Of($"{OutputIsOpen(path)} Close it now, or the result will be saved beside it under another name.");

    public static Message OutputSavedBeside(Message failure, string otherPath) =>
        Message.Of($"{failure} It is unchanged, and the result is saved as {otherPath}.");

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
