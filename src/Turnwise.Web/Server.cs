using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Turnwise.Web;

/// <summary>Where the server listens, and its caps.</summary>
internal sealed record ServerOptions
{
    public IPAddress Address { get; init; } = IPAddress.Loopback;

    public int Port { get; init; }

    public IReadOnlyList<string> AllowedHosts { get; init; } = [];

    public int MaxBodyBytes { get; init; } = 64 << 20;

    public int MaxSeconds { get; init; } = 60;

    public int MaxSolves { get; init; } = Math.Max(4, Environment.ProcessorCount);

    /// <summary>How long a request may wait for its turn, so that a burst of quick ones is served and not refused.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(3);
}

/// <summary>The page and the HTTP API on Kestrel. It keeps no state between requests.</summary>
internal sealed class Server : IDisposable
{
    private readonly WebApplication _app;

    private Server(ServerOptions options, Action<string> log)
    {
        // The empty builder reads no settings from the user's folder or environment, which could open other addresses.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory }
        );
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(options.Address, options.Port);
                kestrel.Limits.MaxRequestBodySize = options.MaxBodyBytes;
                kestrel.AddServerHeader = false;

                // Results are streamed from each solve's own thread.
                kestrel.AllowSynchronousIO = true;
            });
        builder.Services.AddRoutingCore();
        _app = builder.Build();
        Desk = new Desk(options, log, _app.Lifetime.ApplicationStopping);
        _app.Use(new Guard(options).Check);
        foreach (string name in Assets.Names.Where(name => name != HtmlReport.Template))
        {
            _app.MapMethods(name == "index.html" ? "/" : $"/{name}", ["GET", "HEAD"], context =>
                Send(context, name, Assets.Text(name))
            );
        }

        _app.MapGet($"/{HtmlReport.Template}", context => Send(context, HtmlReport.Template, HtmlReport.Shell()));
        Api.Map(_app, Desk);
        PageRoutes.Map(_app, Desk);
    }

    public Uri Address =>
        new UriBuilder(_app.Urls.First()) is var address && address.Host is "0.0.0.0" or "[::]"
            ? new UriBuilder("http", "127.0.0.1", address.Port).Uri
            : address.Uri;

    public Desk Desk { get; }

    /// <summary>Null where the port cannot be had.</summary>
    public static Server? TryStart(ServerOptions options, Action<string> log)
    {
        var server = new Server(options, log);
        try
        {
            server._app.Start();
            return server;
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            server.Dispose();
            return null;
        }
    }

    public static Task Send(HttpContext context, string name, string text)
    {
        context.Response.ContentType = Assets.ContentType(name);
        return context.Response.WriteAsync(text);
    }

    public void WaitForShutdown() => _app.WaitForShutdown();

    public void Dispose()
    {
        _app.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)_app).Dispose();
        Desk.Dispose();
    }
}
