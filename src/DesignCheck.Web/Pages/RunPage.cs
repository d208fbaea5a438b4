using DesignCheck.Engine;
using DesignCheck.Engine.Registry;
using DesignCheck.Reports;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Exports;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using Microsoft.AspNetCore.Http;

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

    public static Reply Csv(Visit visit, Run run)
    {
        void Write(Stream stream) =>
            Spreadsheet
                .OfResults(visit.Database, run, visit.Query.Selection(Order.Id), perCheck: false)
                .WriteCsv(stream, isForExcel: true);
        return new(
            StatusCodes.Status200OK,
            "text/csv; charset=utf-8",
            Write,
            FormattableString.Invariant($"run-{run.Id}.csv")
        );
    }

    public static Reply Table(Visit visit, Run run)
    {
        var query = visit.Query;
        var selection = query.Selection(Order.Worst);
        var (rows, total) = visit.Database.Page(
            run,
            selection with
            {
                Limit = PageQuery.PageSize,
                Offset = query.Offset,
            }
        );
        var html = new Html().Add($"<h1>Run {run.Id}</h1><p class='aside'>{Visit.Caption(run)}</p>");
        var writer = new BlockWriter(html, run.Id);
        writer.Write(Summary.Opening(run));
        html.Add($"{FilterForm(query, run)}\n{Actions(visit, run, total)}");
        writer.Write(RunGrids.Register(rows), title => ColumnTitle(title, query, selection));
        return visit.Page($"Run {run.Id}", run, html.Add($"{query.Pager(total)}"));
    }

    private static Html FilterForm(PageQuery query, Run run)
    {
        var search = query["q"];
        var status = Choice(query, "status", "Status", Statuses.Listed.Select(each => each.Word()));
        var kind = Choice(query, "kind", "Kind", KindRegistry.Names);
        var tag = TextBox(query, "tag", "Tag");
        var material = TextBox(query, "material", "Material");
        var check = TextBox(query, "check", "Check");
        var least = query["min_utilization"];
        return new Html().Add(
            $"""
<form role="search" action="{Links.Run(
                run.Id
            )}"><label class="grow">Search <input type="search" name="q" value="{search}" placeholder="id, title, tag…"></label>
{status}{kind}{tag}{material}{check}
<label>Utilization from <input type="number" step="any" name="min_utilization" value="{least}"></label>
<input type="hidden" name="sort" value="{query["sort"]}"><button>Filter</button></form>
"""
        );
    }

    private static Html TextBox(PageQuery query, string name, string label) =>
        new Html().Add($"<label>{label} <input name='{name}' value='{query[name]}'></label>");

    private static Html Choice(PageQuery query, string name, string label, IEnumerable<string> words)
    {
        var html = new Html().Add($"<label>{label} <select name='{name}'><option value=''>any</option>");
        foreach (var word in words)
            html.Add($"<option {(query[name] == word ? "selected" : "")}>{word}</option>");
        return html.Add($"</select></label>");
    }

    private static Html Actions(Visit visit, Run run, long matching)
    {
        var html = new Html().Add($"<p class=\"actions\"><span>{matching} of {run.Total} components</span>");
        html.Add($"<a href=\"{Links.Run(run.Id)}\">Clear the filters</a>");
        html.Add($"<a href=\"{Links.Run(run.Id)}/results.csv{visit.Query.With("page", null)}\">Download CSV</a>");
        if (visit.Database.Before(run) is { } previous)
            html.Add($"<a href='{Links.Diff(previous.Id, run.Id)}'>Changes since run {previous.Id}</a>");
        return html.Add($"</p>");
    }

    /// <summary>It sorts by its column, or reverses the order if that is the column in use.</summary>
    private static Html ColumnTitle(string title, PageQuery query, Selection selection)
    {
        if (!Sortable.TryGetValue(title, out var order))
            return new Html().Add($"{title}");
        var isInUse = order == selection.Order;
        var sort = (isInUse && !selection.Reversed ? "-" : "") + Marks.Word(order);
        var arrow = selection.Reversed ? " ▴" : " ▾";
        return new Html().Add($"<a href='{query.With("sort", sort)}'>{title}{(isInUse ? arrow : "")}</a>");
    }
}
