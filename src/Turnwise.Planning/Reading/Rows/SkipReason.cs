namespace Turnwise.Planning.Reading.Rows;

/// <summary>What a row is, where it is not a job.</summary>
internal enum SkipReason
{
    AboveHeader,
    RepeatedHeader,
    Units,
    Maintenance,
    Changeover,
    Comment,
    PageNumber,
    Total,
    Note,
    RestOfJob,
    Component,
}
