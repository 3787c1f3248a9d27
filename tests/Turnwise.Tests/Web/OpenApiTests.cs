using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Turnwise.Web.Api;

namespace Turnwise.Tests.Web;

/// <summary>What generators of clients need. tools/generated-clients runs two of them.</summary>
public class OpenApiTests
{
    [Fact]
    public void Every_reference_is_to_a_whole_component()
    {
        JsonObject document = OpenApiDocument.Build();
        string text = document.ToJsonString();
        JsonNode schemas = document["components"]["schemas"];
        IEnumerable<string> components = schemas.AsObject().Select(schema => $"#/components/schemas/{schema.Key}");
        IEnumerable<string> references = Regex.Matches(text, "\"\\$ref\":\"(.*?)\"").Select(m => m.Groups[1].Value);

        Assert.Equal(components.Order(), references.Distinct().Order());
        Assert.DoesNotContain("$defs", text);
    }
}
