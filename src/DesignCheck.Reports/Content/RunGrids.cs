using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Reports.Content;

/// <summary>The tables of runs, their components and their changes.</summary>
internal static class RunGrids
{
    private const int LongestInRegister = 200;
    private const int MostInputsOfChange = 8;
    private const int MostInputsInHistory = 4;

    public static Grid Register(IEnumerable<EntrySummary> rows) =>
        Grid.Of(["Component", "Title", "Kind", "Governing check", "Utilization", "Status"], rows, RegisterRow);

    public static Grid Changes(IEnumerable<Change> changes, int mostInputs = MostInputsOfChange) =>
        Grid.Of(["Component", "Change", "Before", "After", "Why"], changes, change => ChangeRow(change, mostInputs));

    public static Grid Runs(IEnumerable<Run> runs) =>
        Grid.Of(
            ["Run", "Started", "Label", .. Statuses.Listed.Select(status => status.Word()), "Reused", "Covers"],
            runs,
            RunRow
        );

    public static Grid History(IEnumerable<HistoryPoint> history) =>
        Grid.Of(["Run", "Started", "Status", "Utilization", "Governing check", "What changed"], history, HistoryRow);

    public static Grid Waivers(IEnumerable<WaiverOutcome> outcomes) =>
        Grid.Of(["Component", "Check", "The waiver", "Approved by"], outcomes, WaiverRow);

    /// <summary>A sentence that counts the changes of each sort.</summary>
    public static string Tally(Run before, Run after, List<Difference> changes)
    {
        var counts = changes
            .CountBy(change => change.Sort)
            .OrderBy(count => count.Key)
            .Select(count => $"{Numbers.Count(count.Value)} {Marks.Word(count.Key)}")
            .DefaultIfEmpty("Nothing has changed");
        var tally =
            $"{string.Join(", ", counts)} from run {Numbers.Count(before.Id)} to run {Numbers.Count(after.Id)}.";
        return before.LibraryId == after.LibraryId
            ? tally
            : $"{tally} These runs are of different libraries, so no component is in both.";
    }

    public static string Why(IReadOnlyList<Cause> causes, IReadOnlyList<InputChange> inputs, int most = int.MaxValue)
    {
        var why = string.Join(", ", causes.Select(Marks.Word));
        if (inputs.Count > 0)
            why += $": {string.Join("; ", inputs.Take(most))}";
        return inputs.Count > most ? $"{why}; …" : why;
    }

    private static GridCell[] RegisterRow(EntrySummary row) =>
        [
            new(Shortened(row.Id)!) { Link = row.Id },
            Shortened(row.Title),
            row.Kind,
            row.Governing,
            GridCell.Utilization(row.Utilization, row.Status),
            GridCell.Of(row.Status),
        ];

    /// <summary>A register only points to a sheet, which has the text in full.</summary>
    private static string? Shortened(string? text) =>
        text?.Length > LongestInRegister ? $"{text[..LongestInRegister]}…" : text;

    private static GridCell[] ChangeRow(Change change, int mostInputs) =>
        [
            new(change.Id) { Link = change.Id, Run = (change.After ?? change.Before)!.RunId },
            Marks.Word(change.Sort),
            StateOf(change.Before),
            StateOf(change.After),
            Why(change.Causes, change.Inputs, mostInputs),
        ];

    private static GridCell StateOf(EntrySummary? row)
    {
        if (row is null)
            return "–";
        var utilization = row.Utilization is null ? "" : $" {Numbers.Utilization(row.Utilization)}";
        return new(row.Status.Word() + utilization) { Status = row.Status };
    }

    private static GridCell LinkTo(Run run, string? component = null) =>
        GridCell.Count(run.Id) with
        {
            Run = run.Id,
            Link = component,
        };

    private static GridCell[] RunRow(Run run) =>
        [
            LinkTo(run),
            run.Started,
            run.Label,
            .. Statuses.Listed.Select(status => GridCell.Count(run.CountOf(status))),
            GridCell.Count(run.Reused),
            Covers(run),
        ];

    private static string Covers(Run run)
    {
        var covers = Marks.JoinPresent(": ", Path.GetFileName(run.Library), run.Scope?.ToString());
        return run.IsWhatIf ? $"{covers} (what-if)" : covers;
    }

    private static GridCell[] HistoryRow(HistoryPoint point) =>
        [
            LinkTo(point.Run, point.Row.Id),
            $"{RunText.DayOf(point.Run.Started)} {point.Run.Label}".Trim(),
            GridCell.Of(point.Row.Status),
            GridCell.Utilization(point.Row.Utilization, point.Row.Status),
            point.Row.Governing,
            Why(point.Causes, point.Inputs, MostInputsInHistory),
        ];

    private static GridCell[] WaiverRow(WaiverOutcome outcome)
    {
        var waiver = outcome.Waiver;
        var link = outcome.State == WaiverState.Unmatched ? null : waiver.Component;
        return [new(waiver.Component) { Link = link }, waiver.Check, outcome.Warning, waiver.ApprovedBy];
    }
}
