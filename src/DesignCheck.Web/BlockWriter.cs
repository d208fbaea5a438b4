using DesignCheck.Engine;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Figures;

namespace DesignCheck.Web;

/// <summary>Writes report content as HTML and SVG. Colours are classes, since the content security policy allows no inline style.</summary>
/// <param name="run">The run that links lead into, where an entry names none.</param>
internal sealed class BlockWriter(Html html, long run)
{
    /// <summary>On a phone these columns give way, so that the status stays in sight.</summary>
    private static readonly string[] Minor =
    [
        "Title",
        "Kind",
        "Governing check",
        "Started",
        "Combination",
        "Demand",
        "Capacity",
        "Factor",
    ];

    public void Write(params IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            _ = block switch
            {
                Heading heading => html.Add(
                    $"<h{heading.Level + 1}>{heading.Text} {(heading.Status is { } status ? Chip(status, status.Word()) : new Html())}</h{heading.Level + 1}>"
                ),
                Paragraph paragraph => html.Add(
                    $"<p class='{(paragraph.IsAside ? "aside" : "text")}'>{paragraph.Text}</p>"
                ),
                Verdict verdict => html.Add(
                    $"<div class='verdict {verdict.Status.Word()}'><strong>{verdict.Status.Shape()} {verdict.Status.Word()}</strong><p>{verdict.Text}</p><b>{(verdict.Utilization is null ? "" : Numbers.Utilization(verdict.Utilization))}</b></div>"
                ),
                Tiles tiles => html.Add(
                    $"<nav class='tiles' aria-label='Counts'>{Each(tiles.Counts, (part, tile) => part.Add(
                    $"<a class='{(tile.Count == 0 ? "muted" : tile.Status.Word())}' href='{Links.Run(run)}?status={tile.Status.Word()}'><b>{tile.Count}</b> {tile.Status.Shape()} {tile.Status.Word()}</a>"))}</nav>"
                ),
                Bullets bullets => html.Add(
                    $"<ul>{Each(bullets.Items, (part, item) => part.Add($"<li>{item}</li>"))}</ul>"
                ),
                Listing listing => html.Add(
                    $"<pre tabindex='0'>{Each(listing.Lines, (part, line) => part.Add($"{line}\n"))}</pre>"
                ),
                Facts facts => html.Add(
                    $"<dl>{Each(facts.Items, (part, item) => part.Add($"<div><dt>{item.Label}</dt><dd>{item.Value}</dd></div>"))}</dl>"
                ),
                Grid grid => Write(grid, title => new Html().Add($"{title}")),
                Equation equation => Write(equation),
                Pictures pictures => html.Add($"<div class='figures'>{Each(pictures.Drawings, Draw)}</div>"),
                _ => html,
            };
        }
    }

    /// <param name="header">Gives a column's title its markup.</param>
    public Html Write(Grid grid, Func<string, Html> header)
    {
        var hasHeader = grid.Columns.Any(title => title.Length > 0);
        html.Add($"<div class='scroll' tabindex='0'><table class='{(hasHeader ? "ruled" : "bare")}'>");
        string Class(int column, bool isNumber) =>
            $"{(isNumber ? "number" : "")}{(grid.Columns.Contains("Status") && Minor.Contains(grid.Columns[column]) ? " minor" : "")}";
        if (hasHeader)
            html.Add(
                $"<thead><tr>{Each(grid.Columns.Index(), (part, column) => part.Add($"<th scope='col' class='{Class(column.Index, grid.Rows.Any(row => row[column.Index].IsNumber))}'>{header(column.Item)}</th>"))}</tr></thead>"
            );
        foreach (var row in grid.Rows)
            html.Add(
                $"<tr>{Each(row.Index(), (part, cell) => part.Add($"<td class='{Class(cell.Index, cell.Item.IsNumber)}'>{Cell(cell.Item)}</td>"))}</tr>"
            );
        return html.Add($"</table></div>");
    }

    private static Html Each<T>(IEnumerable<T> items, Func<Html, T, Html> write) => items.Aggregate(new Html(), write);

    private static Html Chip(Status status, string text) =>
        new Html().Add($"<span class='chip {status.Word()}'>{status.Shape()} {text}</span>");

    private static Html Set(Maths maths) =>
        maths switch
        {
            Glyphs glyphs => glyphs.IsItalic
                ? new Html().Add($"<i>{glyphs.Text}</i>")
                : new Html().Add($"{glyphs.Text.Replace(' ', '\u00A0')}"),
            Operator sign => new Html().Add(
                $"{(sign.Text switch { "" => "\u2009", "," => ", ", var other => $" {other} " })}"
            ),
            Sequence sequence => Each(sequence.Parts, (part, each) => part.Add($"{Set(each)}")),
            Fraction fraction => new Html().Add(
                $"<span class='fraction'><span>{Set(fraction.Over)}</span><span class='unseen'> / </span><span>{Set(fraction.Under)}</span></span>"
            ),
            Script script => script.IsRaised
                ? new Html().Add($"{Set(script.Body)}<sup>{Set(script.Small)}</sup>")
                : new Html().Add($"{Set(script.Body)}<sub>{Set(script.Small)}</sub>"),
            Root root => new Html().Add($"√<span class='root'>{Set(root.Inner)}</span>"),
            Fenced fenced => new Html().Add($"{fenced.Open}{Set(fenced.Inner)}{fenced.Close}"),
            _ => new Html(),
        };

    private static Html Draw(Html page, Drawing drawing)
    {
        page.Add(
            $"<figure class='{(drawing.IsWide ? "wide" : "narrow")}'><figcaption>{drawing.Title}</figcaption><svg viewBox='0 0 {drawing.Width} {drawing.Height}' role='img' aria-label='{drawing.Title}'>"
        );
        foreach (var shape in drawing.Shapes)
        {
            if (shape is Label label)
                page.Add(
                    $"<text x='{label.At.X}' y='{label.At.Y}' font-size='{label.Face.Size}' class='fill-{Summary.Word(label.Face.Ink)}{(label.Face.IsBold ? " bold" : "")}'>{label.Text}</text>"
                );
            if (shape is Polyline { Points.Length: > 1 } line)
            {
                page.Add(
                        $"<path d='M{Each(line.Points, (part, point) => part.Add($"{point.X} {point.Y} "))}{(line.Fill == Ink.None ? "" : "Z")}' stroke-width='{line.Width}'"
                    )
                    .Add(
                        $" class='fill-{Summary.Word(line.Fill)} stroke-{Summary.Word(line.Stroke)}{(line.IsDashed ? " dashed" : "")}'/>"
                    );
            }
        }
        return page.Add($"</svg></figure>");
    }

    private Html Write(Equation equation) =>
        html.Add(
            $"<div class='{(equation.Lead is null ? "step" : "step because")}'><div>{equation.Lead} {Each(equation.Sides.Index(), (part, side) => part.Add(
            $"<span class='side'>{(side.Index == 0 ? "" : equation.Joint == "=" ? "= " : "that is ")}{Set(Maths.Of(side.Item, equation.Symbol))}</span> "))}</div><small>{equation.Note}</small></div>"
        );

    private Html Cell(GridCell entry) =>
        entry switch
        {
            { Link: { } id } => new Html().Add($"<a href='{Links.Component(entry.Run ?? run, id)}'>{entry.Text}</a>"),
            { Run: { } other } => new Html().Add($"<a href='{Links.Run(other)}'>{entry.Text}</a>"),
            { Bar: { } bar, Status: { } status } => new Html()
                .Add(
                    $"<svg class='bar' viewBox='0 0 60 10' aria-hidden='true'><rect class='fill-rule' y='2' width='50' height='6'/><rect class='fill-{status.Word()}' y='2' width='{50 * Math.Min(bar, 1.2)}' height='6'/>"
                )
                .Add(
                    $"<rect class='fill-text' x='49.6' width='0.8' height='10'/></svg> <span class='share'>{entry.Text}</span>"
                ),
            { Status: { } status } => Chip(status, entry.Text),
            { IsSymbol: true } => Set(Maths.Symbol(entry.Text)),
            _ => new Html().Add($"{entry.Text}"),
        };
}
