using DesignCheck.Reports.Figures;

namespace DesignCheck.Reports.Pdf;

/// <summary>Shapes about a baseline, from its left end.</summary>
internal sealed record Box(double Width, double Ascent, double Descent, IReadOnlyList<Graphic> Shapes)
{
    // How far text reaches above and below its baseline, as shares of its size.
    public const double TextAscent = 0.82;
    private const double TextDescent = 0.26;

    /// <summary>Labels closer than this, in points, are apart by rounding alone.</summary>
    private const double Touching = 1e-6;

    public double Height => Ascent + Descent;

    public static Box Of(string text, Face face) =>
        new(
            Typeface.Measure(text, face),
            TextAscent * face.Size,
            TextDescent * face.Size,
            text.Trim().Length == 0 ? [] : [new Label(text, default, face)]
        );

    public static Box Space(double width) => new(width, 0, 0, []);

    public static Box Row(params IEnumerable<Box> boxes)
    {
        var shapes = new List<Graphic>();
        var width = 0.0;
        var ascent = 0.0;
        var descent = 0.0;
        foreach (var box in boxes)
        {
            foreach (var shape in box.At((width, 0)))
                Append(shapes, shape);
            width += box.Width;
            ascent = Math.Max(ascent, box.Ascent);
            descent = Math.Max(descent, box.Descent);
        }
        return new(width, ascent, descent, shapes);
    }

    public static Graphic Moved(Graphic shape, Point by) =>
        shape switch
        {
            Label label => label with { At = label.At + by },
            Polyline line => line with { Points = Array.ConvertAll(line.Points, point => point + by) },
            _ => shape,
        };

    public IEnumerable<Graphic> At(Point origin) => Shapes.Select(shape => Moved(shape, origin));

    /// <summary>Breaks text into lines of at most a width, between words where it can.</summary>
    public static List<string> Wrap(string text, Face face, double width)
    {
        text = Marks.Harmless(text);
        var lines = new List<string>(1);
        var start = 0;
        while (BreakAfter(text, start, face, width) is { } end)
        {
            lines.Add(text[start..end].TrimEnd());
            start = end;
        }
        lines.Add(text[start..]);
        return lines;
    }

    /// <returns>Where the next line starts; null if the rest fits.</returns>
    private static int? BreakAfter(string text, int start, Face face, double width)
    {
        var font = Typeface.Of(face);
        var used = 0.0;
        int? lastGap = null;
        for (var i = start; i < text.Length; i++)
        {
            used += font.Advance(text[i]) * face.Size;
            if (used > width + Canvas.Slack && i > start && text[i] != ' ')
                return lastGap ?? i;
            if (EndsWord(text, i) && !text.AsSpan(start..i).IsWhiteSpace())
                lastGap = i + 1;
        }
        return null;
    }

    private static bool EndsWord(string text, int i) =>
        text[i] is ' ' or '/' or '_' || (text[i] is '-' or '.' && i + 1 < text.Length && char.IsLetter(text[i + 1]));

    /// <summary>Text that runs on in one face is one string, which is quicker to draw and reads back as words.</summary>
    private static void Append(List<Graphic> shapes, Graphic shape)
    {
        if (shape is Label next && shapes is [.., Label last] && RunsOn(last, next))
            shapes[^1] = last with { Text = last.Text + next.Text };
        else
            shapes.Add(shape);
    }

    private static bool RunsOn(Label last, Label next) =>
        last.Face == next.Face
        && last.At.Y == next.At.Y
        && Math.Abs(last.At.X + Typeface.Measure(last.Text, last.Face) - next.At.X) < Touching;
}
