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
    private const int LongestRule = 80;
    private const int LongestEquation = 90;

    public bool IsMarkdown => isMarkdown;

    /// <summary>A report's blocks under its own heading.</summary>
    public static IEnumerable<Block> Titled(Report report) =>
        [
            new Heading(report.Subject, HeadingLevel.Document),
            new Paragraph(Marks.JoinPresent(" · ", report.Title, report.Drawing, report.RevisionInWords, report.Run)),
            .. report.Blocks,
        ];

    public void Write(IReadOnlyList<Block> blocks)
    {
        foreach (var (i, block) in blocks.Index().Where(each => each.Item is not (Pictures or PageBreak)))
        {
            if (i > 0 && StandsApart(blocks[i - 1], block))
                output.WriteLine();
            foreach (var line in LinesOf(block))
                output.WriteLine(line);
        }
    }

    private bool StandsApart(Block before, Block block) =>
        before switch
        {
            Equation => block is not Equation,
            Heading => isMarkdown,
            _ => true,
        };

    private IEnumerable<string> LinesOf(Block block) =>
        block switch
        {
            Heading heading => HeadingLines(heading),
            Paragraph paragraph => [Plain(paragraph.Text.Trim())],
            Verdict verdict => [VerdictLine(verdict)],
            Bullets bullets => bullets.Items.Select(item => $"- {Plain(item)}"),
            Listing listing => listing.Lines.Select(line => $"    {Marks.Harmless(line)}".TrimEnd()),
            Facts facts => new TextTable(AsGrid(facts), this).Lines(),
            Grid grid => new TextTable(grid, this).Lines(),
            Equation equation => Lines(equation),
            _ => [],
        };

    /// <summary>A table in Markdown must have a header.</summary>
    private Grid AsGrid(Facts facts) => isMarkdown ? facts.AsGrid("Item", "Value") : facts.AsGrid();

    private string[] HeadingLines(Heading heading)
    {
        var text = Plain(heading.Text);
        if (heading.Status is { } status)
            text += $" — {Painted(status, status.Badge())}";
        if (isMarkdown)
            return [$"{new string('#', (int)heading.Level + 1)} {text}"];
        return heading.Level <= HeadingLevel.Section
            ? [text, new string('═', Math.Min(LongestRule, text.Length))]
            : [text];
    }

    private string VerdictLine(Verdict verdict)
    {
        var badge = verdict.Status.Badge().ToUpperInvariant();
        var word = isMarkdown ? $"**{badge}**" : Painted(verdict.Status, badge);
        var utilization = verdict.Utilization is null
            ? ""
            : $", utilization {Numbers.Utilization(verdict.Utilization)}";
        return $"{word}{utilization}. {Plain(verdict.Text)}";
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
        return sides.Sum(side => side.Length) <= LongestEquation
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

    public string Painted(Status? status, string text) =>
        status is null || paint is null || isMarkdown ? text : paint(status.Value, text);

    public string Plain(string text) =>
        isMarkdown ? Markup().Replace(Marks.Harmless(text), @"\$0") : Marks.Harmless(text);

    /// <summary>What Markdown would take for markup. An underscore within a word is not.</summary>
    [GeneratedRegex(@"[\\`*\[\]<>|&~]|(?<!\w)_|_(?!\w)|^[#+=-](?![0-9])")]
    private static partial Regex Markup();
}
