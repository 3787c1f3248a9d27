using System.Reflection;
using System.Runtime.CompilerServices;
using Turnwise.Messages;

namespace Turnwise.Tests.Architecture;

public class LayerTests
{
    /// <summary>Each project's folders. A folder may use only itself and those before it.</summary>
    private static readonly Dictionary<string, string[]> Layers = new()
    {
        ["Turnwise"] =
        [
            "Messages",
            "Numbers",
            "Formulas",
            "Maintenance",
            "Problems",
            "Results",
            "Checking",
            "Replanning",
            "Scaled",
            "Timing",
            "Solvers",
            "Solvers/Bounds",
            "Solvers/Exact",
            "Solvers/Reference",
            "Solvers/Heuristic",
            "Solvers/Measures",
            "Explaining",
            "Promising",
            LayeredProject.Root,
        ],
        ["Turnwise.Formats"] = [LayeredProject.Root, "Words", "Cells", "Tables", "Output"],
        ["Turnwise.Planning"] =
        [
            "Settings",
            "Reading/Columns",
            "Reading/Rows",
            "Reading/Jobs",
            "Reading/Json",
            "Reading/SecondFiles",
            "Reading/Previous",
            "Reading/Doubts",
            "Reading",
            "NextSteps",
            "Editing",
            "UseCases",
            "Views",
            "Output",
        ],
        ["Turnwise.Web"] = ["Hosting", "Reports", "Page", "Api", LayeredProject.Root],
        ["Turnwise.Cli"] = ["Terminals", "Desktop", "Text", "Parsing", "Commands", LayeredProject.Root],
    };

    /// <summary>Every project, with those that may see its internals, tests and benchmarks aside.</summary>
    private static readonly Dictionary<string, string[]> Friends = new()
    {
        ["Turnwise"] = ["Turnwise.OrTools", "Turnwise.Formats", "Turnwise.Planning"],
        ["Turnwise.OrTools"] = [],
        ["Turnwise.Formats"] = ["Turnwise.Planning", "Turnwise.Web", "Turnwise.Cli"],
        ["Turnwise.Planning"] = ["Turnwise.Web", "Turnwise.Cli"],
        ["Turnwise.Web"] = ["Turnwise.Cli"],
        ["Turnwise.Cli"] = [],
    };

    public static TheoryData<string> LayeredProjects => [.. Layers.Keys];

    public static TheoryData<string> AllProjects =>
        [.. new DirectoryInfo(Path.Combine(Folder.Repository, "src")).GetDirectories().Select(folder => folder.Name)];

    [Theory]
    [MemberData(nameof(LayeredProjects))]
    public void Each_folder_uses_only_those_before_it(string project) => RequireNone(Load(project).Faults());

    [Theory]
    [MemberData(nameof(LayeredProjects))]
    public void Every_type_has_one_layer(string project)
    {
        string[] placed = [.. Load(project).TypeNames];
        IEnumerable<string> written = Assembly
            .Load(project)
            .GetTypes()
            .Where(type => !type.IsNested)
            .Select(type => type.FullName)
            .Where(name => name.StartsWith("Turnwise.", StringComparison.Ordinal));
        RequireNone(written.Where(name => placed.Count(other => other == name) != 1));
    }

    [Fact]
    public void The_checker_shares_no_maintenance_code_with_the_solvers() =>
        RequireNone(Load("Turnwise").Uses("Checking", "Maintenance"));

    [Theory]
    [MemberData(nameof(AllProjects))]
    public void Internals_are_open_only_where_they_are_needed(string project)
    {
        IEnumerable<string> friends = Assembly
            .Load(project)
            .GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(attribute => attribute.AssemblyName)
            .Except(["Turnwise.Tests", "Turnwise.Benchmarks"]);
        Assert.Equal(Friends[project].Order(), friends.Order());
    }

    [Fact]
    public void Message_codes_are_unique()
    {
        MethodInfo[] messages =
        [
            .. Friends
                .Keys.SelectMany(project => Assembly.Load(project).GetTypes())
                .Where(type => type != typeof(Message))
                .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
                .Where(method => method.ReturnType == typeof(Message)),
        ];
        Assert.NotEmpty(messages);
        RequireNone(
            messages
                .GroupBy(method => method.Name, method => method.DeclaringType)
                .Where(catalogues => catalogues.Count() > 1)
                .Select(catalogues => $"{catalogues.Key} is in {string.Join(" and ", catalogues)}")
        );
    }

    private static LayeredProject Load(string project) =>
        new(Assembly.Load(project), $"src/{project}", Layers[project]);

    // Assert.Empty would show only the start of the first few.
    private static void RequireNone(IEnumerable<string> faults)
    {
        string list = string.Join('\n', faults);
        Assert.True(list.Length == 0, list);
    }
}
