namespace Turnwise.Planning.Reading.Rows;

/// <summary>How far a job has got. Of several statuses in one cell, the one that is later here holds.</summary>
internal enum JobStatus
{
    Unknown,
    Open,
    Running,
    Held,
    Finished,
    Cancelled,
}
