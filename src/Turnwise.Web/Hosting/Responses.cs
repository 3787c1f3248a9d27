using System.Text.Json.Nodes;
using Microsoft.AspNetCore.WebUtilities;

namespace Turnwise.Web.Hosting;

/// <summary>Why a request is not served.</summary>
/// <param name="Status">The HTTP status.</param>
/// <param name="Detail">A sentence for the user.</param>
/// <param name="Setting">The name of the setting that is wrong, or that would settle the matter.</param>
internal sealed record Refusal(int Status, string Detail, string? Setting = null);

internal static class Responses
{
    /// <summary>A route that gives a text. It answers HEAD too, which is what monitors and proxies ask.</summary>
    public static void MapText(this WebApplication app, string path, string contentType, Func<string> text) =>
        app.MapMethods(path, [HttpMethods.Get, HttpMethods.Head], context => context.SendText(contentType, text()));

    public static Task SendText(this HttpContext context, string contentType, string text)
    {
        context.Response.ContentType = contentType;
        return context.Response.WriteAsync(text);
    }

    /// <summary>Every error leaves as problem details (RFC 9457).</summary>
    public static Task SendRefusal(this HttpContext context, Refusal refusal)
    {
        var problem = new JsonObject
        {
            ["type"] = "about:blank",
            ["title"] = ReasonPhrases.GetReasonPhrase(refusal.Status),
            ["status"] = refusal.Status,
            ["detail"] = refusal.Detail,
        };
        if (refusal.Setting is not null)
        {
            problem["setting"] = refusal.Setting;
        }

        context.Response.StatusCode = refusal.Status;
        return context.SendText(ContentTypes.ProblemDetails, problem.ToJsonString());
    }
}
