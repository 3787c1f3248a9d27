using Turnwise.Planning.Reading;
using Turnwise.Planning.Settings;

namespace Turnwise.Planning.UseCases;

/// <summary>The options that a request's settings ask for, fitted to where and why the search runs.</summary>
internal static class SearchOptions
{
    private const int LargeListJobs = 300_000;

    /// <summary>For a process that serves this one request, and so may collect its garbage when that pays.</summary>
    public static SolveOptions ForOwnProcess(Request request)
    {
        SolveOptions options = SolveOptionsBuilder.Build(request.Settings);
        if (request.Problem.Jobs.Count <= LargeListJobs)
        {
            return options;
        }

        // Reading and searching each leave buffers several times the file's size, which would stay resident beside
        // those of the next stage.
        ReturnMemory();
        return options with { AfterSearch = ReturnMemory };

        static void ReturnMemory() => GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive);
    }

    /// <summary>For a server, whose cap on time wins over the request's own limit.</summary>
    public static SolveOptions Capped(Request request, double maxSeconds) =>
        SolveOptionsBuilder.Build(request.Settings) with
        {
            MaxSeconds = maxSeconds,
        };
}
