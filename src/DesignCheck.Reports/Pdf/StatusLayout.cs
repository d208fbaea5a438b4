using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Figures;

namespace DesignCheck.Reports.Pdf;

/// <summary>Lays out the panels that give the answer: a sheet's verdict, and a run's counts.</summary>
internal sealed class StatusLayout(Flow flow)
{
    private const double Wide = Drawing.Wide;
    private const double VerdictSize = 15;
    private const double VerdictPad = 14;
    private const double LeastVerdictHeight = 42;
    private const double Leading = 11;

    /// <summary>In points; some four lines.</summary>
    private const double LongestHeadline = 1400;

    private const double TileHeight = 46;
    private const double TileGap = 6;

    public void Place(Verdict verdict)
    {
        var ink = verdict.Status.Ink();
        var word = Box.Of(verdict.Status.Badge().ToUpperInvariant(), new Face(VerdictSize, Ink.Paper, IsBold: true));
        var utilization = verdict.Utilization is null ? "" : Numbers.Utilization(verdict.Utilization);
        var number = Box.Of(utilization, new Face(VerdictSize, ink, IsBold: true));
        var left = word.Width + (2 * VerdictPad);
        var room = Wide - left - Math.Max(44, number.Width) - 34;
        var lines = Box.Wrap(Canvas.Fit(verdict.Text, Faces.Body, LongestHeadline), Faces.Body, room);
        var height = Math.Max(LeastVerdictHeight, (Leading * lines.Count) + 12);
        var middle = Math.Floor(height / 2);
        flow.Need(height);
        flow.Put(Polyline.Box(0, 0, Wide, height, Ink.Wash), Polyline.Box(0, 0, left, height, ink));
        flow.Put(word.At((VerdictPad, middle + 5.4)));
        PlaceCentred(lines, left + 10, middle + 2.8);
        if (verdict.Utilization is not null)
        {
            PlaceRight(number, middle + 2);
            PlaceRight(Box.Of("utilization", Faces.Aside), middle + 12);
        }
        flow.Y += height + 9;
    }

    public void Place(Tiles tiles)
    {
        var pitch = (Wide + TileGap) / tiles.Counts.Count;
        foreach (var (i, tile) in tiles.Counts.Index())
            PlaceTile(tile, i * pitch, pitch - TileGap);
        flow.Y += TileHeight + TileGap;
    }

    private void PlaceCentred(List<string> lines, double left, double baseline) =>
        flow.Put(
            lines.Select(
                (line, i) => new Label(line, (left, baseline + (Leading * (i - ((lines.Count - 1) / 2.0)))), Faces.Body)
            )
        );

    private void PlaceRight(Box box, double baseline) => flow.Put(box.At((Wide - 12 - box.Width, baseline)));

    private void PlaceTile(Tile tile, double left, double width)
    {
        var ink = tile.Count == 0 ? Ink.Muted : tile.Status.Ink();
        var countFace = new Face(tile.Count < 1_000_000 ? 18 : 14, ink, IsBold: true);
        flow.Put(Polyline.Box(left, 0, width, TileHeight, Ink.Wash));
        flow.Put(Polyline.Box(left, 0, 2.5, TileHeight, tile.Count == 0 ? Ink.Rule : ink));
        flow.Put(new Label(Numbers.Count(tile.Count), (left + 10, 23), countFace));
        flow.Put(new Label(tile.Status.Badge(), (left + 10, 38), Faces.Body with { Ink = ink }));
    }
}
