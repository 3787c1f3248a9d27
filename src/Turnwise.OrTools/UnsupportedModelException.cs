using Turnwise.Messages;

namespace Turnwise.OrTools;

/// <summary>The problem cannot be put to CP-SAT.</summary>
internal sealed class UnsupportedModelException(Message reason) : Exception(reason.ToString())
{
    public Message Reason => reason;
}
