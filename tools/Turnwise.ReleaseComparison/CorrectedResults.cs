namespace Turnwise.ReleaseComparison;

/// <summary>Reads the list of cases whose results differ from the release on purpose.</summary>
internal static class CorrectedResults
{
    /// <summary>The reason for each difference, by the case's name.</summary>
    public static Dictionary<string, string> Read(string path)
    {
        Dictionary<string, string> reasons = [];
        foreach (string line in File.ReadLines(path))
        {
            if (line.Length == 0 || line.StartsWith('#'))
            {
                continue;
            }

            if (line.Split(' ', count: 2) is not [string name, string reason])
            {
                throw new FormatException($"{path} gives no reason for {line}.");
            }

            reasons.Add(name, reason);
        }

        return reasons;
    }
}
