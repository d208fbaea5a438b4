using System.Text;
using DesignCheck.Engine;
using DesignCheck.Reports.Content;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace DesignCheck.Reports.Exports;

/// <summary>Rows for CSV or xlsx. A cell is text, a number or empty; numbers are coherent SI.</summary>
internal sealed record Spreadsheet(string[] Columns, IEnumerable<object?[]> Rows)
{
    // Excel's limits: the rows under a header, and the characters in a cell.
    private const int MostInWorkbook = 1_048_575;
    private const int LongestInCell = 32_767;

    /// <param name="perCheck">A row for each check, in place of one for each component with its governing check.</param>
    public static Spreadsheet OfResults(Database database, Run run, Selection selection, bool perCheck) =>
        new(
            [
                "run",
                "id",
                "kind",
                "title",
                "file",
                "tags",
                "status",
                "utilization",
                perCheck ? "check" : "governing",
                "pack",
                "demand",
                "capacity",
                "unit",
                "safety_factor",
                "required_factor",
                "site",
                "combination",
                "message",
            ],
            from row in database.Select(run, selection)
            let result = database.Results.Load(row, Depth.Checks)
            from check in perCheck && result.Checks.Count > 0
                ? result.Checks
                : (IEnumerable<CheckResult?>)[result.GoverningCheck]
            select new object?[]
            {
                run.Id,
                row.Id,
                row.Kind,
                row.Title,
                row.File,
                string.Join(", ", result.Tags),
                (perCheck && check is not null ? check.Status : row.Status).Word(),
                check?.Utilization,
                check?.Id,
                check?.Pack,
                check?.Demand,
                check?.Capacity,
                check?.Unit,
                check?.SafetyFactor,
                check?.RequiredFactor,
                check?.Site,
                check?.Combination,
                perCheck && check is not null ? check.Message : Trouble(result),
            }
        );

    public static Spreadsheet OfRuns(IEnumerable<Run> runs) =>
        new(
            [
                "id",
                "label",
                "started",
                "version",
                "library",
                "git_commit",
                "scope",
                "evaluated",
                "reused",
                .. Statuses.Listed.Select(status => status.Word()),
            ],
            runs.Select(run =>
                (object?[])
                    [
                        run.Id,
                        run.Label,
                        run.Started,
                        run.Version,
                        run.Library,
                        run.GitCommit,
                        run.Scope?.ToString(),
                        run.Evaluated,
                        run.Reused,
                        .. Statuses.Listed.Select(status => (object)run.CountOf(status)),
                    ]
            )
        );

    public static Spreadsheet OfHistory(IEnumerable<HistoryPoint> history) =>
        new(
            ["run", "label", "started", "id", "status", "utilization", "governing", "why"],
            history.Select(each =>
                new object?[]
                {
                    each.Run.Id,
                    each.Run.Label,
                    each.Run.Started,
                    each.Row.Id,
                    each.Row.Status.Word(),
                    each.Row.Utilization,
                    each.Row.Governing,
                    RunGrids.Why(each.Causes, each.Inputs),
                }
            )
        );

    public static Spreadsheet OfChanges(IEnumerable<Change> changes) =>
        new(
            ["id", "change", "status_before", "utilization_before", "status_after", "utilization_after", "why"],
            changes.Select(each =>
                new object?[]
                {
                    each.Id,
                    Marks.Word(each.Sort),
                    each.Before?.Status.Word(),
                    each.Before?.Utilization,
                    each.After?.Status.Word(),
                    each.After?.Utilization,
                    RunGrids.Why(each.Causes, each.Inputs),
                }
            )
        );

    /// <summary>Why a component has no verdict, or null.</summary>
    public static string? Trouble(ComponentResult result)
    {
        if (result.Verdict == Status.Invalid)
            return result.Diagnostics.First(each => each.Severity == Severity.Error).ToString();
        if (result.Checks.FirstOrDefault(check => check.Status == Status.Unverified) is { } check)
            return $"{check.Id}: {check.Message}";
        return result.AtBest == Status.Unverified
            ? result.Diagnostics.First(each => each.Code == DiagnosticCode.NothingVerified).Message
            : null;
    }

    /// <param name="isForExcel">
    /// Excel reads UTF-8 only after a byte-order mark, which scripts stumble over. So the mark is written only to a file
    /// or a download, and only if there is text that needs it.
    /// </param>
    public void WriteCsv(Stream output, bool isForExcel)
    {
        if (isForExcel && Rows.Any(row => row.Any(cell => cell is string text && !Ascii.IsValid(text))))
            output.Write(Encoding.UTF8.Preamble);
        using var writer = new StreamWriter(output, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        foreach (var row in Rows.Prepend(Columns))
            writer.Write($"{string.Join(',', row.Select(CsvCell))}\r\n");
    }

    /// <summary>A workbook's text cell is never taken for a formula, so it needs no guard.</summary>
    public void WriteXlsx(Stream output)
    {
        static object? Cell(object? value) =>
            value switch
            {
                string text => Marks.Harmless(text[..Math.Min(text.Length, LongestInCell)]),
                double number when !double.IsFinite(number) => null,
                _ => value,
            };
        var rows = Rows.Select(
            (row, i) =>
                i < MostInWorkbook
                    ? Columns.Zip(row.Select(Cell)).ToDictionary()
                    : throw new DesignCheckException(
                        "There are more rows than a workbook can hold. Use --format csv, or a filter."
                    )
        );
        using var whole = new MemoryStream();
        whole.SaveAs(
            rows.DefaultIfEmpty(Columns.ToDictionary(column => column, object? (_) => null)),
            sheetName: "DesignCheck",
            configuration: new OpenXmlConfiguration { EnableWriteFilePath = false }
        );
        whole.WriteTo(output);
    }

    /// <summary>An apostrophe keeps text that looks like a formula as text.</summary>
    private static string CsvCell(object? value)
    {
        if (value is not string text)
            return value is double number && !double.IsFinite(number)
                ? ""
                : Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture) ?? "";
        text = Marks.Harmless(text);
        text = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return text.AsSpan().ContainsAny(",\";") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
