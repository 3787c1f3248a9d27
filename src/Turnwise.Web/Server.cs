using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Turnwise.Web.Api;
using Turnwise.Web.Hosting;
using Turnwise.Web.Page;

namespace Turnwise.Web;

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
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => Configure(kestrel, options));
        builder.Services.AddRoutingCore();
        _app = builder.Build();

        Limiter = new SolveLimiter(options, log, _app.Lifetime.ApplicationStopping);
        _app.Use(new OriginFilter(options).Invoke);
        _app.Use(ExplainUnknownRoute);
        ApiRoutes.Map(_app, Limiter);
        PageRoutes.Map(_app, Limiter);
        if (options.DroppedLists is { } droppedLists)
        {
            _app.MapGet(DroppedLists.Route, droppedLists.Send);
        }
    }

    /// <summary>Where a browser on this computer finds the page.</summary>
    public Uri Address
    {
        get
        {
            var address = new UriBuilder(_app.Urls.First());
            bool listensEverywhere = address.Host is "0.0.0.0" or "[::]";
            if (listensEverywhere)
            {
                address.Host = IPAddress.Loopback.ToString();
            }

            return address.Uri;
        }
    }

    public SolveLimiter Limiter { get; }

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

    public void WaitForShutdown() => _app.WaitForShutdown();

    public void Dispose()
    {
        _app.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)_app).Dispose();
        Limiter.Dispose();
    }

    private static void Configure(KestrelServerOptions kestrel, ServerOptions options)
    {
        kestrel.Listen(options.Address, options.Port);
        kestrel.Limits.MaxRequestBodySize = options.MaxBodyMegabytes * ServerOptions.BytesPerMegabyte;
        kestrel.AddServerHeader = false;

        // Results are streamed from each solve's own thread.
        kestrel.AllowSynchronousIO = true;
    }

    private static async Task ExplainUnknownRoute(HttpContext context, RequestDelegate next)
    {
        await next(context);
        int status = context.Response.StatusCode;
        bool isUnknown = status is StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed;
        if (isUnknown && !context.Response.HasStarted)
        {
            await context.SendRefusal(new Refusal(status, $"The routes are listed at {ApiRoutes.DescriptionPath}."));
        }
    }
}
