using System.Diagnostics;
using System.Text.Json.Nodes;

namespace DesignCheck.Tests.Web;

/// <summary>The tool serving a sandbox's database, on a free port of this machine.</summary>
public sealed class Served : IDisposable
{
    /// <summary>Ids that a careless link or page would break on.</summary>
    public static readonly string[] OddIds =
    [
        "bay 3/beam #2?",
        "..",
        "x/pdf",
        "<script>alert(1)</script>",
        "a\\b%2F",
        "-",
    ];

    private readonly Process server;

    public Served()
    {
        server = Box.Start([.. Sandbox.Tool, "serve", "--port", "0", "--db", Box.Database, "--format", "json"]);
        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri((string)JsonNode.Parse(server.StandardOutput.ReadLine()!)!["url"]!),
        };
        WhenEmpty = Client.GetStringAsync(new Uri("/", UriKind.Relative)).Result;
        Box.WithExamples()
            .Write(
                "odd.yaml",
                string.Join(
                    "---\n",
                    OddIds.Select(id => Sandbox.Point($"'{id}'") + "title: <img src=x onerror=alert(1)>\n")
                )
            );
        Box.Write(
                "many.yaml",
                """
                kind: stress_point
                material: S355
                stress: {sx: = s}
                table: {file: many.csv}
                """
            )
            .Write("many.csv", "id,s [MPa]\n" + string.Concat(Enumerable.Range(0, 120).Select(i => $"node-{i},{i}\n")))
            .Check();
        Box.Write(
                "structures/tie-rods.csv",
                File.ReadAllText(Path.Join(Box.Library, "structures", "tie-rods.csv"))
                    .Replace(",58,", ",98,", StringComparison.Ordinal)
            )
            .Check();
    }

    public Sandbox Box { get; } = new();

    public HttpClient Client { get; }

    /// <summary>The front page before there was a database.</summary>
    public string WhenEmpty { get; }

    public void Dispose()
    {
        server.Kill();
        Sandbox.Finish(server);
        Client.Dispose();
        Box.Dispose();
    }
}
