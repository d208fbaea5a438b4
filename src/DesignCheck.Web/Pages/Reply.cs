using System.Text;
using Microsoft.AspNetCore.Http;

namespace DesignCheck.Web.Pages;

/// <summary>An answer to a request.</summary>
/// <param name="FileName">Set for a download.</param>
internal sealed record Reply(int Status, string ContentType, Action<Stream> Write, string? FileName = null)
{
    public static Reply Json(Action<Stream> write) =>
        new(StatusCodes.Status200OK, "application/json; charset=utf-8", write);

    /// <param name="project">What the site calls itself.</param>
    public static Reply Page(string title, string? project, Html body, int status = StatusCodes.Status200OK) =>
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
            status == StatusCodes.Status404NotFound ? "Not found" : "Cannot answer",
            null,
            new Html().Add(
                $"<h1>{(status == StatusCodes.Status404NotFound ? "Not found" : "Cannot answer")}</h1><p>{message}</p><p><a href='/'>Go to the overview</a></p>"
            ),
            status
        );
}
