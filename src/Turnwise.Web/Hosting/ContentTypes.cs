namespace Turnwise.Web.Hosting;

internal static class ContentTypes
{
    public const string Html = "text/html; charset=utf-8";
    public const string Csv = "text/csv; charset=utf-8";
    public const string Json = "application/json";
    public const string JsonLines = "application/x-ndjson";
    public const string ProblemDetails = "application/problem+json";
    public const string Workbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public static string OfAsset(string name) =>
        Path.GetExtension(name) switch
        {
            ".html" => Html,
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            ".json" => Json,
            ".svg" => "image/svg+xml",
            _ => Csv,
        };
}
