using System.Text;
using System.Text.Json;
using Turnwise.Formats;
using Turnwise.Formats.Tables;
using Turnwise.Planning.Reading.Json;

namespace Turnwise.Planning.UseCases;

/// <summary>
/// The file in which the page saves a shop: <c>{ "shop": ... }</c> around what it sends with every request. So the
/// list is in it as it came, with all of its own columns.
/// </summary>
internal static class ShopFile
{
    private const string Key = "shop";

    /// <summary>Null for any other kind of file.</summary>
    public static Upload? Open(Source source)
    {
        ReadOnlySpan<byte> mark = Encoding.UTF8.Preamble;
        ReadOnlyMemory<byte> bytes = source.Bytes.Span.StartsWith(mark) ? source.Bytes[mark.Length..] : source.Bytes;
        return BeginsWithKey(bytes.Span) ? new JsonText(source.Name, bytes).Read(Read) : null;

        Upload Read(JsonElement root)
        {
            JsonElement shop = root.GetProperty(Key);
            new JsonValueReader(source.Name).RequireVersion(shop);
            return Upload.FromJson(shop, source.Name, CancellationToken.None);
        }
    }

    /// <summary>A look at the first key spares a long list a second parsing.</summary>
    private static bool BeginsWithKey(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> space = " \t\r\n"u8;
        return bytes.TrimStart(space) is [(byte)'{', .. var rest] && rest.TrimStart(space).StartsWith("\"shop\""u8);
    }
}
