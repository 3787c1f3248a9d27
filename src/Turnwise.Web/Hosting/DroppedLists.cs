using Turnwise.Formats;

namespace Turnwise.Web.Hosting;

/// <summary>
/// Hands a list that was dropped on the program to the page, whose server may be another process. The list's path
/// waits in a folder of the user's own under a random ticket, which the page has in its address and can use once.
/// </summary>
internal sealed class DroppedLists(string folder)
{
    public const string Route = "/page/dropped/{ticket}";

    private const string TicketFormat = "N";
    private const string UnknownTicket = "That list is no longer waiting. Drop it on the page.";

    public static Uri PageWith(Uri page, string? ticket) => ticket is null ? page : new Uri(page, $"?list={ticket}");

    /// <summary>Gives the ticket, or null where the folder cannot be written.</summary>
    public string? Offer(string path)
    {
        string ticket = Guid.NewGuid().ToString(TicketFormat);
        try
        {
            CreatePrivateFolder();
            File.WriteAllText(Path.Combine(folder, ticket), Path.GetFullPath(path));
            return ticket;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public async Task Send(HttpContext context)
    {
        if (Redeem(context.Request.RouteValues["ticket"] as string) is not { } path)
        {
            await context.SendRefusal(new Refusal(StatusCodes.Status410Gone, UnknownTicket));
            return;
        }

        try
        {
            Source list = Source.FromFile(path);
            context.Response.ContentType = "application/octet-stream";
            context.Response.Headers.CacheControl = "no-store";
            context.Response.Headers["File-Name"] = Uri.EscapeDataString(Path.GetFileName(list.Name));
            await context.Response.Body.WriteAsync(list.Bytes);
        }
        catch (InputException refusal)
        {
            await context.SendRefusal(new Refusal(StatusCodes.Status410Gone, refusal.Message));
        }
    }

    private string? Redeem(string? ticket)
    {
        if (!Guid.TryParseExact(ticket, TicketFormat, out Guid parsed))
        {
            return null;
        }

        string file = Path.Combine(folder, parsed.ToString(TicketFormat));
        try
        {
            string path = File.ReadAllText(file);
            File.Delete(file);
            return path;
        }
        catch (IOException)
        {
            return null;
        }
    }

    // Whoever can list the tickets can fetch the lists. On Windows the folder above is private already.
    private void CreatePrivateFolder()
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(folder);
        }
        else
        {
            Directory.CreateDirectory(
                folder,
                UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
            );
        }
    }
}
