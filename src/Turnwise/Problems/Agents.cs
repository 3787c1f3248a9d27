using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>
/// The agents of a problem, numbered by first appearance, after <see cref="Problem.Focus"/> has merged the rest.
/// </summary>
internal sealed class Agents
{
    public const string Others = "Others";

    private readonly Dictionary<string, int> _numbers;

    /// <summary>The names that the focus has merged into <see cref="Others"/>.</summary>
    private readonly string[] _merged;

    private Agents(string[] names, int[] ofJob, string[] merged)
    {
        Names = names;
        OfJob = ofJob;
        _merged = merged;
        _numbers = Number(names);
    }

    public string[] Names { get; }

    public int[] OfJob { get; }

    public int Count => Names.Length;

    public static Agents Of(JobList list, IReadOnlyList<string> focus)
    {
        var listed = new Agents(list.Agents, list.AgentOf, []);
        return focus.Count == 0 ? listed : listed.FocusOn(focus);
    }

    public int? FindExactly(string name) => _numbers.TryGetValue(name, out int agent) ? agent : null;

    /// <summary>The agent of that name, in any letter case where only one fits.</summary>
    public int? Find(string name)
    {
        if (FindExactly(name) is int agent)
        {
            return agent;
        }

        string[] alike = Array.FindAll(Names, known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
        return alike.Length == 1 ? _numbers[alike[0]] : null;
    }

    /// <param name="name">A name that a setting gives.</param>
    /// <param name="field">That setting, for the refusal.</param>
    public int Require(string name, string field) =>
        Find(name) ?? throw new InvalidProblemException(WhyUnknown(name), field: field);

    public Message WhyUnknown(string name) =>
        _merged.Contains(name, StringComparer.OrdinalIgnoreCase)
            ? ProblemMessages.AgentNotInFocus(name)
            : ProblemMessages.UnknownAgent(name, Names);

    private static Dictionary<string, int> Number(string[] names) =>
        names.Index().ToDictionary(name => name.Item, name => name.Index);

    private Agents FocusOn(IReadOnlyList<string> focus)
    {
        HashSet<string> keyNames = [.. focus.Select(name => Names[Require(name, nameof(Problem.Focus))])];
        if (keyNames.Count < Count && keyNames.Contains(Others))
        {
            throw new InvalidProblemException(ProblemMessages.OthersInFocus(), field: nameof(Problem.Focus));
        }

        string[] renamed = [.. Names.Select(name => keyNames.Contains(name) ? name : Others)];
        string[] names = [.. renamed.Distinct()];
        Dictionary<string, int> numbers = Number(names);
        int[] ofJob = [.. OfJob.Select(listedAgent => numbers[renamed[listedAgent]])];
        return new Agents(names, ofJob, [.. Names.Except(keyNames)]);
    }
}
