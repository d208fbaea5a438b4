using System.Text;
using System.Text.RegularExpressions;

namespace DesignCheck.Engine.Input;

/// <summary>The text of one YAML document, and where it stands in its file.</summary>
internal sealed partial record Document(string File, string Text, int FirstLine = 1)
{
    public const string BuiltInFolder = "(built in)/";
    private const string EndMarker = "...";
    private const int LongestExcerpt = 240;

    /// <summary>
    /// Cuts a file at its document markers, which no YAML value can contain. A broken document then leaves the others readable,
    /// and an unchanged one is recognised without parsing it.
    /// </summary>
    public static List<Document> Split(string file, string typed)
    {
        var text = typed.Contains('\r', StringComparison.Ordinal)
            ? typed.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')
            : typed;
        var documents = new List<Document>(1);
        var start = 0;
        var line = 1;
        void CloseAt(int end)
        {
            if (Content().IsMatch(text.AsSpan(start..end)))
                documents.Add(new(file, text[start..end], line));
            line += text.AsSpan(start..end).Count('\n');
            start = end;
        }

        // Most files hold one document, and a search for text is quicker than the pattern.
        if (text.Contains("---", StringComparison.Ordinal) || text.Contains(EndMarker, StringComparison.Ordinal))
        {
            foreach (var marker in Marker().EnumerateMatches(text))
            {
                CloseAt(marker.Index);
                if (text[start] == EndMarker[0])
                    start += EndMarker.Length;
            }
        }
        CloseAt(text.Length);
        return documents;
    }

    /// <summary>The documents that are built into the engine under a path.</summary>
    public static List<Document> BuiltIn(string folder)
    {
        var resources = typeof(Document).Assembly.GetManifestResourceNames();
        var wanted = resources.Where(name => name.Replace('\\', '/').StartsWith(folder, StringComparison.Ordinal));
        return [.. wanted.Order(StringComparer.Ordinal).SelectMany(ReadResource)];
    }

    /// <summary>The text with what word processors put for spaces and list dashes set right; columns do not move.</summary>
    public string Plain() => Ascii.IsValid(Text) ? Text : ListDash().Replace(OddSpace().Replace(Text, " "), "-");

    /// <summary>Null if the line is empty, too long to show, or not in this document.</summary>
    public string? Excerpt(int line)
    {
        var number = FirstLine;
        foreach (var range in Text.AsSpan().Split('\n'))
        {
            if (number == line)
                return Text[range] is { Length: > 0 and <= LongestExcerpt } excerpt ? excerpt : null;
            number++;
        }
        return null;
    }

    private static List<Document> ReadResource(string name)
    {
        using var reader = new StreamReader(typeof(Document).Assembly.GetManifestResourceStream(name)!);
        return Split(BuiltInFolder + name.Replace('\\', '/'), reader.ReadToEnd());
    }

    [GeneratedRegex(@"^(?:---|\.\.\.)(?=\s|$)", RegexOptions.Multiline)]
    private static partial Regex Marker();

    [GeneratedRegex(@"^(?!%)(?>(?:---(?=\s|$))?)[ \t]*[^#\s]", RegexOptions.Multiline)]
    private static partial Regex Content();

    [GeneratedRegex(@"[\u0085\u00A0\u2007\u2009\u2028\u2029\u202F]")]
    private static partial Regex OddSpace();

    [GeneratedRegex(@"(?<=^ {0,80})[–−](?= )", RegexOptions.Multiline)]
    private static partial Regex ListDash();
}
