using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;

namespace DesignCheck.Reports.Content;

/// <summary>The head of a sheet: the verdict, every check in a line, and the waivers.</summary>
internal sealed class AnswerBlocks(ComponentResult result, UnitSystem units)
{
    private const int MostChecks = 400;

    /// <summary>A longer list is sorted worst first.</summary>
    private const int MostInRuleOrder = 20;

    public static readonly Comparer<CheckResult> BySeverity = Comparer<CheckResult>.Create(
        (a, b) => (a.Verdict, a.Utilization ?? 0).CompareTo((b.Verdict, b.Utilization ?? 0))
    );

    public IEnumerable<Block> All()
    {
        List<Block> blocks =
        [
            new Verdict(result.Status, Headline().Trim(), result.Utilization),
            .. CoverageBlocks.Outside(result),
        ];
        if (result.Sheet.Notes is { } notes)
            blocks.Add(new Paragraph(notes));
        if (result.Diagnostics.Count > 0)
            blocks.Add(new Bullets([.. result.Diagnostics.Select(each => each.ToString())]));
        if (result.Checks.Count > 0)
            blocks.AddRange(CheckTable(), TableNote());
        return blocks.Concat(WaiverTable());
    }

    private static GridCell[] WaiverRow(string check, Waiver waiver) =>
        [
            check,
            waiver.Reason,
            waiver.ApprovedBy,
            waiver.LastDay,
            GridCell.Number(waiver.MaxUtilization is { } most ? Numbers.Exact(most) : "none"),
        ];

    private string Headline()
    {
        var worst = result.Checks.Where(check => check.Status == result.Status).Max(BySeverity);
        return result.Status switch
        {
            Status.Invalid => "It could not be read or solved, so nothing is verified.",
            Status.Unverified => $"No verdict: {worst?.Message ?? result.Diagnostics[^1].Message} {Governing()}",
            Status.Waived => $"{worst!.Rule.Title} does not pass, and is accepted under a waiver. {Governing()}",
            _ => Governing(),
        };
    }

    private string Governing() =>
        result.GoverningCheck is { Utilization: not null } check
            ? $"Governing check: {Marks.JoinPresent(", at ", check.Rule.Title, check.Site)}."
            : "";

    private Grid CheckTable()
    {
        var listed =
            result.Checks.Count > MostInRuleOrder
                ? result.Checks.OrderDescending(BySeverity).Take(MostChecks)
                : result.Checks;
        return Grid.Of(
            ["Check", "Site", "Combination", "Demand", "Capacity", "Factor", "Utilization", "Status"],
            listed,
            CheckRow
        );
    }

    private GridCell[] CheckRow(CheckResult check)
    {
        var figures = CheckWorking.FiguresOf(check);
        GridCell Shown(double? value) =>
            GridCell.Number(value is null ? "–" : DisplayUnits.Show(value.Value, check.Unit, units, figures));
        return
        [
            check.Id,
            check.Site,
            check.Combination,
            Shown(check.Demand),
            Shown(check.Capacity),
            GridCell.Number(Numbers.Round(check.RequiredFactor)),
            GridCell.Utilization(check.Utilization, check.Status),
            GridCell.Of(check.Status),
        ];
    }

    private Paragraph TableNote()
    {
        var note = "Utilization is demand × required factor / capacity; a check passes at 1 or less.";
        if (result.Checks.Count > MostChecks)
            note +=
                $" These are the worst {MostChecks} of {Numbers.Count(result.Checks.Count)}; 'designcheck results' has them all.";
        return new(note, IsAside: true);
    }

    private IEnumerable<Block> WaiverTable()
    {
        var waived = result
            .Checks.Where(check => check.Waiver is not null)
            .Select(check =>
                (Check: check.Waiver!.Site is null ? check.Id : $"{check.Id} at {check.Site}", check.Waiver)
            )
            .Distinct()
            .ToList();
        if (waived.Count == 0)
            yield break;
        yield return new Heading("Waivers", HeadingLevel.Table);
        yield return Grid.Of(["Check", "Reason", "Approved by", "Holds through", "Ceiling"], waived, each =>
            WaiverRow(each.Check, each.Waiver)
        );
    }
}
