using System.Text;
using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using DesignCheck.Web.Pages;
using Microsoft.AspNetCore.Http;

namespace DesignCheck.Web;

/// <summary>Finds what a path names. The path is split before it is unescaped, so that an id may hold slashes.</summary>
internal static class Routes
{
    private const string Icon =
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'><rect width='16' height='16' rx='3' fill='#1f5a96'/><path d='M4 8l3 3 5-6' fill='none' stroke='#fff' stroke-width='2'/></svg>";

    /// <summary>What needs no database; null for anything else.</summary>
    public static Reply? Asset(string[] path) =>
        path switch
        {
            ["site.css"] => new(StatusCodes.Status200OK, "text/css; charset=utf-8", stream =>
                typeof(Routes).Assembly.GetManifestResourceStream("site.css")!.CopyTo(stream)
            ),
            ["icon.svg"] => new(StatusCodes.Status200OK, "image/svg+xml", stream =>
                stream.Write(Encoding.UTF8.GetBytes(Icon))
            ),
            _ => null,
        };

    public static Reply WithoutDatabase(string[] path) =>
        path switch
        {
            [] or ["runs"] or ["runs", "latest"] => OverviewPage.Empty(),
            ["api", "runs"] => Reply.Json(stream => Json.Runs(stream, [])),
            _ => throw new RequestException(StatusCodes.Status404NotFound, "The database holds no runs yet."),
        };

    /// <param name="id">An id that was given in the query, where the path has a dash for it.</param>
    public static Reply Find(string[] path, string? id, Visit visit) =>
        path switch
        {
            [] => OverviewPage.Front(visit),
            ["runs"] => OverviewPage.Runs(visit),
            ["runs", var run] => RunPage.Table(visit, visit.RunNamed(run)),
            ["runs", var run, "results.csv"] => RunPage.Csv(visit, visit.RunNamed(run)),
            ["runs", var run, "components", _, ..] => Component(visit, visit.RunNamed(run), Named(path[3..], id)),
            ["components", _, ..] => ComponentPage.History(visit, string.Join('/', Named(path[1..], id))),
            ["diff"] => OverviewPage.Changes(
                visit,
                visit.RunNamed(visit.Query["a"] ?? "previous"),
                visit.RunNamed(visit.Query["b"] ?? "latest")
            ),
            ["diff", var before, var after] => OverviewPage.Changes(
                visit,
                visit.RunNamed(before),
                visit.RunNamed(after)
            ),
            ["api", .. var rest] => Api(rest, id, visit),
            _ => throw NotFound(),
        };

    private static RequestException NotFound() => new(StatusCodes.Status404NotFound, "There is no such page.");

    private static string[] Named(string[] parts, string? id) =>
        parts[0] == "-" && id is not null ? [id, .. parts[1..]] : parts;

    private static Reply Api(string[] path, string? id, Visit visit)
    {
        var database = visit.Database;
        switch (path)
        {
            case ["runs"]:
                return Reply.Json(stream => Json.Runs(stream, database.Runs()));
            case ["runs", var name, "results"]:
                var run = visit.RunNamed(name);
                var selection = visit.Query.Selection(Order.Id);
                return Reply.Json(stream => Json.Results(stream, database, run, database.Select(run, selection)));
            case ["diff", var a, var b]:
                var before = visit.RunNamed(a);
                var after = visit.RunNamed(b);
                return Reply.Json(stream =>
                    Json.Changes(stream, before, after, visit.Between(before, after).Select(new Diff(database).Explain))
                );
            case ["components", _, ..]
                when string.Join('/', Named(path[1..], id)) is var component
                    && new Diff(database).History(component) is { Count: > 0 } history:
                return Reply.Json(stream => Json.History(stream, component, history));
            default:
                throw NotFound();
        }
    }

    private static Reply Component(Visit visit, Run run, string[] parts)
    {
        EntrySummary? Row(string[] id) => visit.Database.Find(run, string.Join('/', id)).FirstOrDefault();
        if (parts is [_, .., "pdf"] && Row(parts[..^1]) is { } printed)
            return ComponentPage.Pdf(visit, run, printed);
        var shown = Row(parts)
            ?? throw new RequestException(
                StatusCodes.Status404NotFound,
                $"Run {run.Id} has no component '{string.Join('/', parts)}'."
            );
        return ComponentPage.Sheet(visit, run, shown);
    }
}
