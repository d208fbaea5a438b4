using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>A workbook's text, which is made of runs that each have their own font.</summary>
internal static partial class RichText
{
    /// <summary>Reads the element that the reader stands on. Raised digits stay raised, so that 10⁶ is never 106.</summary>
    public static string Read(XmlReader xml)
    {
        var text = new StringBuilder();
        var depth = xml.Depth;
        var isRaised = false;
        var isPhonetic = false;
        foreach (var name in XmlElements.Within(xml))
        {
            // Each run, and each phonetic guide, is a child of its own.
            if (xml.Depth == depth + 1)
            {
                isRaised = false;
                isPhonetic = name == "rPh";
            }
            if (name == "vertAlign")
                isRaised = xml.GetAttribute("val") == "superscript";
            else if (name == "t" && !isPhonetic)
                text.Append(isRaised ? Superscripts.Raise(XmlElements.Text(xml)) : XmlElements.Text(xml));
        }
        return Unescape(text.ToString());
    }

    public static string Unescape(string text) =>
        Escape()
            .Replace(text, match =>
                (
                    (char)int.Parse(match.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)
                ).ToString()
            );

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
