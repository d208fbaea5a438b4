using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Figures;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Reports.Content;

/// <summary>A component's calculation sheet: the answer first, then all that a checker needs to follow it.</summary>
internal sealed class ComponentSheet
{
    private const int MostChecks = 400;
    private const int MostWorked = 6;
    private const int MostLines = 400;
    private readonly StoredResult record;
    private readonly ComponentResult result;
    private readonly UnitSystem units;
    private readonly ResultBlocks results;
    private readonly List<Block> blocks = [];
    private int section;

    private ComponentSheet(StoredResult record, UnitSystem units)
    {
        this.record = record;
        result = record.Result;
        this.units = units;
        results = new ResultBlocks(units);
    }

    /// <param name="run">The run that it is printed for. The sheet names the one that first produced its result.</param>
    /// <param name="draws">False to leave out the figures.</param>
    public static Report Of(StoredResult record, Run run, UnitSystem units, bool draws = true)
    {
        var sheet = new ComponentSheet(record, units);
        var result = record.Result;
        sheet.Answer(run);
        var drawings = draws ? new Illustrator(result, units).All() : [];
        var lead = drawings.Take(drawings is [{ IsWide: true }, ..] ? 1 : 0).ToList();
        if (lead.Count > 0)
            sheet.blocks.Add(new Pictures(lead));
        sheet.Inputs();
        if (result.Verdict != Status.Invalid)
        {
            sheet.Analysis([.. drawings.Skip(lead.Count)]);
            sheet.Checks();
            sheet.Limits();
        }
        var hash = record.Source.Key.ToString();
        sheet.Provenance(hash);
        return new(
            result.Id,
            result.Title,
            result.Sheet.Drawing,
            result.Sheet.Revision,
            $"Run {Numbers.Count(record.FirstRun)}, {record.FirstStarted[..10]}",
            $"DesignCheck {record.Version} · input {hash[..16]}",
            sheet.blocks
        );
    }

    private static string Where(CheckResult check) =>
        string.Join(", ", new[] { check.Site, check.Place }.OfType<string>());

    private static (Status, double) Severity(CheckResult check) => (check.Verdict, check.Utilization ?? 0);

    private void Section(string title) => blocks.Add(new Heading($"{Numbers.Count(++section)}  {title}", 1));

    private string Headline()
    {
        var governing = result.GoverningCheck;
        var worst = result.Checks.Where(check => check.Status == result.Status).MaxBy(Severity);
        var top = governing?.Utilization is null
            ? ""
            : $"Governing check: {governing.Rule.Title}{(governing.Site is null ? "" : $", at {governing.Site}")}.";
        return result.Status switch
        {
            Status.Invalid => "It could not be read or solved, so nothing is verified.",
            Status.Unverified => $"No verdict: {worst?.Message ?? result.Diagnostics[^1].Message} {top}",
            Status.Waived => $"{worst!.Rule.Title} does not pass, and is accepted under a waiver. {top}",
            _ => top,
        };
    }

    private void Answer(Run run)
    {
        if (run.IsWhatIf)
            blocks.Add(new Paragraph("This is a what-if: the stored library judged by other rules than its own."));
        blocks.Add(new Verdict(result.Status, Headline().Trim(), result.Utilization));
        blocks.AddRange(CoverageBlocks.Outside(result));
        if (result.Sheet.Notes is { } notes)
            blocks.Add(new Paragraph(notes));
        if (result.Diagnostics.Count > 0)
            blocks.Add(new Bullets([.. result.Diagnostics.Select(each => each.ToString())]));
        var listed =
            result.Checks.Count > 20 ? [.. result.Checks.OrderByDescending(Severity).Take(MostChecks)] : result.Checks;
        if (listed.Count > 0)
        {
            blocks.Add(
                new Grid(
                    ["Check", "Site", "Combination", "Demand", "Capacity", "Factor", "Utilization", "Status"],
                    [
                        .. listed.Select(check =>
                        {
                            var figures = check is { Verdict: Status.Fail, Demand: { } demand, Capacity: { } capacity }
                                ? Numbers.ToTellApart(demand * check.RequiredFactor, capacity)
                                : Numbers.Significant;
                            GridCell Value(double? value) =>
                                GridCell.Number(
                                    value is null ? "–" : DisplayUnits.Show(value.Value, check.Unit, units, figures)
                                );
                            return new GridCell[]
                            {
                                check.Id,
                                check.Site,
                                check.Combination,
                                Value(check.Demand),
                                Value(check.Capacity),
                                GridCell.Number(Numbers.Round(check.RequiredFactor)),
                                GridCell.Utilization(check.Utilization, check.Status),
                                GridCell.Of(check.Status),
                            };
                        }),
                    ]
                )
            );
            blocks.Add(
                new Paragraph(
                    "Utilization is demand × required factor / capacity; a check passes at 1 or less."
                        + (
                            result.Checks.Count > MostChecks
                                ? $" These are the worst {MostChecks} of {Numbers.Count(result.Checks.Count)}; 'designcheck results' has them all."
                                : ""
                        ),
                    IsAside: true
                )
            );
        }
        var waivers = result
            .Checks.Where(check => check.Waiver is not null)
            .Select(check => (Id: check.Waiver!.Site is null ? check.Id : $"{check.Id} at {check.Site}", check.Waiver))
            .Distinct()
            .ToList();
        if (waivers.Count > 0)
        {
            blocks.AddRange(
                new Heading("Waivers", 3),
                new Grid(
                    ["Check", "Reason", "Approved by", "Holds through", "Ceiling"],
                    waivers.ConvertAll(each =>
                        new GridCell[]
                        {
                            each.Id,
                            each.Waiver.Reason,
                            each.Waiver.ApprovedBy,
                            each.Waiver.LastDay,
                            GridCell.Number(each.Waiver.MaxUtilization is { } most ? Numbers.Exact(most) : "none"),
                        }
                    )
                )
            );
        }
    }

    private void Inputs()
    {
        Section("Inputs");
        var lines = record
            .Source.Document.Text.Replace("\t", "    ", StringComparison.Ordinal)
            .Split('\n')
            .SkipWhile(line => line.Trim() is "" or "---")
            .Reverse()
            .SkipWhile(string.IsNullOrWhiteSpace)
            .Reverse()
            .ToList();
        if (lines.Count > 0)
            blocks.AddRange(new Heading($"{result.File}, as typed", 3), new Listing([.. lines.Take(MostLines)]));
        if (lines.Count > MostLines)
            blocks.Add(
                new Paragraph(
                    $"The first {MostLines} of {Numbers.Count(lines.Count)} lines. The database holds the whole spec.",
                    IsAside: true
                )
            );
        if (record.Source.Supplement is { Cells: { Length: > 0 } cells, Table: var table })
            blocks.AddRange(
                new Heading($"Its row of {table}", 3),
                new Facts([.. cells.Select(cell => (cell.Name, cell.Text))])
            );
        foreach (var data in result.Sheet.Data)
        {
            var values = data.Values
                ??
                [
                    .. result
                        .Quantities.Values.Take(1)
                        .SelectMany(all => all)
                        .Where(quantity => quantity.Name.StartsWith(data.Sort + ".", StringComparison.Ordinal)),
                ];
            blocks.AddRange(
                new Heading($"{char.ToUpperInvariant(data.Sort[0])}{data.Sort[1..]}: {data.Name}", 3),
                new Facts([.. values.Select(value => (ResultBlocks.Words(value.Name), results.Show(value)))]),
                new Paragraph($"Source: {data.Source}.", IsAside: true)
            );
        }
        var factors = result.Checks.GroupBy(check => (check.FactorOrigin, check.RequiredFactor)).ToList();
        if (factors.Count > 0)
        {
            blocks.AddRange(
                new Heading("Required safety factors", 3),
                new Grid(
                    ["Checks", "Factor", "Comes from"],
                    factors.ConvertAll(alike =>
                        new GridCell[]
                        {
                            string.Join(", ", alike.Select(check => check.Id).Distinct()),
                            GridCell.Number(Numbers.Round(alike.Key.RequiredFactor, 8)),
                            alike.Key.FactorOrigin,
                        }
                    )
                )
            );
        }
    }

    private void Analysis(List<Drawing> drawings)
    {
        List<Block> found =
        [
            .. result.Sheet.Tables.SelectMany(results.Of),
            .. results.Of(result.Quantities),
            .. drawings.Count > 0 ? [new Pictures(drawings)] : Array.Empty<Block>(),
        ];
        if (found.Count > 0)
            Section("Analysis");
        blocks.AddRange(found);
    }

    private void Checks()
    {
        if (result.Checks.Count > 0)
            Section("Checks");
        var number = 0;
        var steps = new Dictionary<string, string>();
        foreach (
            var entries in result
                .Checks.GroupBy(check => (check.Pack, check.Id))
                .Select(alike => alike.OrderByDescending(Severity).ToList())
        )
        {
            var worked =
                entries.Count <= MostWorked
                    ? entries
                    : [.. entries.Take(MostWorked).Where((check, i) => i == 0 || check.Verdict != Status.Pass)];
            foreach (var check in worked)
            {
                string?[] context =
                [
                    $"{check.Pack}: {check.Id}",
                    check.Rule.Reference,
                    check.Site is null ? null : $"At {Where(check)}",
                    result.Quantities.Count > 1 ? $"Combination {check.Combination}" : null,
                    check == worked[^1] && worked.Count < entries.Count
                        ? $"The other {Numbers.Count(entries.Count - worked.Count)} sites are worked alike, and are no worse"
                        : null,
                ];
                blocks.AddRange(
                    new Heading(
                        $"{Numbers.Count(section)}.{Numbers.Count(++number)}  {check.Rule.Title}{(entries.Count > 1 && check.Site is not null ? $": {check.Site}" : "")}",
                        2,
                        check.Status
                    ),
                    new Paragraph(string.Join(". ", context.OfType<string>()) + ".", IsAside: true)
                );
                blocks.AddRange(
                    CheckWorking.Of(check, units, $"{Numbers.Count(section)}.{Numbers.Count(number)}", steps)
                );
            }
        }
    }

    private void Limits()
    {
        List<string> assumptions =
        [
            .. result
                .Sheet.Remarks.Assumptions.Concat(result.Checks.SelectMany(check => check.Rule.Assumes))
                .Distinct(),
        ];
        if (assumptions.Count > 0)
        {
            Section("Assumptions");
            blocks.Add(new Bullets(assumptions));
        }
        if (result.Coverage.Count > 0)
        {
            Section("Coverage");
            blocks.Add(CoverageBlocks.Table(result));
        }
    }

    private void Provenance(string hash)
    {
        Section("Record");
        blocks.Add(
            new Grid(
                ["", ""],
                [
                    ["Tool", $"DesignCheck {record.Version}"],
                    ["First checked", $"run {Numbers.Count(record.FirstRun)}, {record.FirstStarted}"],
                    .. result.Sheet.Remarks.Packs.Select(pack => new GridCell[] { "Pack", pack }),
                    .. result.Tags.Count > 0
                        ?
                        [
                            ["Tags", string.Join(", ", result.Tags)],
                        ]
                        : Array.Empty<GridCell[]>(),
                    ["Input hash", hash],
                    .. result
                        .Basis.Where(each => each.Cause == Cause.Data)
                        .Select(each => new GridCell[] { each.Name, each.Fingerprint }),
                ]
            )
        );
    }
}
