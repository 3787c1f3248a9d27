using System.Reflection;
using NetArchTest.Rules;

namespace Turnwise.Tests.Architecture;

/// <summary>
/// A project's types, each in the layer of its source file's folder. Namespaces will not do, since all public types
/// share one. Lambdas, iterators and other nested types count with the type around them. The use of another layer's
/// constant is not seen, because the compiler copies its value.
/// </summary>
internal sealed class LayeredProject
{
    /// <summary>The layer of the files that lie in the project's folder itself.</summary>
    public const string Root = ".";

    private readonly Types _types;
    private readonly string[] _layers;
    private readonly List<PlacedType> _placed = [];

    /// <param name="assembly">The compiled project.</param>
    /// <param name="projectFolder">Its folder in the repository.</param>
    /// <param name="layers">
    /// Its folders, from the lowest layer up. A folder's subfolders belong to it, unless any of them is listed too.
    /// </param>
    public LayeredProject(Assembly assembly, string projectFolder, string[] layers)
    {
        _types = Types.InAssembly(assembly);
        _layers = layers;
        using var sources = new SourceFiles(assembly);
        foreach (Type type in assembly.GetTypes().Where(type => !type.IsNested))
        {
            IEnumerable<string> folders = sources.Of(type).Select(path => FolderWithin(projectFolder, path));
            foreach (string layer in folders.OfType<string>().Select(LayerOf).Distinct())
            {
                _placed.Add(new PlacedType(type.FullName, layer));
            }
        }
    }

    public IEnumerable<string> TypeNames => _placed.Select(type => type.Name);

    /// <summary>Each way in which the project departs from its list of layers.</summary>
    public List<string> Faults()
    {
        List<string> faults = [];
        foreach (PlacedType type in _placed.Where(type => !_layers.Contains(type.Layer)))
        {
            faults.Add($"{type.Name} is in {type.Layer}, which is not listed");
        }

        foreach (string layer in _layers.Except(_placed.Select(type => type.Layer)))
        {
            faults.Add($"{layer} is listed, but has no types");
        }

        for (int lower = 0; lower < _layers.Length; lower++)
        {
            foreach (string higher in _layers[(lower + 1)..])
            {
                faults.AddRange(Uses(_layers[lower], higher));
            }
        }

        return faults;
    }

    /// <summary>The types of one layer that use another layer, each with one of the types that it uses.</summary>
    public IEnumerable<string> Uses(string layer, string otherLayer)
    {
        string[] users = TypesIn(layer);
        string[] used = TypesIn(otherLayer);
        NetArchTest.Rules.TestResult result = _types
            .That()
            .MeetCustomRule(type => users.Contains(OutermostName(type.FullName)))
            .Should()
            .NotHaveDependencyOnAny(used)
            .GetResult();
        return result.FailingTypes.Select(type => $"{layer} uses {otherLayer}: {type.FullName}. {type.Explanation}");
    }

    private static string OutermostName(string typeName) => typeName.Split('/')[0];

    /// <summary>Null for a file outside the project's folder, which is where generated code goes.</summary>
    private static string? FolderWithin(string projectFolder, string path)
    {
        string prefix = $"/{projectFolder}/";
        int start = path.LastIndexOf(prefix, StringComparison.Ordinal);
        return start < 0 ? null : ParentOf(path[(start + prefix.Length)..]);
    }

    private static string ParentOf(string path) => path.Contains('/') ? path[..path.LastIndexOf('/')] : Root;

    private string LayerOf(string folder)
    {
        string parent = ParentOf(folder);
        bool standsAlone = parent == Root || _layers.Any(layer => ParentOf(layer) == parent);
        return standsAlone ? folder : LayerOf(parent);
    }

    private string[] TypesIn(string layer) => [.. _placed.Where(type => type.Layer == layer).Select(type => type.Name)];

    private sealed record PlacedType(string Name, string Layer);
}
