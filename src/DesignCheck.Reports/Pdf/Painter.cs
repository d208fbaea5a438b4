using System.Collections.Concurrent;
using DesignCheck.Reports.Figures;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace DesignCheck.Reports.Pdf;

/// <summary>A place in a document's outline.</summary>
internal sealed record Bookmark(string Title, int Page, IEnumerable<Bookmark> Children);

/// <summary>Draws laid-out pages with PDFsharp. Report content knows nothing of that library.</summary>
internal sealed class Painter
{
    /// <summary>In the order of <see cref="Ink"/>.</summary>
    private static readonly XColor[] Colours = Array.ConvertAll(
        [
            0,
            0x1B2430,
            0x5C6775,
            0xCDD3DB,
            0xF1F3F6,
            0xFFFFFF,
            0x1F5A96,
            0xDCE8F4,
            0x1E7A46,
            0x6B4FA3,
            0xB05F00,
            0xC0272D,
            0x3A3F47,
            0xB8A000,
        ],
        rgb => XColor.FromArgb(unchecked((int)0xFF000000) | rgb)
    );

    private static readonly XSolidBrush[] Brushes = Array.ConvertAll(Colours, colour => new XSolidBrush(colour));
    private static readonly Resolver Fonts = new();
    private readonly Dictionary<(string, double, bool), XFont> fonts = [];
    private readonly SortedSet<char> missing = [];
    private readonly PageTemplate stationery;
    private XImage? logo;

    static Painter() => GlobalFontSettings.FontResolver = Fonts;

    private Painter(PageTemplate stationery) => this.stationery = stationery;

    /// <summary>The same pages give the same bytes.</summary>
    /// <param name="pageOf">The page that a link to a component leads to, if it is in this document.</param>
    public static byte[] Paint(
        string title,
        string created,
        List<List<Graphic>> pages,
        IEnumerable<Bookmark> outline,
        PageTemplate stationery,
        Func<string, int?>? pageOf = null
    )
    {
        var painter = new Painter(stationery);
        using var document = new PdfDocument();
        document.Options.NoCompression = true;
        document.Options.CompressContentStreams = false;
        document.Info.Title = Content.Marks.Harmless(title);
        document.Info.Creator = PdfOrigin.Creator;
        foreach (var shapes in pages)
        {
            var page = document.AddPage();
            page.Width = XUnit.FromPoint(stationery.Paper.X);
            page.Height = XUnit.FromPoint(stationery.Paper.Y);
            using var graphics = XGraphics.FromPdfPage(page);
            foreach (var shape in shapes)
                painter.Draw(graphics, shape);
            foreach (var link in shapes.OfType<Link>().Where(link => pageOf?.Invoke(link.Id) is not null))
                page.AddDocumentLink(
                    new PdfRectangle(
                        new XRect(
                            link.Corner.X,
                            stationery.Paper.Y - link.Corner.Y - link.Size.Y,
                            link.Size.X,
                            link.Size.Y
                        )
                    ),
                    pageOf!(link.Id)!.Value + 1
                );
        }
        void Add(PdfOutlineCollection into, IEnumerable<Bookmark> marks)
        {
            foreach (var mark in marks)
                Add(into.Add(Content.Marks.Harmless(mark.Title), document.Pages[mark.Page]).Outlines, mark.Children);
        }

        Add(document.Outlines, outline);
        using var stream = new MemoryStream();
        document.Save(stream);
        painter.logo?.Dispose();
        if (painter.missing.Count > 0)
            stationery.Warn(
                $"{title}: the font lacks {string.Join(' ', painter.missing.Take(6).Select(c => char.IsSurrogate(c) ? "a character beyond U+FFFF" : $"U+{(int)c:X4}").Distinct())}, printed as □; name a font that has them as 'report.font' in the settings"
            );
        if (pages.SelectMany(shapes => shapes).OfType<Label>().Any(label => label.Text.Any(IsRightToLeft)))
            stationery.Warn(
                $"{title}: it has right-to-left text, which is printed from left to right with its letters apart; give that text in another script too"
            );
        return Repacker.Repack(stream.GetBuffer().AsSpan(0, (int)stream.Length), created);
    }

    public static bool CanDraw(byte[] picture)
    {
        try
        {
            using var image = Picture(picture);
            using var document = new PdfDocument();
            using var graphics = XGraphics.FromPdfPage(document.AddPage());
            graphics.DrawImage(image, 0, 0);
            return image.PixelWidth > 0;
        }
        // The decoders meet a bad file with exceptions of every sort.
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            return false;
        }
    }

    /// <exception cref="FormatException">PDFsharp cannot embed it.</exception>
    public static Typeface Register(Typeface typeface)
    {
        Fonts.Others[typeface.Name] = typeface;
        try
        {
            _ = new XFont(typeface.Name, 8).Height;
            return typeface;
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            throw new FormatException(problem.Message, problem);
        }
    }

    /// <summary>Unicode's blocks from Hebrew to Arabic Extended, and the presentation forms of the two.</summary>
    private static bool IsRightToLeft(char c) =>
        c is (>= '\u0590' and <= '\u08FF') or (>= '\uFB1D' and <= '\uFDFF') or (>= '\uFE70' and <= '\uFEFC');

    private static XImage Picture(byte[] bytes) =>
        XImage.FromStream(new MemoryStream(bytes, 0, bytes.Length, writable: false, publiclyVisible: true));

    private void Draw(XGraphics graphics, Graphic shape)
    {
        if (shape is Label label)
            Write(graphics, label);
        if (
            shape is Logo area
            && (logo ??= Picture(stationery.Logo!)) is var image
            && Math.Min(area.Size.X / image.PixelWidth, area.Size.Y / image.PixelHeight) is var scale
        )
            graphics.DrawImage(
                image,
                area.Corner.X + ((area.Size.X - (scale * image.PixelWidth)) / 2),
                area.Corner.Y + ((area.Size.Y - (scale * image.PixelHeight)) / 2),
                scale * image.PixelWidth,
                scale * image.PixelHeight
            );
        if (
            shape is not Polyline { Points.Length: > 1 } line
            || !Array.TrueForAll(line.Points, point => Math.Abs(point.X) + Math.Abs(point.Y) < 1e5)
        )
            return;
        var points = Array.ConvertAll(line.Points, point => new XPoint(Math.Round(point.X, 2), Math.Round(point.Y, 2)));
        var pen =
            line.Stroke == Ink.None
                ? null
                : new XPen(Colours[(int)line.Stroke], line.Width)
                {
                    LineJoin = XLineJoin.Round,
                    DashStyle = line.IsDashed ? XDashStyle.Dash : XDashStyle.Solid,
                };
        if (line.Fill == Ink.None)
            graphics.DrawLines(pen!, points);
        else
            graphics.DrawPolygon(pen, Brushes[(int)line.Fill], points, XFillMode.Winding);
    }

    /// <summary>A character that the font lacks comes from the fallback font, or else prints as a box.</summary>
    private void Write(XGraphics graphics, Label label)
    {
        var main = label.Face.IsBold ? Typeface.Bold : Typeface.Regular;
        var text = label.Text;
        var x = label.At.X;
        for (var (start, end) = (0, 0); start < text.Length; start = end)
        {
            while (end < text.Length && main.Has(text[end]))
                end++;
            var font =
                end > start ? main
                : stationery.Fallback?.Has(text[start]) == true ? stationery.Fallback
                : null;
            end = Math.Max(end, start + 1);
            if (font is null)
                missing.Add(text[start]);
            var run = font is null ? "□" : text[start..end];
            font ??= main;
            var key = (font.Name, label.Face.Size, label.Face.IsItalic);
            var face = fonts.TryGetValue(key, out var known)
                ? known
                : fonts[key] = new XFont(
                    font.Name,
                    label.Face.Size,
                    label.Face.IsItalic ? XFontStyleEx.Italic : XFontStyleEx.Regular,
                    XPdfFontOptions.UnicodeDefault
                );
            graphics.DrawString(run, face, Brushes[(int)label.Face.Ink], Math.Round(x, 2), Math.Round(label.At.Y, 2));
            x += end < text.Length ? Typeface.Measure(text.AsSpan(start..end), label.Face) : 0;
        }
    }

    /// <summary>Serves the embedded fonts, since a bare server has none.</summary>
    private sealed class Resolver : IFontResolver
    {
        public ConcurrentDictionary<string, Typeface> Others { get; } = new();

        public FontResolverInfo? ResolveTypeface(string familyName, bool bold, bool italic) =>
            new(familyName, mustSimulateBold: false, mustSimulateItalic: italic);

        public byte[]? GetFont(string faceName) =>
            NestedGlyphs.Flatten(
                (
                    faceName == Typeface.Bold.Name
                        ? Typeface.Bold
                        : Others.GetValueOrDefault(faceName, Typeface.Regular)
                ).Bytes
            );
    }
}
