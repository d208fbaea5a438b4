using System.Text;
using System.Text.RegularExpressions;

namespace DesignCheck.Engine.Input;

/// <summary>The text of one YAML document, and where it stands in its file.</summary>
internal sealed partial record Document(string File, string Text, int FirstLine = 1)
{
    public const string BuiltInFolder = "(built in)/";
    private const int LongestExcerpt = 240;

    /// <summary>
    /// Cuts a file at its document markers, which no YAML value can contain. A broken document then leaves the others readable,
    /// and an unchanged one is recognised without parsing it.
    /// </summary>
    public static List<Document> Split(string file, string text)
    {
        if (text.Contains('\r', StringComparison.Ordinal))
            text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        var documents = new List<Document>(1);
        var start = 0;
        var line = 1;
        void Close(int end)
        {
            if (Content().IsMatch(text.AsSpan(start, end - start)))
                documents.Add(new(file, text[start..end], line));
            line = line + text.AsSpan(start, end - start).Count('\n');
            start = end;
        }

        if (text.Contains("---", StringComparison.Ordinal) || text.Contains("...", StringComparison.Ordinal))
        {
            foreach (var marker in Marker().EnumerateMatches(text))
            {
                Close(marker.Index);
                start += text[start] == '.' ? 3 : 0;
            }
        }
        Close(text.Length);
        return documents;
    }

    /// <summary>A document that is built into the engine.</summary>
    public static List<Document> BuiltIn(string folder) =>
        [
            .. typeof(Document)
                .Assembly.GetManifestResourceNames()
                .Where(name => name.Replace('\\', '/').StartsWith(folder, StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
                .SelectMany(name =>
                {
                    using var reader = new StreamReader(typeof(Document).Assembly.GetManifestResourceStream(name)!);
                    return Split(BuiltInFolder + name.Replace('\\', '/'), reader.ReadToEnd());
                }),
        ];

    /// <summary>The text with what word processors put for spaces and list dashes set right; columns do not move.</summary>
    public string Plain() => Ascii.IsValid(Text) ? Text : ListDash().Replace(OddSpace().Replace(Text, " "), "-");

    public string? Excerpt(int line)
    {
        var number = FirstLine;
        foreach (var range in Text.AsSpan().Split('\n'))
        {
            if (number++ == line)
                return Text[range] is { Length: > 0 and <= LongestExcerpt } excerpt ? excerpt : null;
        }
        return null;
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
