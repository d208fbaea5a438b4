using DesignCheck.Reports.Figures;

namespace DesignCheck.Reports.Pdf;

/// <summary>Shapes about a baseline, from its left end.</summary>
internal sealed record Box(double Width, double Ascent, double Descent, IReadOnlyList<Graphic> Shapes)
{
    public double Height => Ascent + Descent;

    public static Box Of(string text, Face face) =>
        new(
            Typeface.Measure(text, face),
            0.82 * face.Size,
            0.26 * face.Size,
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
            {
                // Text that runs on in one face is one string, which is quicker to draw and reads back as words.
                if (
                    shape is Label next
                    && shapes is [.., Label last]
                    && (last.Face, last.At.Y) == (next.Face, next.At.Y)
                    && Math.Abs(last.At.X + Typeface.Measure(last.Text, last.Face) - next.At.X) < 1e-6
                )
                    shapes[^1] = last with { Text = last.Text + next.Text };
                else
                    shapes.Add(shape);
            }
            width = width + box.Width;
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
        var lines = new List<string>(1);
        var font = face.IsBold ? Typeface.Bold : Typeface.Regular;
        text = Content.Marks.Harmless(text);
        for (var (start, gap, i, used) = (0, -1, 0, 0.0); i <= text.Length; i++)
        {
            if (i == text.Length)
            {
                lines.Add(text[start..]);
                break;
            }
            used += font.Advance(text[i]) * face.Size;
            if (used > width + 0.01 && i > start && text[i] != ' ')
            {
                var end = gap > start ? gap : i;
                lines.Add(text[start..end].TrimEnd());
                start = end;
                gap = -1;
                i = end - 1;
                used = 0;
            }
            else if (
                text[i] is ' ' or '/' or '_'
                || (text[i] is '-' or '.' && i + 1 < text.Length && char.IsLetter(text[i + 1]))
            )
            {
                gap = text.AsSpan(start, i - start).IsWhiteSpace() ? gap : i + 1;
            }
        }
        return lines;
    }
}
