using System.Text;

namespace DesignCheck.Web;

/// <summary>An answer to a request.</summary>
/// <param name="FileName">Set for a download.</param>
internal sealed record Reply(int Status, string ContentType, Action<Stream> Write, string? FileName = null)
{
    public static Reply Json(Action<Stream> write) => new(200, "application/json; charset=utf-8", write);

    /// <param name="project">What the site calls itself.</param>
    public static Reply Page(string title, string? project, Html body, int status = 200) =>
        new(status, "text/html; charset=utf-8", stream => stream.Write(
                Encoding.UTF8.GetBytes(
                    new Html()
                        .Add(
                            $"""
                            <!doctype html>
                            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">
                            <title>{title} · DesignCheck</title><link rel="stylesheet" href="/site.css"><link rel="icon" href="/icon.svg"></head>
                            <body><a class="skip" href="#main">Skip to the content</a>
                            <header><a class="brand" href="/">DesignCheck</a><span>{project}</span><nav aria-label="Site"><a href="/">Overview</a><a href="/runs/latest">Components</a><a href="/runs">Runs</a></nav></header>
                            <main id="main">{body}</main></body></html>
                            """
                        )
                        .ToString()
                )
            ));

    public static Reply Refusal(int status, string message) =>
        Page(
            status == 404 ? "Not found" : "Cannot answer",
            null,
            new Html().Add(
                $"<h1>{(status == 404 ? "Not found" : "Cannot answer")}</h1><p>{message}</p><p><a href='/'>Go to the overview</a></p>"
            ),
            status
        );
}

/// <summary>A request that names nothing (404), or that is malformed (400).</summary>
internal sealed class RequestException(int status, string message) : Exception(message)
{
    public int Status => status;
}
