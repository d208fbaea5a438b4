using DesignCheck.Reports.Content;

namespace DesignCheck.Web.Pages;

/// <summary>Sets mathematics with plain HTML and the site's style sheet.</summary>
internal static class MathsHtml
{
    private const char NoBreakSpace = '\u00A0';
    private const string ThinSpace = "\u2009";

    public static Html Of(Maths maths) =>
        maths switch
        {
            Glyphs glyphs => OfGlyphs(glyphs),
            Operator sign => new Html().Add($"{Spaced(sign)}"),
            Sequence sequence => sequence.Parts.Aggregate(new Html(), (html, part) => html.Add($"{Of(part)}")),
            Fraction fraction => new Html().Add(
                $"<span class='fraction'><span>{Of(fraction.Over)}</span><span class='unseen'> / </span><span>{Of(fraction.Under)}</span></span>"
            ),
            Script script => OfScript(script),
            Root root => new Html().Add($"√<span class='root'>{Of(root.Inner)}</span>"),
            Fenced fenced => new Html().Add($"{fenced.Open}{Of(fenced.Inner)}{fenced.Close}"),
            _ => new Html(),
        };

    private static Html OfGlyphs(Glyphs glyphs) =>
        glyphs.IsItalic
            ? new Html().Add($"<i>{glyphs.Text}</i>")
            : new Html().Add($"{glyphs.Text.Replace(' ', NoBreakSpace)}");

    private static string Spaced(Operator sign) =>
        sign.Text switch
        {
            "" => ThinSpace,
            "," => ", ",
            var other => $" {other} ",
        };

    private static Html OfScript(Script script)
    {
        var tag = script.IsRaised ? "sup" : "sub";
        return new Html().Add($"{Of(script.Body)}<{tag}>{Of(script.Small)}</{tag}>");
    }
}
