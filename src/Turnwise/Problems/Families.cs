namespace Turnwise.Problems;

/// <summary>
/// The jobs' families, numbered by first appearance, and after them any others that a machine is set up for. Jobs
/// without one form a family named "".
/// </summary>
internal sealed class Families
{
    private readonly Dictionary<string, int> _numbers = [];

    public Families(Job[] jobs, IEnumerable<string?> currentFamilies)
    {
        OfJob = new int[jobs.Length];
        for (int job = 0; job < jobs.Length; job++)
        {
            string name = jobs[job].Family ?? "";
            _numbers.TryAdd(name, _numbers.Count);
            OfJob[job] = _numbers[name];
            AreStated |= jobs[job].Family is not null;
        }

        CountOfJobs = _numbers.Count;
        foreach (string name in currentFamilies.OfType<string>())
        {
            _numbers.TryAdd(name, _numbers.Count);
        }

        Names = [.. _numbers.Keys];
    }

    public string[] Names { get; }

    public int[] OfJob { get; }

    public int Count => Names.Length;

    /// <summary>The number of families that some job has.</summary>
    public int CountOfJobs { get; }

    /// <summary>Whether any job states a family.</summary>
    public bool AreStated { get; }

    public int? Find(string name) => _numbers.TryGetValue(name, out int family) ? family : null;
}
