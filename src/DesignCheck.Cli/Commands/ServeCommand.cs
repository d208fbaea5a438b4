using System.CommandLine;
using System.Net;
using DesignCheck.Engine;
using DesignCheck.Web;

namespace DesignCheck.Cli.Commands;

internal sealed class ServeCommand : Verb
{
    private const int UsualPort = 8080;

    /// <summary>How long requests under way have to finish.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);
    private readonly Option<int?> port;
    private readonly Option<string?> host;
    private readonly Option<string[]> allowed;

    public ServeCommand()
        : base(
            "serve",
            "Browse the results in a web browser. The database is only read.",
            "serve",
            "serve --port 9000 --allow-host checks.example.com"
        )
    {
        port = Flag<int?>("--port", $"By default {UsualPort}; 0 takes any that is free.", "N");
        host = Flag<string?>(
            "--host",
            "The address to listen on; by default 127.0.0.1, this machine alone.",
            "ADDRESS"
        );
        allowed = Several("--allow-host", "A host name that the site answers to, as behind a reverse proxy.", "NAME");
    }

    public override int Run(Session session)
    {
        var address = AddressOf(session.Get(host));
        var number = PortOf(session.Get(port));
        var isLocal = IPAddress.IsLoopback(address);
        var names = isLocal ? session.List(allowed) : [.. session.List(allowed), Environment.MachineName];
        var stop = session.Terminal.Stoppable();
        var server = new ResultsServer(session.DatabasePath, address, names, session.Terminal.Warn);
        using var app = server.StartAsync(number).GetAwaiter().GetResult();
        if (!isLocal)
            session.Terminal.Warn(
                "there is no login: anyone who can reach this address can read every result and spec. Put a reverse proxy with authentication in front of it"
            );
        var url = app.Urls.First();
        session.Tell($"Serving {session.DatabasePath} at {url}/ until Ctrl-C.", json => json.WriteString("url", url));
        stop.WaitHandle.WaitOne();
        using var grace = new CancellationTokenSource(Grace);
        app.StopAsync(grace.Token).GetAwaiter().GetResult();
        return Exit.Done;
    }

    private static IPAddress AddressOf(string? typed)
    {
        if (typed is null or "localhost")
            return IPAddress.Loopback;
        return IPAddress.TryParse(typed, out var address)
            ? address
            : throw new DesignCheckException($"--host '{typed}' is not an IP address. For a name, use --allow-host.");
    }

    private static int PortOf(int? typed) =>
        typed is < 0 or > IPEndPoint.MaxPort
            ? throw new DesignCheckException($"--port must be from 0 to {IPEndPoint.MaxPort}.")
            : typed ?? UsualPort;
}
