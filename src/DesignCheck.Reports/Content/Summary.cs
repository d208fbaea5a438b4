using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Figures;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Reports.Content;

/// <summary>A run in brief: one page for a manager, then a register of its components, worst first.</summary>
internal static class Summary
{
    public const int MostListed = 2000;
    private const int MostOnFirstPage = 7;
    private const int LongestInRegister = 200;

    public static Report Of(Database database, Run run)
    {
        var register = database.Select(run, new Selection { Order = Order.Worst, Limit = MostListed }).ToList();
        List<Block> blocks = [.. Opening(run), new Heading("What does not pass", 1)];
        var failing = register.FindAll(row => !row.Status.IsAccepted());
        var failures = run.Total - run.CountOf(Status.Pass) - run.CountOf(Status.Waived);
        var waivers = Flagged(database, run);
        var room = MostOnFirstPage * (1 + (database.Before(run) is null ? 1 : 0) + (waivers.Count == 0 ? 1 : 0));
        blocks.AddRange(
            failing.Count == 0
                ? [new Paragraph("Every component passes, or is waived.")]
                : [Register(Mixed(failing, room)), .. More(failures, "The register lists the rest.", room)]
        );
        var closest = register
            .Where(row => row.Status.IsAccepted())
            .OrderByDescending(row => row.Utilization)
            .Take(MostOnFirstPage - 2 - failing.Count)
            .ToList();
        if (closest.Count > 0)
            blocks.AddRange(new Heading("Closest to their limits", 1), Register(closest));
        if (database.Before(run) is { } previous)
        {
            var diff = new Diff(database);
            var changes = diff.Between(previous, run);
            blocks.Add(new Heading($"New since run {Numbers.Count(previous.Id)} of {previous.Started[..10]}", 1));
            blocks.AddRange(
                changes.Count == 0
                    ? [new Paragraph("Nothing has changed.")]
                    :
                    [
                        Changes(changes.Take(MostOnFirstPage).Select(diff.Explain), mostInputs: 1),
                        .. More(
                            changes.Count,
                            $"'designcheck diff {Numbers.Count(previous.Id)} {Numbers.Count(run.Id)}' lists them."
                        ),
                    ]
            );
        }
        if (waivers.Count > 0)
            blocks.AddRange([
                new Heading("Waivers that need attention", 1),
                Waivers(waivers.Take(MostOnFirstPage)),
                .. More(waivers.Count, "They follow the register."),
            ]);
        blocks.AddRange(
            new Pictures([Overviews.Histogram(database.Histogram(run, Overviews.Classes))]),
            new PageBreak(),
            new Heading("Register, worst first", 1),
            Register(register)
        );
        if (run.Total > register.Count)
            blocks.Add(
                new Paragraph(
                    $"These are the worst {MostListed} of {Numbers.Count(run.Total)} components. 'designcheck results --run {Numbers.Count(run.Id)} --format csv' lists them all."
                )
            );
        if (waivers.Count > MostOnFirstPage)
            blocks.AddRange(new Heading("Waivers that need attention", 1), Waivers(waivers.Take(MostListed)));
        return Titled(run, "Summary", blocks);
    }

    public static Report Titled(Run run, string subject, List<Block> blocks) =>
        new(
            subject,
            $"{Numbers.Count(run.Total)} component{(run.Total == 1 ? "" : "s")}{(run.Label is null ? "" : $", {run.Label}")}",
            null,
            null,
            $"Run {Numbers.Count(run.Id)}, {run.Started[..10]}",
            $"DesignCheck {run.Version} · {run.Started}{(run.GitCommit is null ? "" : $" · commit {run.GitCommit[..Math.Min(12, run.GitCommit.Length)]}")}",
            blocks
        );

    public static IEnumerable<Block> Opening(Run run)
    {
        yield return new Tiles([.. Statuses.Listed.Select(status => (status, run.CountOf(status)))]);
        if (run.Scope is not null)
            yield return new Paragraph($"This run covers part of the library: {run.Scope}.");
        if (run.IsWhatIf)
            yield return new Paragraph("This is a what-if: the stored library judged by other rules than its own.");
    }

    public static List<WaiverOutcome> Flagged(Database database, Run run) =>
        [
            .. database
                .Waivers(run)
                .Where(outcome => outcome.Warning is not null)
                .OrderByDescending(outcome => outcome.State),
        ];

    public static Grid Register(IEnumerable<EntrySummary> rows) =>
        new(
            ["Component", "Title", "Kind", "Governing check", "Utilization", "Status"],
            [
                .. rows.Select(row =>
                    new GridCell[]
                    {
                        new(Brief(row.Id)!) { Link = row.Id },
                        Brief(row.Title),
                        row.Kind,
                        row.Governing,
                        GridCell.Utilization(row.Utilization, row.Status),
                        GridCell.Of(row.Status),
                    }
                ),
            ]
        );

    public static Grid Changes(IEnumerable<Change> changes, int mostInputs)
    {
        static GridCell State(EntrySummary? row) =>
            row is null
                ? "–"
                : GridCell.Of(row.Status) with
                {
                    Text =
                        $"{row.Status.Word()}{(row.Utilization is null ? "" : $" {Numbers.Utilization(row.Utilization)}")}",
                };
        return new(
            ["Component", "Change", "Before", "After", "Why"],
            [
                .. changes.Select(change =>
                    new GridCell[]
                    {
                        new(change.Id) { Link = change.Id, Run = (change.After ?? change.Before)!.RunId },
                        Word(change.Sort),
                        State(change.Before),
                        State(change.After),
                        Why(change.Causes, change.Inputs, mostInputs),
                    }
                ),
            ]
        );
    }

    public static Grid Runs(IEnumerable<Run> runs) =>
        new(
            ["Run", "Started", "Label", .. Statuses.Listed.Select(status => status.Word()), "Reused", "Covers"],
            [
                .. runs.Select(run =>
                    (GridCell[])
                        [
                            GridCell.Number(Numbers.Count(run.Id)) with
                            {
                                Run = run.Id,
                            },
                            run.Started,
                            run.Label,
                            .. Statuses.Listed.Select(status => GridCell.Number(Numbers.Count(run.CountOf(status)))),
                            GridCell.Number(Numbers.Count(run.Reused)),
                            $"{Path.GetFileName(run.Library)}{(run.Scope is null ? "" : $": {run.Scope}")}{(run.IsWhatIf ? " (what-if)" : "")}",
                        ]
                ),
            ]
        );

    public static Grid History(IEnumerable<HistoryPoint> moments) =>
        new(
            ["Run", "Started", "Status", "Utilization", "Governing check", "What changed"],
            [
                .. moments.Select(each =>
                    new GridCell[]
                    {
                        GridCell.Number(Numbers.Count(each.Run.Id)) with
                        {
                            Run = each.Run.Id,
                            Link = each.Row.Id,
                        },
                        $"{each.Run.Started[..10]} {each.Run.Label}".Trim(),
                        GridCell.Of(each.Row.Status),
                        GridCell.Utilization(each.Row.Utilization, each.Row.Status),
                        each.Row.Governing,
                        Why(each.Causes, each.Inputs, 4),
                    }
                ),
            ]
        );

    public static string Tally(Run before, Run after, List<Difference> changes) =>
        (
            changes.Count == 0
                ? "Nothing has changed"
                : string.Join(
                    ", ",
                    changes
                        .CountBy(change => change.Sort)
                        .OrderBy(count => count.Key)
                        .Select(count => $"{Numbers.Count(count.Value)} {Word(count.Key)}")
                )
        )
        + $" from run {Numbers.Count(before.Id)} to run {Numbers.Count(after.Id)}.{(before.LibraryId == after.LibraryId ? "" : " These runs are of different libraries, so no component is in both.")}";

    public static string Why(IReadOnlyList<Cause> causes, IReadOnlyList<InputChange> inputs, int most) =>
        string.Join(", ", causes.Select(Word))
        + (inputs.Count == 0 ? "" : $": {string.Join("; ", inputs.Take(most))}{(inputs.Count > most ? "; …" : "")}");

    public static string Word<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    public static Grid Waivers(IEnumerable<WaiverOutcome> outcomes) =>
        new(
            ["Component", "Check", "The waiver", "Approved by"],
            [
                .. outcomes.Select(each =>
                    new GridCell[]
                    {
                        new(each.Waiver.Component)
                        {
                            Link = each.State == WaiverState.Unmatched ? null : each.Waiver.Component,
                        },
                        each.Waiver.Check,
                        each.Warning,
                        each.Waiver.ApprovedBy,
                    }
                ),
            ]
        );

    /// <summary>The worst of each status in turn, so that mistyped files do not crowd out the parts that fail.</summary>
    private static IEnumerable<EntrySummary> Mixed(List<EntrySummary> rows, int count) =>
        rows.GroupBy(row => row.Status)
            .SelectMany(alike => alike.Index())
            .OrderBy(each => each.Index)
            .Take(count)
            .Select(each => each.Item)
            .OrderByDescending(row => row.Status);

    /// <summary>A register only points to a sheet, which has the text in full.</summary>
    private static string? Brief(string? text) =>
        text?.Length > LongestInRegister ? $"{text[..LongestInRegister]}…" : text;

    private static IEnumerable<Block> More(long count, string where, int shown = MostOnFirstPage) =>
        count > shown ? [new Paragraph($"And {Numbers.Count(count - shown)} more. {where}", IsAside: true)] : [];
}
