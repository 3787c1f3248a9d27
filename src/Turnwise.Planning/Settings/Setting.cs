using Turnwise.Formats;

namespace Turnwise.Planning.Settings;

/// <summary>
/// A setting, as the command line, the JSON problem, its schema and the page all know it. To add one, declare it in
/// Setting.All.cs and use it in <c>ProblemBuilder</c>.
/// </summary>
internal sealed partial class Setting
{
    private Setting(string name, SettingKind kind, string placeholder, string help)
    {
        Name = name;
        Kind = kind;
        Placeholder = placeholder;
        Help = help;
        Declared.Add(this);
    }

    /// <summary>Its key in JSON.</summary>
    public string Name { get; }

    public SettingKind Kind { get; }

    /// <summary>Its value in the help, or its choices with | between them.</summary>
    public string Placeholder { get; }

    /// <summary>What it means.</summary>
    public string Help { get; }

    /// <summary>The library's names for it, by which a refusal is traced back to it.</summary>
    public IReadOnlyList<string> Properties { get; private init; } = [];

    /// <summary>Whether it only says how to read a table, and so has no place in a problem saved as JSON.</summary>
    public bool IsForReading { get; private init; }

    /// <summary>Whether the command line has no option for it, since the order's file holds it.</summary>
    public bool IsPartOfOrder { get; private init; }

    /// <summary>
    /// Whether it holds for one run only, and so has no place in settings that are saved for the next.
    /// </summary>
    public bool IsForOneRun { get; private init; }

    /// <summary>Whether it only has a meaning for a promise.</summary>
    public bool IsForPromise { get; private init; }

    /// <summary>The least whole number that the schema allows.</summary>
    public int Minimum { get; private init; }

    /// <summary>Its mention in a message.</summary>
    public SettingReference Reference => new(Name);

    /// <summary>Its name on the command line.</summary>
    public string Option => Reference.Option;

    /// <summary>The values that it takes. Empty where they are not a fixed few, and so are in capitals.</summary>
    public string[] Choices => Placeholder is [>= 'a' and <= 'z', ..] ? Placeholder.Split('|') : [];

    public static Setting Named(string name) => All.First(known => known.Name == name);

    /// <summary>The setting that the library has under this name, if any.</summary>
    public static Setting? OfProperty(string? property) =>
        Array.Find(All, known => known.Properties.Contains(property));

    /// <summary>Its mention in a message, with a value to give it.</summary>
    public SettingReference With(string value) => new(Name, value);

    /// <summary>Its mention with a real value, which the user can paste and the page can apply.</summary>
    public SettingReference Offer(string text) => new(Name, ShellText.Quote(text)) { Text = text };
}
