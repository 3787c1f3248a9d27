namespace Turnwise.Planning.UseCases;

/// <summary>What is asked of a problem.</summary>
internal enum UseCase
{
    Solve,
    Front,
    Check,
    Promise,
}

/// <summary>The names of the use cases, as commands of the tool and as routes of the API.</summary>
internal static class UseCaseNames
{
    public static string Of(UseCase useCase) =>
        useCase switch
        {
            UseCase.Solve => "solve",
            UseCase.Front => "front",
            UseCase.Check => "check",
            UseCase.Promise => "promise",
            _ => throw new ArgumentOutOfRangeException(nameof(useCase)),
        };
}
