using DesignCheck.Engine;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Reports.Pdf;

/// <summary>The three PDFs: a sheet, a summary, and a book of both.</summary>
internal static class Documents
{
    public const int MostInBook = 2000;

    public static byte[] Sheet(StoredResult record, Run run, PageTemplate stationery) =>
        Single(ComponentSheet.Of(record, run, stationery.Units), record.FirstStarted, stationery);

    public static byte[] Single(Report report, string created, PageTemplate stationery)
    {
        var flow = PageLayout.Of(report, stationery.Paper);
        return Painter.Paint(report.Subject, created, stationery.Frame(report, flow), Outline(flow, 0), stationery);
    }

    /// <summary>A cover, the contents, the summary and each sheet.</summary>
    /// <exception cref="DesignCheckException">There are too many components.</exception>
    public static byte[] Book(
        Database database,
        Run run,
        IReadOnlyList<EntrySummary> rows,
        PageTemplate stationery,
        ParallelOptions parallel
    )
    {
        if (rows.Count > MostInBook)
            throw new DesignCheckException(
                $"A book holds at most {MostInBook} components, and this one would have {rows.Count}. Choose some with --id."
            );
        (Report Report, Flow Flow) Laid(Report report) => (report, PageLayout.Of(report, stationery.Paper));
        var records = rows.Select(database.Inputs.RecordOf).ToList();
        var sheets = new (Report Report, Flow Flow)[rows.Count];
        var summary = Laid(Summary.Of(database, run));
        Parallel.For(0, rows.Count, parallel, i =>
            sheets[i] = Laid(ComponentSheet.Of(records[i], run, stationery.Units))
        );
        var cover = Laid(
            Summary.Titled(
                run,
                stationery.Project ?? "Calculation report",
                [new Paragraph($"Design calculations, as checked on {run.Started[..10]}."), .. Summary.Opening(run)]
            )
        );
        List<int> Starts(int first) =>
            [
                .. sheets.Aggregate(new List<int> { first }, (starts, sheet) =>
                    [.. starts, starts[^1] + sheet.Flow.Pages.Count]
                ),
            ];
        (Report Report, Flow Flow) Contents(List<int> starts) =>
            Laid(
                Summary.Titled(
                    run,
                    "Contents",
                    [
                        new Grid(
                            ["Component", "Title", "Utilization", "Status", "Book page"],
                            [
                                .. rows.Select(
                                    (row, i) =>
                                        new GridCell[]
                                        {
                                            new(row.Id) { Link = row.Id },
                                            row.Title,
                                            GridCell.Utilization(row.Utilization, row.Status),
                                            GridCell.Of(row.Status),
                                            GridCell.Number(Numbers.Count(starts[i] + 1)),
                                        }
                                ),
                            ]
                        ),
                    ]
                )
            );

        // The last column is as wide as its title, so the page numbers do not change how long the contents are.
        var front = cover.Flow.Pages.Count + Contents(Starts(0)).Flow.Pages.Count;
        var starts = Starts(front + summary.Flow.Pages.Count);
        (Report Report, Flow Flow)[] parts = [cover, Contents(starts), summary, .. sheets];
        int[] firsts = [0, cover.Flow.Pages.Count, front, .. starts];
        var pageOf = rows.Index()
            .DistinctBy(each => each.Item.Id)
            .ToDictionary(each => each.Item.Id, each => (int?)starts[each.Index]);
        return Painter.Paint(
            cover.Report.Subject,
            run.Started,
            [.. parts.SelectMany((part, i) => stationery.Frame(part.Report, part.Flow, (firsts[i], starts[^1])))],
            parts.Select((part, i) => new Bookmark(part.Report.Subject, firsts[i], Outline(part.Flow, firsts[i]))),
            stationery,
            pageOf.GetValueOrDefault
        );
    }

    private static IEnumerable<Bookmark> Outline(Flow flow, int first) =>
        flow.Sections.Select(section => new Bookmark(section.Title, first + section.Page, []));
}
