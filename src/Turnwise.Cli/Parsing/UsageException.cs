namespace Turnwise.Cli.Parsing;

/// <summary>A command line that the tool itself refuses, in its own words.</summary>
internal sealed class UsageException(string message) : Exception(message);
