using System.Collections;
using Turnwise.Messages;

namespace Turnwise.Formats;

/// <summary>The notices that reading gives. The caller owns the list, and so still has them after a refusal.</summary>
internal sealed class NoticeList : IEnumerable<Message>
{
    private readonly List<Message> _notices = [];

    public void Add(Message notice) => _notices.Add(notice);

    /// <summary>The notices in a front end's words.</summary>
    public IReadOnlyList<string> Word(Wording wording) => _notices.ConvertAll(wording.Word);

    public IEnumerator<Message> GetEnumerator() => _notices.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
