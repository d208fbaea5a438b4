using DesignCheck.Engine;
using DesignCheck.Engine.Registry;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Web.Pages;

/// <summary>A run's components, with search, filters, sorting and paging.</summary>
internal static class RunPage
{
    private static readonly Dictionary<string, Order> Sortable = new()
    {
        ["Component"] = Order.Id,
        ["Title"] = Order.Title,
        ["Kind"] = Order.Kind,
        ["Utilization"] = Order.Utilization,
        ["Status"] = Order.Worst,
    };

    public static Reply Csv(Visit visit, Run run) =>
        new(
            200,
            "text/csv; charset=utf-8",
            stream =>
                Spreadsheet
                    .OfResults(visit.Database, run, visit.Query.Selection(Order.Id), perCheck: false)
                    .WriteCsv(stream, isForExcel: true),
            FormattableString.Invariant($"run-{run.Id}.csv")
        );

    public static Reply Table(Visit visit, Run run)
    {
        var query = visit.Query;
        var selection = visit.Query.Selection(Order.Worst);
        var (rows, total) = visit.Database.Page(
            run,
            selection with
            {
                Limit = PageQuery.PageSize,
                Offset = (query.Page - 1) * PageQuery.PageSize,
            }
        );
        var html = new Html().Add($"<h1>Run {run.Id}</h1><p class='aside'>{Visit.Caption(run)}</p>");
        var writer = new BlockWriter(html, run.Id);
        writer.Write(Summary.Opening(run));
        Html Text(string name, string label) =>
            new Html().Add($"<label>{label} <input name='{name}' value='{query[name]}'></label>");
        Html Choice(string name, string label, IEnumerable<string> words) =>
            words
                .Aggregate(
                    new Html().Add($"<label>{label} <select name='{name}'><option value=''>any</option>"),
                    (part, word) => part.Add($"<option {(query[name] == word ? "selected" : "")}>{word}</option>")
                )
                .Add($"</select></label>");
        html.Add(
            $"""
            <form role="search" action="{Links.Run(run.Id)}"><label class="grow">Search <input type="search" name="q" value="{query[
                "q"
            ]}" placeholder="id, title, tag…"></label>
            {Choice("status", "Status", Statuses.Listed.Select(status => status.Word()))}{Choice("kind", "Kind", KindRegistry.Names)}{Text(
                "tag",
                "Tag"
            )}{Text("material", "Material")}{Text("check", "Check")}
            <label>Utilization from <input type="number" step="any" name="min_utilization" value="{query["min_utilization"]}"></label>
            <input type="hidden" name="sort" value="{query["sort"]}"><button>Filter</button></form>
            <p class="actions"><span>{total} of {run.Total} components</span><a href="{Links.Run(run.Id)}">Clear the filters</a><a href="{Links.Run(
                run.Id
            )}/results.csv{query.With("page", null)}">Download CSV</a>
            """
        );
        if (visit.Database.Before(run) is { } previous)
            html.Add($"<a href='{Links.Diff(previous.Id, run.Id)}'>Changes since run {previous.Id}</a>");
        html.Add($"</p>");
        writer.Write(Summary.Register(rows), title =>
            !Sortable.TryGetValue(title, out var order)
                ? new Html().Add($"{title}")
                : new Html().Add(
                    $"<a href='{query.With("sort", (order == selection.Order && !selection.Reversed ? "-" : "") + Summary.Word(order))}'>{title}{(order != selection.Order ? "" : selection.Reversed ? " ▴" : " ▾")}</a>"
                )
        );
        return visit.Page($"Run {run.Id}", run, html.Add($"{query.Pager(total)}"));
    }
}
