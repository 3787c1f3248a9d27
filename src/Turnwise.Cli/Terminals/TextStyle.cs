namespace Turnwise.Cli.Terminals;

/// <summary>How text looks on a screen. The values are the ANSI codes.</summary>
internal enum TextStyle
{
    Plain = 0,
    Bold = 1,
    Dim = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Blue = 34,
    Magenta = 35,
    Cyan = 36,
}
