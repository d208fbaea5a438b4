using System.CommandLine;
using System.Net;
using DesignCheck.Engine;
using DesignCheck.Web;

namespace DesignCheck.Cli.Commands;

internal sealed class ServeCommand : Verb
{
    private const int UsualPort = 8080;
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
        var address =
            session.Get(host) is null or "localhost" ? IPAddress.Loopback
            : IPAddress.TryParse(session.Get(host), out var given) ? given
            : throw new DesignCheckException(
                $"--host '{session.Get(host)}' is not an IP address. For a name, use --allow-host."
            );
        var number = session.Get(port) is not (< 0 or > IPEndPoint.MaxPort)
            ? session.Get(port) ?? UsualPort
            : throw new DesignCheckException($"--port must be from 0 to {IPEndPoint.MaxPort}.");
        string[] names =
        [
            .. session.List(allowed),
            .. IPAddress.IsLoopback(address) ? Array.Empty<string>() : [Environment.MachineName],
        ];
        var stop = session.Terminal.Stoppable();
        using var app = new ResultsServer(session.DatabasePath, address, names, session.Terminal.Warn)
            .StartAsync(number)
            .GetAwaiter()
            .GetResult();
        if (!IPAddress.IsLoopback(address))
            session.Terminal.Warn(
                "there is no login: anyone who can reach this address can read every result and spec. Put a reverse proxy with authentication in front of it"
            );
        session.Tell($"Serving {session.DatabasePath} at {app.Urls.First()}/ until Ctrl-C.", json =>
            json.WriteString("url", app.Urls.First())
        );
        stop.WaitHandle.WaitOne();
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(2));
        app.StopAsync(patience.Token).GetAwaiter().GetResult();
        return Exit.Done;
    }
}
