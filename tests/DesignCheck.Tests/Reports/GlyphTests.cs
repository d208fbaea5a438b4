using DesignCheck.Engine.Library;
using DesignCheck.Reports.Figures;
using DesignCheck.Reports.Pdf;

namespace DesignCheck.Tests.Reports;

/// <summary>A PDF's text layer is right even where a glyph is missing, so these look at its pixels.</summary>
public class GlyphTests
{
    [Needs("pdftoppm")]
    public void A_letter_made_of_nested_parts_prints_all_of_them()
    {
        // Each letter is the one before it with a mark more, and is alone in its file so that it borrows no part.
        foreach (var letters in (string[])["aâầ", "eêế", "uưữ", "ıї", "ΕΈ"])
        {
            foreach (var isBold in (bool[])[false, true])
            {
                var ink = letters.Select(letter => InkOf(letter, isBold)).ToList();
                Assert.All(ink.Zip(ink.Skip(1)), pair => Assert.InRange(pair.Second / pair.First, 1.01, 1.6));
            }
        }
    }

    [Fact]
    public void Right_to_left_text_is_warned_of()
    {
        using var box = new Sandbox().Write("a.yaml", Sandbox.Point("a") + "title: קורה ראשית");
        Assert.Contains("a: it has right-to-left text", box.Check("--pdf", "all").Error, StringComparison.Ordinal);
    }

    private static double InkOf(char letter, bool isBold)
    {
        using var box = new Sandbox();
        var label = new Label($"{letter}", (100, 300), new Face(200, Ink.Text, IsBold: isBold));
        File.WriteAllBytes(
            box.At("a.pdf"),
            Painter.Paint(
                "a",
                "2026-01-01T00:00:00Z",
                [
                    [label],
                ],
                [new Bookmark("a", 0, [])],
                new PageTemplate(Snapshot.Empty, Assert.Fail)
            )
        );
        var pixels = Sandbox.Finish(box.Start(["pdftoppm", "-gray", "-r", "72", "a.pdf"])).Bytes;
        return pixels.Count(grey => grey < 128);
    }
}
