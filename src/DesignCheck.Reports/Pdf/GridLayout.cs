using DesignCheck.Reports.Content;
using DesignCheck.Reports.Figures;

namespace DesignCheck.Reports.Pdf;

/// <summary>Lays out a table. Cells wrap, the header repeats on each page, and a row taller than a page runs on.</summary>
internal sealed class GridLayout
{
    private const double Pad = 4;
    private const double BarWidth = 40;
    private readonly Grid grid;
    private readonly Flow flow;
    private readonly double[] widths;
    private readonly double[] figures;
    private readonly bool[] numeric;
    private readonly bool[] barred;
    private readonly bool hasHeader;
    private readonly double size;

    private GridLayout(Grid grid, Flow flow)
    {
        this.grid = grid;
        this.flow = flow;
        hasHeader = grid.Columns.Any(title => title.Length > 0);
        size = grid.Columns.Count > 8 ? 6.6 : 7.2;
        var columns = Enumerable.Range(0, grid.Columns.Count).ToList();
        numeric = [.. columns.Select(i => grid.Rows.Any(row => row[i].IsNumber))];
        barred = [.. columns.Select(i => grid.Rows.Any(row => row[i].Bar is not null))];
        widths =
        [
            .. columns.Select(i =>
                (2 * Pad)
                + grid.Rows.Select(row => Natural(row[i]) + (barred[i] ? BarWidth + Pad : 0))
                    .Append(Typeface.Measure(grid.Columns[i], Header))
                    .Max()
            ),
        ];
        figures = [.. columns.Select(i => barred[i] ? grid.Rows.Max(row => Natural(row[i])) : 0)];
        // The widest columns give way first, down to one common width.
        var limit = Mechanics.Numerics.Search.Boundary(
            most => widths.Sum(width => Math.Min(width, most)) <= Drawing.Wide,
            0,
            Drawing.Wide,
            24
        );
        widths = Array.ConvertAll(widths, width => Math.Min(width, limit));
        var spare = Drawing.Wide - widths.Sum();
        var growing = hasHeader ? columns : [columns[^1]];
        // A narrow table stays narrow, so that the eye can follow a row.
        growing.ForEach(i => widths[i] += hasHeader && spare / growing.Count > 70 ? 40 : spare / growing.Count);
    }

    private Face Header => new(size - 0.6, Ink.Muted, IsBold: true);

    private double Leading => 1.36 * size;

    public static void Place(Grid grid, Flow flow)
    {
        var layout = new GridLayout(grid, flow);
        flow.Need(36);
        layout.PlaceHeader();
        foreach (var row in grid.Rows)
            layout.PlaceRow(row, isHeader: false);
        flow.Y += 5;
    }

    private static string TextOf(GridCell entry) =>
        entry is { Status: { } status, Bar: null } ? $"{status.Shape()} {entry.Text}" : entry.Text;

    private Face FaceOf(GridCell entry) =>
        entry is { Status: { } status, Bar: null }
            ? new(size, status.Ink(), IsBold: true)
            : new(size + (entry.IsSymbol ? 0.8 : 0));

    private double Natural(GridCell entry) => Typeface.Measure(TextOf(entry), FaceOf(entry));

    private void PlaceHeader()
    {
        if (hasHeader)
            PlaceRow([.. grid.Columns.Select(title => new GridCell(title))], isHeader: true);
    }

    private void PlaceRow(GridCell[] row, bool isHeader)
    {
        var cells = row.Select(
                (entry, i) =>
                {
                    var face = isHeader ? Header : FaceOf(entry);
                    var room = widths[i] - (2 * Pad) - (barred[i] && !isHeader ? BarWidth + Pad : 0);
                    return entry.IsSymbol
                        ? new MathSetter(room).Lines(Maths.Symbol(entry.Text), face)
                        : Box.Wrap(TextOf(entry), face, room).ConvertAll(line => Box.Of(line, face));
                }
            )
            .ToList();
        var count = cells.Max(lines => lines.Count);
        var margin = hasHeader ? 2.2 : 0.9;
        if (flow.Need(Math.Min(200, (count * Leading) + (2 * margin))) && !isHeader)
            PlaceHeader();
        flow.Y += margin;
        for (var line = 0; line < count; line++, flow.Y += Leading)
        {
            flow.Need(Leading);
            for (var (i, x) = (0, 0.0); i < row.Length; x += widths[i++])
            {
                if (line < cells[i].Count)
                    flow.Put(
                        cells[i][line].At((numeric[i] ? x + widths[i] - Pad - cells[i][line].Width : x + Pad, size))
                    );
                if (line == 0 && row[i].Bar is { } bar)
                    flow.Put(
                        Bar(
                            x + widths[i] - Pad - BarWidth - Pad - figures[i] is var left && left > x ? left : x + Pad,
                            bar,
                            row[i].Status!.Value.Ink()
                        )
                    );
                if (line == 0 && row[i].Link is { } id)
                    flow.Put(new Link((x, 0), (widths[i], Leading), id));
            }
        }
        flow.Y += margin;
        if (hasHeader)
            flow.Put(new Polyline([(0, 0), (widths.Sum(), 0)], isHeader ? Ink.Muted : Ink.Rule, isHeader ? 0.6 : 0.3));
    }

    /// <summary>The track ends at a utilization of 1; a failure runs past the tick there.</summary>
    private static Graphic[] Bar(double x, double utilization, Ink ink)
    {
        const double Full = BarWidth / 1.2;
        return
        [
            Polyline.Box(x, 2, Full, 5.4, Ink.Wash),
            Polyline.Box(x, 2, Math.Max(0.4, Full * Math.Min(utilization, 1.2)), 5.4, ink),
            new Polyline([(x + Full, 0.8), (x + Full, 8.6)], Ink.Text, 0.5),
        ];
    }
}
