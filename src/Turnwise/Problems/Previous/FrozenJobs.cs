using Turnwise.Messages;

namespace Turnwise.Problems;

/// <summary>What <see cref="Problem.Freeze"/> came to. The jobs are also in <see cref="Problem.First"/>.</summary>
/// <param name="Names">The frozen jobs, in their order.</param>
/// <param name="Notices">About jobs that could not be frozen, or that hold a machine up.</param>
internal sealed record FrozenJobs(IReadOnlyList<string> Names, IReadOnlyList<Message> Notices)
{
    public static FrozenJobs None { get; } = new([], []);
}
