namespace Turnwise.Web.Hosting;

/// <summary>A request that the server itself refuses as bad, in its own words.</summary>
internal sealed class RequestException(string message) : Exception(message);
