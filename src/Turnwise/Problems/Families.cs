namespace Turnwise.Problems;

/// <summary>The jobs' families, numbered by first appearance. Jobs without one form a family named "".</summary>
internal sealed class Families
{
    private readonly Dictionary<string, int> _numbers = [];

    public Families(Job[] jobs)
    {
        OfJob = new int[jobs.Length];
        for (int job = 0; job < jobs.Length; job++)
        {
            string name = jobs[job].Family ?? "";
            _numbers.TryAdd(name, _numbers.Count);
            OfJob[job] = _numbers[name];
        }

        Names = [.. _numbers.Keys];
    }

    public string[] Names { get; }

    public int[] OfJob { get; }

    public int Count => Names.Length;

    public int? Find(string name) => _numbers.TryGetValue(name, out int family) ? family : null;
}
