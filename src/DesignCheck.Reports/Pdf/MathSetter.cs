using DesignCheck.Reports.Content;
using DesignCheck.Reports.Figures;

namespace DesignCheck.Reports.Pdf;

/// <summary>Sets mathematics in lines of a given width. What is too wide to stack, such as a long fraction, is written along the line instead.</summary>
internal sealed class MathSetter(double room)
{
    public Box Whole(Maths maths, Face face) => Box.Row(Pieces(maths, face).Select(piece => piece.Box));

    /// <summary>Lines that break before operators, and after commas.</summary>
    public List<Box> Lines(Maths maths, Face face)
    {
        var words = new List<List<Box>> { new() };
        foreach (var (box, breaksBefore) in Pieces(maths, face))
        {
            if (breaksBefore || words[^1].Sum(each => each.Width) + box.Width > room)
                words.Add([]);
            words[^1].Add(box);
        }
        var lines = new List<List<Box>> { new() };
        var used = 0.0;
        foreach (var word in words)
        {
            var width = word.Sum(box => box.Width);
            if (used + width > room && used > 0)
            {
                lines = [.. lines, []];
                used = 0;
            }
            lines[^1].AddRange(word);
            used += width;
        }
        return lines.ConvertAll(line => Box.Row(line));
    }

    private static Fenced Bracketed(Maths inner) => inner as Fenced ?? new Fenced("(", inner, ")");

    private static Box Fence(string sign, Box inner, Face face)
    {
        if (inner.Height < 1.7 * face.Size)
            return Box.Of(sign, face with { IsItalic = false });
        var top = -inner.Ascent;
        var bottom = inner.Descent;
        var bow =
            sign == "(" ? -2.4
            : sign == ")" ? 2.4
            : 0;
        Point[] curve =
        [
            .. Enumerable
                .Range(0, 9)
                .Select(i => i / 8.0)
                .Select(t => new Point(2.8 + (bow * ((4 * t * (1 - t)) - 0.5)), top + (t * (bottom - top)))),
        ];
        return new(5.6, inner.Ascent, inner.Descent, [new Polyline(curve, face.Ink, 0.6)]);
    }

    private List<(Box Box, bool BreaksBefore)> Pieces(Maths maths, Face face)
    {
        switch (maths)
        {
            case Glyphs glyphs:
                var style = face with { IsItalic = glyphs.IsItalic };
                var text = Marks.Harmless(glyphs.Text);
                return Typeface.Measure(text, style) <= room
                    ? [(Box.Row(Box.Of(text, style), Box.Space(glyphs.IsItalic ? 0.06 * face.Size : 0)), false)]
                    : Box.Wrap(text, style, room).ConvertAll(line => (Box.Of(line, style), true));
            case Operator { Text: "," }:
                return [(Box.Of(", ", face), false), (Box.Space(0), true)];
            case Operator sign:
                return
                [
                    (
                        sign.Text.Length == 0 ? Box.Space(0.2 * face.Size) : Box.Of($" {sign.Text} ", face),
                        sign.Text.Length > 0
                    ),
                ];
            case Sequence sequence:
                return [.. sequence.Parts.SelectMany(part => Pieces(part, face))];
            case Fenced fenced:
                var inside = Pieces(fenced.Inner, face);
                var extent = new Box(
                    0,
                    inside.Max(piece => piece.Box.Ascent),
                    inside.Max(piece => piece.Box.Descent),
                    []
                );
                return
                [
                    (Fence(fenced.Open, extent, face), false),
                    .. inside,
                    (Fence(fenced.Close, extent, face), false),
                ];
            case Script script:
                return Scripted(script, face);
            case Fraction fraction
                when Whole(fraction.Over, face) is var over && Whole(fraction.Under, face) is var under:
                return Math.Max(over.Width, under.Width) + 6 > room || over.Height + under.Height > 200
                    ? Pieces(
                        new Fenced(
                            "(",
                            new Sequence([Bracketed(fraction.Over), new Operator("/"), Bracketed(fraction.Under)]),
                            ")"
                        ),
                        face
                    )
                    : [(Stacked(over, under, face), false)];
            default:
                var radicand = Whole(((Root)maths).Inner, face);
                return radicand.Width + 12 > room
                    ? Pieces(new Sequence([new Glyphs("√"), Bracketed(((Root)maths).Inner)]), face)
                    : [(Rooted(radicand, face), false)];
        }
    }

    private List<(Box Box, bool BreaksBefore)> Scripted(Script script, Face face)
    {
        var body = Pieces(script.Body, face);
        var small = Whole(script.Small, face with { Size = Math.Max(5, 0.72 * face.Size) });
        if (small.Width + body[^1].Box.Width > room)
            return
            [
                .. body,
                .. Pieces(new Sequence([new Glyphs(script.IsRaised ? "^" : "_"), Bracketed(script.Small)]), face),
            ];
        var shift = script.IsRaised
            ? -(Math.Max(0.82 * face.Size, body[^1].Box.Ascent) - (0.5 * face.Size) + small.Descent - (0.1 * face.Size))
            : 0.22 * face.Size;
        return
        [
            .. body,
            (
                new Box(small.Width + 0.4, small.Ascent - shift, small.Descent + shift, [.. small.At((0.2, shift))]),
                false
            ),
        ];
    }

    private static Box Stacked(Box over, Box under, Face face)
    {
        var width = Math.Max(over.Width, under.Width) + 5;
        var axis = -0.3 * face.Size;
        var gap = 1.3;
        return new(
            width,
            over.Height + gap - axis,
            under.Height + gap + axis,
            [
                .. over.At(((width - over.Width) / 2, axis - gap - over.Descent)),
                .. under.At(((width - under.Width) / 2, axis + gap + under.Ascent)),
                new Polyline([(1, axis), (width - 1, axis)], face.Ink, 0.5),
            ]
        );
    }

    private static Box Rooted(Box inner, Face face)
    {
        var top = -inner.Ascent - 1.5;
        var hook = inner.Descent - Math.Min(6, 0.45 * inner.Height);
        return new(
            inner.Width + 10.5,
            inner.Ascent + 2.2,
            inner.Descent,
            [
                new Polyline(
                    [(0.5, hook + 1), (2, hook), (4.2, inner.Descent), (7.5, top), (inner.Width + 9.5, top)],
                    face.Ink,
                    0.6
                ),
                .. inner.At((8.5, 0)),
            ]
        );
    }
}
