using System.IO.Enumeration;
using System.Text.Json.Nodes;
using NodaTime.TimeZones;

namespace Turnwise.Tests.Packaging;

/// <summary>
/// Holds THIRD-PARTY-NOTICES to the tool's deps file, which names every package that is shipped and its native files
/// for every platform.
/// </summary>
public class NoticesTests
{
    private static readonly Notice[] Notices = Notice.ReadAll();
    private static readonly JsonNode Dependencies = ReadBesideTool("deps.json");

    private static Package[] Packages =>
        [
            .. Dependencies["libraries"]
                .AsObject()
                .Where(library => $"{library.Value["type"]}" != "project")
                .Select(library => library.Key.Split('/'))
                .Select(parts => new Package(parts[0], parts[1])),
            .. ReadBesideTool("runtimeconfig.json")["runtimeOptions"]
                ["frameworks"]
                .AsArray()
                .Select(framework => new Package($"{framework["name"]}", MajorAndMinor($"{framework["version"]}"))),
        ];

    private static string[] NativeFiles =>
        [
            .. Dependencies["targets"]
                [$"{Dependencies["runtimeTarget"]["name"]}"]
                .AsObject()
                .SelectMany(library => library.Value["runtimeTargets"]?.AsObject() ?? [])
                .Select(file => Path.GetFileName(file.Key)),
        ];

    [Fact]
    public void Every_shipped_package_is_listed_with_its_version()
    {
        Assert.Contains(Packages, package => package.Id == "OpenMcdf");
        Assert.All(Packages, package =>
            Assert.True(
                Notices.Any(notice => notice.Covers("Package", package.Id) && notice.Has("Version", package.Version)),
                $"Add {package.Id} {package.Version} to THIRD-PARTY-NOTICES, with whatever is inside it."
            )
        );
    }

    [Fact]
    public void Every_native_file_of_every_platform_is_listed()
    {
        Assert.Contains("ortools.dll", NativeFiles);
        Assert.All(NativeFiles, file =>
            Assert.True(Notices.Any(notice => notice.Covers("Files", file)), $"Add {file} to THIRD-PARTY-NOTICES.")
        );
    }

    [Fact]
    public void Nothing_is_listed_that_is_no_longer_shipped()
    {
        RequireEachPatternUsed("Package", [.. Packages.Select(package => package.Id)]);
        RequireEachPatternUsed("Files", NativeFiles);
    }

    [Fact]
    public void The_time_zone_data_is_listed_with_its_version() =>
        Assert.Contains(Notices, notice => notice.Has("Version", TzdbDateTimeZoneSource.Default.TzdbVersion));

    [Theory]
    [InlineData("Version")]
    [InlineData("Holder")]
    [InlineData("Licence")]
    [InlineData("Source")]
    public void Every_entry_has(string field) => Assert.All(Notices, notice => Assert.NotEmpty(notice.Fields[field]));

    private static void RequireEachPatternUsed(string field, string[] names) =>
        Assert.All(Notices.SelectMany(notice => notice.Patterns(field)), pattern =>
            Assert.Contains(names, name => FileSystemName.MatchesSimpleExpression(pattern, name))
        );

    private static string MajorAndMinor(string version) => Version.Parse(version).ToString(2);

    private static JsonNode ReadBesideTool(string extension) =>
        JsonNode.Parse(File.ReadAllText(Path.ChangeExtension(Folder.ToolFile, extension)));

    private sealed record Package(string Id, string Version);

    /// <summary>One paragraph of "Field: value" lines.</summary>
    private sealed record Notice(ILookup<string, string> Fields)
    {
        public static Notice[] ReadAll() =>
            [
                .. File.ReadAllText(Path.Combine(Folder.Repository, "THIRD-PARTY-NOTICES"))
                    .Split("\n\n", StringSplitOptions.TrimEntries)
                    .Where(paragraph => paragraph.StartsWith("Name:", StringComparison.Ordinal))
                    .Select(Parse),
            ];

        public bool Has(string field, string value) => Fields[field].Contains(value);

        public IEnumerable<string> Patterns(string field) => Fields[field].SelectMany(value => value.Split(' '));

        public bool Covers(string field, string name) =>
            Patterns(field).Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, name));

        private static Notice Parse(string paragraph) =>
            new(
                paragraph
                    .Split('\n')
                    .Select(line => line.Split(':', count: 2, StringSplitOptions.TrimEntries))
                    .ToLookup(parts => parts[0], parts => parts[1])
            );
    }
}
