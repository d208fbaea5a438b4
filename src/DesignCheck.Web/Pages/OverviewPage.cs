using DesignCheck.Engine;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Figures;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Web.Pages;

/// <summary>The front page, and the list of runs.</summary>
internal static class OverviewPage
{
    private const int MostShown = 10;
    private const int MostRuns = 30;

    public static Reply Empty() =>
        Reply.Page(
            "No runs yet",
            null,
            new Html().Add(
                $"""
                <h1>No runs yet</h1><p>This database holds no results. Make a starter library and check it:</p>
                <pre>designcheck init my-library
                designcheck check my-library</pre>
                <p>Give the check the same <code>--db</code> as this site, then reload the page.</p>
                """
            )
        );

    public static Reply Front(Visit visit)
    {
        var database = visit.Database;
        var runs = visit.Database.Runs();
        if (runs.FindLast(each => !each.IsWhatIf) is not { } run)
            return Empty();
        var html = new Html().Add(
            $"<h1>Latest run: <a href='{Links.Run(run.Id)}'>run {run.Id}</a></h1><p class='aside'>{Visit.Caption(run)}</p>"
        );
        var writer = new BlockWriter(html, run.Id);
        writer.Write(Summary.Opening(run));
        if (database.Before(run) is { } previous)
        {
            var changes = visit.Between(previous, run);
            var worse = changes.FindAll(change => change.IsWorse);
            writer.Write(
                new Heading($"What got worse since run {previous.Id}", 1),
                worse.Count == 0
                    ? new Paragraph("Nothing.")
                    : Summary.Changes(worse.Take(MostShown).Select(new Diff(database).Explain), 3)
            );
            html.Add($"<p><a href='{Links.Diff(previous.Id, run.Id)}'>All changes ({changes.Count})</a></p>");
        }
        // Sorting by utilization reads every result, which is spared where the worst statuses fill the list.
        var statuses = Enum.GetValues<Status>()
            .Where(status => run.Counts.Skip((int)status + 1).Sum() < MostShown)
            .ToList();
        writer.Write(
            new Heading("The worst parts", 1),
            Summary.Register(
                database.Select(
                    run,
                    new Selection
                    {
                        Order = Order.Worst,
                        Statuses = statuses,
                        Limit = MostShown,
                    }
                )
            )
        );
        if (Summary.Flagged(database, run) is { Count: > 0 } waivers)
            writer.Write(
                new Heading("Waivers that need attention", 1),
                Summary.Waivers(waivers.Take(PageQuery.PageSize))
            );
        writer.Write(
            new Heading("Over time", 1),
            new Pictures([
                Overviews.Trend([
                    .. runs.Where(each =>
                            each.LibraryId == run.LibraryId
                            && !each.IsWhatIf
                            && (each.Scope is null || each.Id == run.Id)
                        )
                        .TakeLast(MostRuns),
                ]),
            ])
        );
        return visit.Page("Overview", run, html);
    }

    public static Reply Runs(Visit visit)
    {
        var runs = Enumerable.Reverse(visit.Database.Runs()).ToList();
        var html = new Html().Add($"<h1>Runs</h1>");
        if (runs.Count == 0)
            return Empty();
        Html Choice(string name, Run chosen) =>
            runs.Aggregate(new Html().Add($"<select name='{name}'>"), (part, run) =>
                    part.Add(
                        $"<option value='{run.Id}' {(run.Id == chosen.Id ? "selected" : "")}>Run {run.Id}, {run.Started[..10]} {run.Label}</option>"
                    )
                )
                .Add($"</select>");
        html.Add(
            $"<form action='/diff'><label>Compare {Choice("a", visit.Database.Before(runs[0]) ?? runs[0])}</label><label>with {Choice("b", runs[0])}</label><button>Compare</button></form>"
        );
        new BlockWriter(html, runs[0].Id).Write(
            Summary.Runs(
                runs.Skip((int)Math.Min(int.MaxValue, (visit.Query.Page - 1) * PageQuery.PageSize))
                    .Take(PageQuery.PageSize)
            )
        );
        return visit.Page("Runs", runs[0], html.Add($"{visit.Query.Pager(runs.Count)}"));
    }

    public static Reply Changes(Visit visit, Run before, Run after)
    {
        var changes = visit.Between(before, after);
        var html = new Html().Add(
            $"<h1>From <a href='{Links.Run(before.Id)}'>run {before.Id}</a> to <a href='{Links.Run(after.Id)}'>run {after.Id}</a></h1>"
        );
        var shown = changes
            .Skip((int)Math.Min(int.MaxValue, (visit.Query.Page - 1) * PageQuery.PageSize))
            .Take(PageQuery.PageSize)
            .Select(new Diff(visit.Database).Explain);
        new BlockWriter(html, after.Id).Write([
            new Paragraph(Summary.Tally(before, after, changes)),
            .. changes.Count > 0 ? [Summary.Changes(shown, 8)] : Array.Empty<Block>(),
        ]);
        return visit.Page($"Run {before.Id} to run {after.Id}", after, html.Add($"{visit.Query.Pager(changes.Count)}"));
    }
}
