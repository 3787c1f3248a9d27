using Turnwise.Planning.Settings;

namespace Turnwise.Planning.Reading.Json;

/// <summary>The version and the keys of the JSON problem, other than those of the settings and the fields.</summary>
internal static class JsonProblem
{
    public const int Version = 1;

    public const string VersionKey = "version";
    public const string SchemaKey = "$schema";
    public const string JobsKey = "jobs";

    /// <summary>The key of each agent's own cost and limit.</summary>
    public const string AgentsKey = "agents";

    /// <summary>The key under which a job holds the columns that are only carried along.</summary>
    public const string OtherKey = "other";

    /// <summary>The settings that are keys of the problem itself. A limit is always some agent's.</summary>
    public static IEnumerable<Setting> TopLevelSettings => Setting.All.Where(setting => setting != Setting.Limit);

    public static string[] Keys =>
        [JobsKey, VersionKey, AgentsKey, SchemaKey, .. TopLevelSettings.Select(setting => setting.Name)];
}
