using System.Text.RegularExpressions;
using DesignCheck.Engine;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Syntax;
using DesignCheck.Reports.Content;

namespace DesignCheck.Reports.Text;

/// <summary>Writes report content as plain text for a terminal, or as Markdown. Figures are left out.</summary>
/// <param name="paint">Colours a status's text.</param>
internal sealed partial class TextReport(TextWriter output, bool isMarkdown, Func<Status, string, string>? paint = null)
{
    private const int WidestColumn = 60;

    /// <summary>A report's blocks under its own heading.</summary>
    public static IEnumerable<Block> Titled(Report report) =>
        [
            new Heading(report.Subject, 0),
            new Paragraph(
                string.Join(
                    " · ",
                    new[]
                    {
                        report.Title,
                        report.Drawing,
                        report.Revision is null ? null : $"revision {report.Revision}",
                        report.Run,
                    }.OfType<string>()
                )
            ),
            .. report.Blocks,
        ];

    public void Write(IReadOnlyList<Block> blocks)
    {
        foreach (var (i, block) in blocks.Index().Where(each => each.Item is not (Pictures or PageBreak)))
        {
            if (
                i > 0
                && !(block is Equation && blocks[i - 1] is Equation)
                && (isMarkdown || blocks[i - 1] is not Heading)
            )
                output.WriteLine();
            Write(block);
        }
    }

    private void Write(Block block)
    {
        IEnumerable<string> lines = block switch
        {
            Heading heading
                when Plain(heading.Text)
                    + (heading.Status is { } status ? $" — {Painted(status, $"{status.Shape()} {status.Word()}")}" : "")
                    is var text => isMarkdown ? [$"{new string('#', heading.Level + 1)} {text}"]
            : heading.Level <= 1 ? [text, new string('═', Math.Min(80, text.Length))]
            : [text],
            Paragraph paragraph => [Plain(paragraph.Text.Trim())],
            Verdict verdict when $"{verdict.Status.Shape()} {verdict.Status.Word().ToUpperInvariant()}" is var word =>
            [
                $"{(isMarkdown ? $"**{word}**" : Painted(verdict.Status, word))}{(verdict.Utilization is null ? "." : $", utilization {Numbers.Utilization(verdict.Utilization)}.")} {Plain(verdict.Text)}",
            ],
            Bullets bullets => bullets.Items.Select(item => $"- {Plain(item)}"),
            Listing listing => listing.Lines.Select(line => $"    {Marks.Harmless(line)}".TrimEnd()),
            Facts facts => Table(
                new Grid(
                    isMarkdown ? ["Item", "Value"] : ["", ""],
                    [.. facts.Items.Select(item => new GridCell[] { item.Label, item.Value })]
                )
            ),
            Grid grid => Table(grid),
            Equation equation => Lines(equation),
            _ => [],
        };
        foreach (var line in lines)
            output.WriteLine(line);
    }

    /// <summary>Indented, which makes it a code block in Markdown.</summary>
    private static IEnumerable<string> Lines(Equation equation)
    {
        var sides = equation
            .Sides.Select(side =>
                Marks.Harmless(
                    TextPrinter.Print(Pretty(side), name =>
                        MathSymbols.Plain(name == "pi" ? name : equation.Symbol(name))
                    )
                )
            )
            .ToList();
        var note = equation.Note is null ? "" : $"    [{Marks.Harmless(equation.Note)}]";
        if (equation.Lead is not null)
            return [$"        {equation.Lead} {string.Join(", that is ", sides)}"];
        return sides.Sum(side => side.Length) <= 90
            ? [$"    {string.Join(" = ", sides)}{note}"]
            : sides
                .Skip(1)
                .Select(
                    (side, i) =>
                        i == 0 ? $"    {sides[0]} = {side}{note}" : $"    {new string(' ', sides[0].Length)} = {side}"
                );
    }

    private static Expression Pretty(Expression expression) =>
        expression is NumberLiteral number
            ? number with
            {
                Unit = DisplayUnits.Prettify(number.Unit),
            }
            : expression.Map(Pretty);

    private string Painted(Status status, string text) => paint is null || isMarkdown ? text : paint(status, text);

    private string Plain(string text) =>
        isMarkdown ? Markup().Replace(Marks.Harmless(text), @"\$0") : Marks.Harmless(text);

    private IEnumerable<string> Table(Grid grid)
    {
        string TextOf(GridCell entry) =>
            Plain(
                entry.IsSymbol ? MathSymbols.Plain(entry.Text)
                : entry is { Status: { } status, Bar: null } ? $"{status.Shape()} {entry.Text}"
                : entry.Text
            );
        var rows = grid.Rows.Select(row => Array.ConvertAll(row, TextOf)).ToList();
        var columns = grid
            .Columns.Select(
                (title, i) =>
                    (
                        Title: Plain(title),
                        IsNumeric: grid.Rows.Any(row => row[i].IsNumber),
                        Width: rows.Select(row => Math.Min(WidestColumn, row[i].Length)).Append(title.Length).Max()
                    )
            )
            .ToList();
        string Line(IEnumerable<string> cells, GridCell[]? entries = null)
        {
            var padded = cells.Select(
                (cell, i) =>
                    (columns[i].IsNumeric ? cell.PadLeft(columns[i].Width) : cell.PadRight(columns[i].Width))
                        is var text
                    && entries?[i] is { Status: { } status, Bar: null }
                        ? Painted(status, text)
                        : text
            );
            return isMarkdown ? $"| {string.Join(" | ", padded)} |" : $"  {string.Join("  ", padded)}".TrimEnd();
        }

        IEnumerable<string> header =
            !isMarkdown && columns.TrueForAll(column => column.Title.Length == 0)
                ? []
                :
                [
                    Line(columns.Select(column => column.Title)),
                    Line(
                        columns.Select(column =>
                            isMarkdown
                                ? new string('-', Math.Max(2, column.Width - 1)) + (column.IsNumeric ? ':' : '-')
                                : new string('─', column.Width)
                        )
                    ),
                ];
        return header.Concat(rows.Select((row, i) => Line(row, grid.Rows[i])));
    }

    /// <summary>What Markdown would take for markup. An underscore within a word is not.</summary>
    [GeneratedRegex(@"[\\`*\[\]<>|&~]|(?<!\w)_|_(?!\w)|^[#+=-](?![0-9])")]
    private static partial Regex Markup();
}
