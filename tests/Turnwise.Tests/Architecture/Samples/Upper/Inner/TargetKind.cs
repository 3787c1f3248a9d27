namespace Turnwise.Tests.Architecture.Samples;

internal enum TargetKind
{
    Only,
}
