namespace Turnwise.Scaled;

/// <summary>Runs long work on threads of its own, so that it never starves the thread pool of a server.</summary>
internal static class Threads
{
    /// <summary>
    /// Runs <paramref name="work"/> with the numbers from 0, which has the calling thread. It waits for all, and throws
    /// the fault of the lowest number as it was thrown.
    /// </summary>
    public static void Run(int count, Action<int> work)
    {
        Task[] others = [.. Enumerable.Range(1, count - 1).Select(thread => Start(() => work(thread)))];
        try
        {
            work(0);
        }
        finally
        {
            Task.WhenAll(others).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        foreach (Task other in others)
        {
            other.GetAwaiter().GetResult();
        }
    }

    /// <summary>Runs the main work on this thread, and any side work on another until the main work is over.</summary>
    /// <param name="main">The work to wait for.</param>
    /// <param name="side">Is given a test of whether the main work is over.</param>
    public static void RunWithSideWork(Action main, Action<Func<bool>>? side)
    {
        if (side is null)
        {
            main();
            return;
        }

        bool isOver = false;
        Run(2, RunPart);

        void RunPart(int thread)
        {
            if (thread > 0)
            {
                side(() => Volatile.Read(ref isOver));
                return;
            }

            try
            {
                main();
            }
            finally
            {
                Volatile.Write(ref isOver, true);
            }
        }
    }

    private static Task Start(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
