using DesignCheck.Engine;
using DesignCheck.Reports;
using DesignCheck.Reports.Figures;

namespace DesignCheck.Web.Pages;

/// <summary>Writes drawings as SVG within a page.</summary>
internal static class Svg
{
    private const double TrackWidth = 50;

    /// <summary>The highest utilization that a bar has room for.</summary>
    private const double LongestBar = 1.2;

    public static Html Draw(Html page, Drawing drawing)
    {
        page.Add($"<figure class='{(drawing.IsWide ? "wide" : "narrow")}'><figcaption>{drawing.Title}</figcaption>");
        page.Add($"<svg viewBox='0 0 {drawing.Width} {drawing.Height}' role='img' aria-label='{drawing.Title}'>");
        foreach (var shape in drawing.Shapes)
        {
            if (shape is Label label)
                Write(page, label);
            else if (shape is Polyline { Points.Length: > 1 } line)
                Draw(page, line);
        }
        return page.Add($"</svg></figure>");
    }

    /// <summary>The track ends at a utilization of 1; a failure runs past the tick there.</summary>
    public static Html Bar(double utilization, Status status)
    {
        var length = TrackWidth * Math.Min(utilization, LongestBar);
        var html = new Html().Add($"<svg class='bar' viewBox='0 0 60 10' aria-hidden='true'>");
        html.Add($"<rect class='fill-rule' y='2' width='{TrackWidth}' height='6'/>");
        html.Add($"<rect class='fill-{status.Word()}' y='2' width='{length}' height='6'/>");
        return html.Add($"<rect class='fill-text' x='49.6' width='0.8' height='10'/></svg>");
    }

    private static void Write(Html page, Label label)
    {
        var classes = $"fill-{Marks.Word(label.Face.Ink)}{(label.Face.IsBold ? " bold" : "")}";
        page.Add(
            $"<text x='{label.At.X}' y='{label.At.Y}' font-size='{label.Face.Size}' class='{classes}'>{label.Text}</text>"
        );
    }

    private static void Draw(Html page, Polyline line)
    {
        var classes =
            $"fill-{Marks.Word(line.Fill)} stroke-{Marks.Word(line.Stroke)}{(line.IsDashed ? " dashed" : "")}";
        page.Add($"<path d='M");
        foreach (var point in line.Points)
            page.Add($"{point.X} {point.Y} ");
        page.Add($"{(line.Fill == Ink.None ? "" : "Z")}' stroke-width='{line.Width}' class='{classes}'/>");
    }
}
