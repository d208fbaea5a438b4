using DesignCheck.Reports.Content;
using DesignCheck.Reports.Figures;

namespace DesignCheck.Reports.Pdf;

internal readonly record struct MathPiece(Box Box, bool BreaksBefore = false);

/// <summary>Sets mathematics in lines of a given width. What is too wide to stack, such as a long fraction, is written along the line instead.</summary>
internal sealed class MathSetter(double room)
{
    private const double TallestFraction = 200;
    private const double SmallestScript = 5;

    // As shares of the font's size.
    private const double ScriptSize = 0.72;
    private const double SubscriptDrop = 0.22;
    private const double ItalicOverhang = 0.06;
    private const double ProductGap = 0.2;
    private const double TallestTypedFence = 1.7;

    public Box Whole(Maths maths, Face face) => Box.Row(Pieces(maths, face).Select(piece => piece.Box));

    /// <summary>Lines that break before operators, and after commas.</summary>
    public List<Box> Lines(Maths maths, Face face)
    {
        List<List<Box>> lines =
        [
            [],
        ];
        var used = 0.0;
        foreach (var word in Words(maths, face))
        {
            var width = word.Sum(box => box.Width);
            if (used + width > room && used > 0)
            {
                lines.Add([]);
                used = 0;
            }
            lines[^1].AddRange(word);
            used += width;
        }
        return lines.ConvertAll(line => Box.Row(line));
    }

    /// <summary>The runs of pieces that stay on one line.</summary>
    private List<List<Box>> Words(Maths maths, Face face)
    {
        List<List<Box>> words =
        [
            [],
        ];
        foreach (var (box, breaksBefore) in Pieces(maths, face))
        {
            if (breaksBefore || words[^1].Sum(each => each.Width) + box.Width > room)
                words.Add([]);
            words[^1].Add(box);
        }
        return words;
    }

    private static Fenced Bracketed(Maths inner) => inner as Fenced ?? new Fenced("(", inner, ")");

    /// <summary>A tall bracket is drawn as a parabola, and a tall bar as a straight line.</summary>
    private static Box Fence(string sign, Box inner, Face face)
    {
        const double Width = 5.6;
        const int Steps = 8;
        if (inner.Height < TallestTypedFence * face.Size)
            return Box.Of(sign, face with { IsItalic = false });
        var bow = sign switch
        {
            "(" => -2.4,
            ")" => 2.4,
            _ => 0,
        };
        Point At(double t) => new((Width / 2) + (bow * ((4 * t * (1 - t)) - 0.5)), (t * inner.Height) - inner.Ascent);
        var curve = Enumerable.Range(0, Steps + 1).Select(i => At((double)i / Steps));
        return new(Width, inner.Ascent, inner.Descent, [new Polyline([.. curve], face.Ink)]);
    }

    private List<MathPiece> Pieces(Maths maths, Face face) =>
        maths switch
        {
            Glyphs glyphs => OfGlyphs(glyphs, face),
            Operator sign => OfOperator(sign, face),
            Sequence sequence => [.. sequence.Parts.SelectMany(part => Pieces(part, face))],
            Fenced fenced => OfFenced(fenced, face),
            Script script => OfScript(script, face),
            Fraction fraction => OfFraction(fraction, face),
            _ => OfRoot((Root)maths, face),
        };

    private List<MathPiece> OfGlyphs(Glyphs glyphs, Face face)
    {
        var style = face with { IsItalic = glyphs.IsItalic };
        var text = Marks.Harmless(glyphs.Text);
        if (Typeface.Measure(text, style) > room)
            return Box.Wrap(text, style, room)
                .ConvertAll(line => new MathPiece(Box.Of(line, style), BreaksBefore: true));
        return [new(Box.Row(Box.Of(text, style), Box.Space(glyphs.IsItalic ? ItalicOverhang * face.Size : 0)))];
    }

    private static List<MathPiece> OfOperator(Operator sign, Face face) =>
        sign.Text switch
        {
            "," => [new(Box.Of(", ", face)), new(Box.Space(0), BreaksBefore: true)],
            "" => [new(Box.Space(ProductGap * face.Size))],
            _ => [new(Box.Of($" {sign.Text} ", face), BreaksBefore: true)],
        };

    private List<MathPiece> OfFenced(Fenced fenced, Face face)
    {
        var inside = Pieces(fenced.Inner, face);
        var extent = new Box(0, inside.Max(piece => piece.Box.Ascent), inside.Max(piece => piece.Box.Descent), []);
        return [new(Fence(fenced.Open, extent, face)), .. inside, new(Fence(fenced.Close, extent, face))];
    }

    private List<MathPiece> OfFraction(Fraction fraction, Face face)
    {
        var over = Whole(fraction.Over, face);
        var under = Whole(fraction.Under, face);
        if (Math.Max(over.Width, under.Width) + 6 <= room && over.Height + under.Height <= TallestFraction)
            return [new(Stacked(over, under, face))];
        var alongTheLine = new Sequence([Bracketed(fraction.Over), new Operator("/"), Bracketed(fraction.Under)]);
        return Pieces(Bracketed(alongTheLine), face);
    }

    private List<MathPiece> OfRoot(Root root, Face face)
    {
        var radicand = Whole(root.Inner, face);
        return radicand.Width + 12 > room
            ? Pieces(new Sequence([new Glyphs("√"), Bracketed(root.Inner)]), face)
            : [new(Rooted(radicand, face))];
    }

    private List<MathPiece> OfScript(Script script, Face face)
    {
        var body = Pieces(script.Body, face);
        var last = body[^1].Box;
        var small = Whole(script.Small, face with { Size = Math.Max(SmallestScript, ScriptSize * face.Size) });
        if (small.Width + last.Width > room)
        {
            var alongTheLine = new Sequence([new Glyphs(script.IsRaised ? "^" : "_"), Bracketed(script.Small)]);
            return [.. body, .. Pieces(alongTheLine, face)];
        }
        var drop = script.IsRaised ? -Rise(last, small, face) : SubscriptDrop * face.Size;
        return
        [
            .. body,
            new(new Box(small.Width + 0.4, small.Ascent - drop, small.Descent + drop, [.. small.At((0.2, drop))])),
        ];
    }

    private static double Rise(Box body, Box power, Face face) =>
        Math.Max(Box.TextAscent * face.Size, body.Ascent) - (0.5 * face.Size) + power.Descent - (0.1 * face.Size);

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
