using System.Collections.Concurrent;
using System.Net;
using DesignCheck.Engine;
using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using DesignCheck.Web.Pages;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace DesignCheck.Web;

/// <summary>The read-only results browser.</summary>
/// <param name="hosts">The names that it answers to, besides its own address and the loopback ones.</param>
/// <param name="log">Told of a request that failed through a fault of ours.</param>
internal sealed class ResultsServer(
    string databasePath,
    IPAddress address,
    IReadOnlyList<string> hosts,
    Action<string> log
)
{
    private const string Policy =
        "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private readonly ConcurrentDictionary<string, List<Difference>> known = new();

    /// <param name="port">0 for any that is free.</param>
    /// <exception cref="DesignCheckException">It cannot listen there, or the file is not a database of ours.</exception>
    public async Task<WebApplication> StartAsync(int port)
    {
        Database.Open(databasePath, Access.ReadOnly)?.Dispose();
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(server =>
            {
                // SQLite is read synchronously, and results stream straight from it.
                server.AddServerHeader = false;
                server.AllowSynchronousIO = true;
                server.Listen(address, port);
            });
        var app = builder.Build();
        app.Run(context => Task.Run(() => Answer(context)));
        try
        {
            await app.StartAsync();
        }
        catch (Exception problem) when (problem is IOException or System.Net.Sockets.SocketException)
        {
            await app.DisposeAsync();
            throw new DesignCheckException(
                problem.InnerException is Microsoft.AspNetCore.Connections.AddressInUseException
                    ? $"Port {port} is already in use. Choose another with --port."
                    : $"Cannot listen on {address}, port {port}: {problem.Message}."
            );
        }
        return app;
    }

    /// <summary>A page on another site can point its own name at this machine; the Host header gives that away. A bare address cannot be so pointed.</summary>
    private bool IsOurs(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || hosts.Contains(host, StringComparer.OrdinalIgnoreCase)
        || (
            IPAddress.TryParse(host, out var literal)
            && (
                IPAddress.IsLoopback(literal)
                || literal.Equals(address)
                || address.Equals(IPAddress.Any)
                || address.Equals(IPAddress.IPv6Any)
            )
        );

    private void Answer(HttpContext context)
    {
        var target = context.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget;
        var parts = target.Split('?')[0].Split('/', StringSplitOptions.RemoveEmptyEntries);
        var path = Array.ConvertAll(parts, Uri.UnescapeDataString);
        try
        {
            Admit(context.Request);
            Serve(context, path);
        }
        catch (Exception problem) when (!context.Response.HasStarted)
        {
            var refusal = RefusalFor(problem, target);
            context.Response.Clear();
            Send(context, path is ["api", ..] ? AsJson(refusal) : Reply.Refusal(refusal.Status, refusal.Message));
        }
    }

    private void Admit(HttpRequest request)
    {
        if (!IsOurs(request.Host.Host))
            throw new RequestException(
                StatusCodes.Status400BadRequest,
                "This site does not answer to that host name. Start it with --allow-host to add one."
            );
        if (request.Method is not ("GET" or "HEAD"))
            throw new RequestException(StatusCodes.Status405MethodNotAllowed, "This site is read-only.");
    }

    /// <summary>The database stays open until the reply is sent, since results stream from it.</summary>
    private void Serve(HttpContext context, string[] path)
    {
        if (Routes.Asset(path) is { } asset)
        {
            Send(context, asset);
            return;
        }
        var query = context.Request.Query;
        using var database = Database.Open(databasePath, Access.ReadOnly);
        var reply = database is null
            ? Routes.WithoutDatabase(path)
            : Routes.Find(path, query["id"], new Visit(database, new PageQuery(query), known));
        Send(context, reply);
    }

    /// <summary>The details of a fault go to the log, and never to the visitor.</summary>
    private RequestException RefusalFor(Exception problem, string target)
    {
        if (problem is RequestException refusal)
            return refusal;
        if (problem is DesignCheckException)
            return new(StatusCodes.Status503ServiceUnavailable, problem.Message);
        log($"{target}: {problem.GetType().Name}: {problem.Message}");
        return new(StatusCodes.Status500InternalServerError, "This page failed, which is a fault in DesignCheck.");
    }

    private static Reply AsJson(RequestException refusal)
    {
        var reply = Reply.Json(stream => Json.Document(stream, json => json.WriteString("error", refusal.Message)));
        return reply with { Status = refusal.Status };
    }

    private static void Send(HttpContext context, Reply reply)
    {
        var response = context.Response;
        var headers = context.Response.Headers;
        response.StatusCode = reply.Status;
        response.ContentType = reply.ContentType;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-cache";
        headers["Referrer-Policy"] = "no-referrer";
        if (reply.Status == StatusCodes.Status405MethodNotAllowed)
            headers.Allow = "GET, HEAD";
        if (reply.FileName is not null)
            headers.ContentDisposition = $"attachment; filename=\"{reply.FileName}\"";
        if (context.Request.Method != "HEAD")
            reply.Write(response.Body);
    }
}
