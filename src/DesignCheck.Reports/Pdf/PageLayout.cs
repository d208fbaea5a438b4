using DesignCheck.Engine;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Figures;

namespace DesignCheck.Reports.Pdf;

/// <summary>Lays a report's blocks out on pages, as plain shapes.</summary>
internal sealed class PageLayout
{
    private const double Wide = Drawing.Wide;
    private static readonly Face Body = new(8);
    private static readonly Face Aside = new(6.8, Ink.Muted);
    private static readonly Face Formula = new(8.2);
    private readonly Flow flow;

    private PageLayout(Flow flow) => this.flow = flow;

    public static Flow Of(Report report, Point paper)
    {
        var layout = new PageLayout(new Flow(paper));
        layout.flow.Write(report.Subject, new Face(report.Subject.Length > 60 ? 11 : 16, IsBold: true));
        if (report.Title is not null)
            layout.flow.Write(report.Title, new Face(10, Ink.Muted));
        layout.flow.Y += 7;
        foreach (var (i, block) in report.Blocks.Index())
            layout.Place(block, report.Blocks.ElementAtOrDefault(i + 1));
        return layout.flow;
    }

    private void Place(Block block, Block? next)
    {
        switch (block)
        {
            case Heading heading:
                PlaceHeading(heading, next is Pictures pictures ? pictures.Drawings[0].Height : 0);
                break;
            case Paragraph paragraph:
                Array.ForEach(paragraph.Text.Trim().Split('\n'), line =>
                    flow.Write(line, paragraph.IsAside ? Aside : Body)
                );
                flow.Y += 4;
                break;
            case Verdict verdict:
                PlaceVerdict(verdict);
                break;
            case Tiles tiles:
                PlaceTiles(tiles);
                break;
            case Bullets bullets:
                foreach (var item in bullets.Items)
                {
                    flow.Need(12);
                    flow.Put(Polyline.Circle((4, 5.4), 1.2, Ink.Muted));
                    flow.Write(item, Body, indent: 11);
                    flow.Y += 1.5;
                }
                flow.Y += 3;
                break;
            case Listing listing:
                PlaceListing(listing);
                break;
            case Facts facts:
                PlaceFacts(facts);
                break;
            case Grid grid:
                GridLayout.Place(grid, flow);
                break;
            case Equation equation:
                PlaceEquation(
                    equation,
                    next
                        is Equation { Lead: not null }
                            or Equation { Sides: [Formulas.Syntax.Name { Text: "utilization" }, ..] }
                        ? 28
                        : 0
                );
                break;
            case Pictures all:
                PlacePictures(all.Drawings);
                break;
            default:
                flow.Need(double.PositiveInfinity);
                break;
        }
    }

    private void PlaceHeading(Heading heading, double follows)
    {
        var face = heading.Level switch
        {
            1 => new Face(11, Ink.Accent, IsBold: true),
            2 => new Face(9, IsBold: true),
            _ => new Face(7.8, IsBold: true),
        };
        flow.Skip(
            heading.Level switch
            {
                1 => 11,
                2 => 9,
                _ => 5,
            }
        );
        flow.Need(follows + (heading.Level == 3 ? 52 : 96));
        if (heading.Level == 1)
            flow.Sections.Add((heading.Text, flow.Pages.Count - 1));
        if (
            heading.Status is { } status
            && Box.Of($"{status.Shape()} {status.Word()}", face with { Ink = status.Ink() }) is var chip
        )
            flow.Put(chip.At((Wide - chip.Width, face.Size)));
        flow.Write(heading.Text, face, width: heading.Status is null ? Wide : Wide - 80);
        if (heading.Level < 3)
            flow.Put(
                new Polyline(
                    [(0, 0), (Wide, 0)],
                    heading.Level == 1 ? Ink.Accent : Ink.Rule,
                    heading.Level == 1 ? 0.8 : 0.4
                )
            );
        flow.Y += heading.Level < 3 ? 4 : 1;
    }

    private void PlaceVerdict(Verdict verdict)
    {
        var word = Box.Of(
            $"{verdict.Status.Shape()} {verdict.Status.Word().ToUpperInvariant()}",
            new Face(15, Ink.Paper, IsBold: true)
        );
        var number = Box.Of(
            verdict.Utilization is null ? "" : Numbers.Utilization(verdict.Utilization),
            new Face(15, verdict.Status.Ink(), IsBold: true)
        );
        var left = word.Width + 28;
        var lines = Box.Wrap(Canvas.Fit(verdict.Text, Body, 1400), Body, Wide - left - Math.Max(44, number.Width) - 34);
        var height = Math.Max(42, (11 * lines.Count) + 12);
        flow.Need(height);
        flow.Put([
            Polyline.Box(0, 0, Wide, height, Ink.Wash),
            Polyline.Box(0, 0, left, height, verdict.Status.Ink()),
            .. word.At((14, (height / 2) + 5.4)),
        ]);
        flow.Put(
            lines.Select(
                (line, i) =>
                    new Label(line, (left + 10, (height / 2) + 2.8 + (11 * (i - ((lines.Count - 1) / 2.0)))), Body)
            )
        );
        if (verdict.Utilization is not null && Box.Of("utilization", Aside) is var caption)
            flow.Put([
                .. number.At((Wide - 12 - number.Width, (height / 2) + 2)),
                .. caption.At((Wide - 12 - caption.Width, (height / 2) + 12)),
            ]);
        flow.Y += height + 9;
    }

    private void PlaceTiles(Tiles tiles)
    {
        var width = (Wide + 6) / tiles.Counts.Count;
        foreach (var (i, (status, count)) in tiles.Counts.Index())
        {
            var ink = count == 0 ? Ink.Muted : status.Ink();
            flow.Put(
                Polyline.Box(i * width, 0, width - 6, 46, Ink.Wash),
                Polyline.Box(i * width, 0, 2.5, 46, count == 0 ? Ink.Rule : ink),
                new Label(
                    Numbers.Count(count),
                    ((i * width) + 10, 23),
                    new Face(count < 1_000_000 ? 18 : 14, ink, IsBold: true)
                ),
                new Label($"{status.Shape()} {status.Word()}", ((i * width) + 10, 38), new Face(8, ink))
            );
        }
        flow.Y += 52;
    }

    private void PlaceListing(Listing listing)
    {
        foreach (var typed in listing.Lines)
        {
            var face = new Face(7, typed.TrimStart().StartsWith('#') ? Ink.Muted : Ink.Text);
            var indent = Math.Min(200, 4.0 * (typed.Length - typed.TrimStart().Length));
            foreach (var (i, line) in Box.Wrap(typed.Trim(), face, Wide - 28 - indent).Index())
            {
                flow.Need(9.4);
                flow.Put(
                    new Polyline([(1, 0), (1, 9.4)], Ink.Rule, 1.6),
                    new Label(line, (9 + indent + (i > 0 ? 14 : 0), 7.2), face)
                );
                flow.Y += 9.4;
            }
        }
        flow.Y += 4;
    }

    private void PlaceFacts(Facts facts)
    {
        var label = new Face(7.2, Ink.Muted);
        var value = new Face(7.2);
        var widest =
            facts
                .Items.Select(item => Typeface.Measure(item.Label, label) + Typeface.Measure(item.Value, value))
                .DefaultIfEmpty()
                .Max() + 22;
        if (widest > Wide / 2)
        {
            GridLayout.Place(
                new Grid(["", ""], [.. facts.Items.Select(item => new GridCell[] { item.Label, item.Value })]),
                flow
            );
            return;
        }
        var across = Math.Min(3, (int)(Wide / widest));
        var width = (Wide + 16) / across;
        foreach (var row in facts.Items.Chunk(across))
        {
            flow.Need(12);
            foreach (var (i, item) in row.Index())
            {
                var shown = Box.Of(Marks.Harmless(item.Value), value);
                var right = ((i + 1) * width) - 16;
                flow.Put([
                    new Label(Marks.Harmless(item.Label), (i * width, 8.4), label),
                    .. shown.At((right - shown.Width, 8.4)),
                    new Polyline([(i * width, 11.6), (right, 11.6)], Ink.Rule, 0.3),
                ]);
            }
            flow.Y += 12;
        }
        flow.Y += 4;
    }

    /// <summary>On one line if it fits; else each side starts a line, with the signs one above the other.</summary>
    /// <param name="follows">Room for a line that must not be parted from it.</param>
    private void PlaceEquation(Equation equation, double follows)
    {
        var (face, indent) = equation.Lead is null ? (Formula, 4.0) : (new Face(7, Ink.Muted), 24.0);
        var sides = equation.Sides.Select(side => Maths.Of(side, equation.Symbol)).ToList();
        sides[0] = equation.Lead is null ? sides[0] : new Sequence([new Glyphs(equation.Lead + "  "), sides[0]]);
        var setter = new MathSetter(Wide - 90);
        var joint = Box.Of(equation.Joint == "=" ? "  =  " : ",  that is  ", face);
        var lines = new List<(double X, Box Box)>();
        var hang = indent + Math.Min(50, setter.Whole(sides[0], face).Width);
        foreach (var (i, side) in sides.Index())
        {
            foreach (
                var (n, part) in setter
                    .Lines(side, face with { IsBold = i == sides.Count - 1 && equation.Lead is null })
                    .Index()
            )
            {
                var box = n == 0 && i > 0 ? Box.Row(joint, part) : part;
                if (n == 0 && i > 0 && lines[^1].X + lines[^1].Box.Width + box.Width <= Wide)
                    lines[^1] = (lines[^1].X, Box.Row(lines[^1].Box, box));
                else
                    lines.Add(
                        (
                            Math.Min(
                                Wide - box.Width,
                                lines.Count == 0 ? indent
                                    : n == 0 ? hang
                                    : hang + joint.Width
                            ),
                            box
                        )
                    );
            }
        }
        var note = Box.Of(Marks.Harmless(equation.Note ?? ""), Aside);
        var isBeside = lines[0].X + lines[0].Box.Width + note.Width + 14 < Wide;
        flow.Need(Math.Min(150, lines.Sum(line => line.Box.Height + 3) + (isBeside ? 0 : 10)) + follows);
        if (!isBeside && equation.Note is not null)
            flow.Write(equation.Note, Aside, indent);
        foreach (var (i, (x, box)) in lines.Index())
        {
            flow.Need(box.Height + 3);
            flow.Put([
                .. box.At((x, box.Ascent + 1)),
                .. i == 0 && isBeside ? note.At((Wide - note.Width, box.Ascent + 1)) : [],
            ]);
            flow.Y += box.Height + 3;
        }
        flow.Y += 1.5;
    }

    private void PlacePictures(IReadOnlyList<Drawing> drawings)
    {
        var title = new Face(7.8, IsBold: true);
        for (var i = 0; i < drawings.Count; )
        {
            var row = drawings
                .Skip(i)
                .Take(drawings[i].IsWide ? 1 : 2)
                .TakeWhile((drawing, n) => n == 0 || !drawing.IsWide)
                .ToList();
            var captions = row.ConvertAll(drawing =>
                Box.Wrap(Canvas.Fit(drawing.Title, title, 2.6 * drawing.Width), title, drawing.Width)
            );
            var top = (10.5 * captions.Max(lines => lines.Count)) + 1;
            var height = row.Max(drawing => drawing.Height);
            flow.Skip(6);
            flow.Need(top + height);
            foreach (var (n, drawing) in row.Index())
            {
                var x = n * (Wide - Drawing.Narrow);
                flow.Put([
                    .. captions[n].Select((line, k) => new Label(line, (x, 8 + (10.5 * k)), title)),
                    .. drawing.Shapes.Select(shape => Box.Moved(shape, (x, top))),
                ]);
            }
            flow.Y = flow.Y + top + height + 2;
            i = i + row.Count;
        }
    }
}
