using System.Collections;
using Turnwise.Messages;

namespace Turnwise.Formats;

/// <summary>
/// The notices and the doubts that reading gives. The caller owns the list, and so still has them after a refusal.
/// </summary>
internal sealed class NoticeList : IEnumerable<Message>
{
    private readonly List<Message> _notices = [];
    private readonly List<Doubt> _doubts = [];

    /// <summary>These are not among the notices, since every output shows them beside the status.</summary>
    public IReadOnlyList<Doubt> Doubts => _doubts;

    public void Add(Message notice) => _notices.Add(notice);

    /// <inheritdoc cref="Doubt"/>
    public void AddDoubt(string? column, Message message) => _doubts.Add(new Doubt(column, message));

    public void AddAll(NoticeList others)
    {
        _notices.AddRange(others._notices);
        _doubts.AddRange(others._doubts);
    }

    /// <summary>The notices in a front end's words.</summary>
    public IReadOnlyList<string> Word(Wording wording) => _notices.ConvertAll(wording.Word);

    public IEnumerator<Message> GetEnumerator() => _notices.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
