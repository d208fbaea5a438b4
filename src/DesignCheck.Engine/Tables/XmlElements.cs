using System.Xml;

namespace DesignCheck.Engine.Tables;

/// <summary>Steps through a stream of XML, which a sheet is too large to be loaded as.</summary>
internal static class XmlElements
{
    /// <summary>Stops at each element within the one that the reader stands on, and gives its name. It ends on that one's end.</summary>
    public static IEnumerable<string> Within(XmlReader xml)
    {
        if (xml.IsEmptyElement)
            yield break;
        var depth = xml.Depth;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml.LocalName;
        }
    }

    /// <summary>Moves to the next element of a name; false if there is none.</summary>
    public static bool Next(XmlReader xml, string name)
    {
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
                return true;
        }
        return false;
    }

    /// <summary>Of the element that the reader stands on, which holds nothing else.</summary>
    public static string Text(XmlReader xml)
    {
        var text = "";
        var isOpen = !xml.IsEmptyElement;
        while (isOpen && xml.Read() && xml.NodeType != XmlNodeType.EndElement)
            text += xml.Value;
        return text;
    }
}
