using System.Text.Json;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>
/// What a column of the job list can be read as. One that is declared in Field.All.cs is found by its headers, is a
/// key of a JSON job and is a part of the schema. It is read in <c>JobReader</c> and written in <c>ProblemFile</c>.
/// </summary>
internal sealed partial class Field
{
    private Field(string name, string property, FieldKind kind, string meaning)
    {
        Name = name;
        JsonName = CamelCase(name);
        HasTwoJsonNames = JsonName != name;
        Property = property;
        Kind = kind;
        Meaning = meaning;
        Declared.Add(this);
    }

    /// <summary>Its own header, in snake case.</summary>
    public string Name { get; }

    /// <summary>Its key in a JSON job.</summary>
    public string JsonName { get; }

    /// <summary>
    /// Whether <see cref="Name"/> differs from <see cref="JsonName"/>. A JSON job may then use either.
    /// </summary>
    public bool HasTwoJsonNames { get; }

    /// <summary>The property of <see cref="Job"/> that it fills.</summary>
    public string Property { get; }

    public FieldKind Kind { get; }

    public string Meaning { get; }

    /// <summary>The least value that the schema allows, if there is one.</summary>
    public int? Minimum { get; private init; }

    /// <summary>Whether a JSON job may give it as an array.</summary>
    public bool IsList { get; private init; }

    /// <summary>Whether it says where and how an order is made, as tables that are no job list do too.</summary>
    public bool IsOfRouting { get; private init; }

    /// <summary>Whether the first of two columns with equally sure headers is read, and the list not refused.</summary>
    public bool TakesFirstOfRivals { get; private init; }

    /// <summary>Whether its cells name machines, each perhaps with a duration.</summary>
    public bool NamesMachines => this == Machine || this == Durations;

    /// <summary>Whether it gives a run time together with the quantity.</summary>
    public bool IsPace => this == Rate || this == PieceTime;

    /// <summary>Whether a <see cref="Job"/> keeps only what follows from it, such as its duration.</summary>
    public bool IsDerivedFrom => IsPace || this == Setup || this == Remaining || this == Status;

    public bool HasTimeUnit => Kind is FieldKind.Duration or FieldKind.Time;

    public override string ToString() => Name;

    private static string CamelCase(string snakeCase)
    {
        IEnumerable<string> words = snakeCase.Split('_').Select(word => char.ToUpperInvariant(word[0]) + word[1..]);
        return JsonNamingPolicy.CamelCase.ConvertName(string.Concat(words));
    }
}
