namespace Turnwise.Tests.Support;

/// <summary>
/// Finds a browser for the tests and the benchmarks. TURNWISE_BROWSER names one that is not in a usual place.
/// </summary>
internal static class InstalledBrowser
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private static readonly string[] Places =
    [
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        @"C:\Program Files\Google\Chrome\Application\chrome.exe",
        @"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
    ];

    public static string? Find()
    {
        IEnumerable<string> onPath = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)));
        return Environment.GetEnvironmentVariable("TURNWISE_BROWSER")
            ?? onPath.Concat(Places).FirstOrDefault(File.Exists);
    }
}
