using Google.OrTools.Sat;
using Turnwise.Numbers;
using Turnwise.Scaled;

namespace Turnwise.OrTools;

/// <summary>A job's start and end in the working time of one calendar.</summary>
/// <param name="Hours">The calendar. Null for machines that never pause.</param>
/// <param name="Start">Its start.</param>
/// <param name="End">Its end.</param>
internal sealed record WorkSpan(WorkingTime<Int64Value>? Hours, IntVar Start, IntVar End);

/// <summary>One job on one of its machines. Its modes under one calendar share their span.</summary>
internal sealed record ModeVariables(int Job, int Machine, Workload<Int64Value> Load, WorkSpan Span, ILiteral IsChosen);
