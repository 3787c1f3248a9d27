using Turnwise.Formats.Cells;

namespace Turnwise.Planning.Reading.Columns;

/// <summary>What a header says of its column.</summary>
/// <param name="Field">The field that it names, if any.</param>
/// <param name="Rank">Of two headers for one field, the lower is the surer.</param>
/// <param name="Unit">The unit that it states.</param>
internal sealed record HeaderMeaning(Field? Field, int Rank = 0, TimeUnit? Unit = null);
