using System.Buffers;

namespace DesignCheck.Engine.Input;

/// <summary>
/// Scans the YAML that nearly every spec is written in, some ten times faster than the full parser: indented mappings and lists
/// whose values each fit on one line. It gives up on anything else, mistakes included, and the full parser then reads the whole
/// document. A fuzz test holds the two to the same events.
/// </summary>
internal sealed class SimpleYaml
{
    private const int Deepest = 20;
    private const int LongestKey = 500;
    private static readonly SearchValues<char> Indicators = SearchValues.Create("-?:,[]{}#&*!|>'\"%@`.\n ");
    private static readonly SearchValues<char> InBlock = SearchValues.Create(":#\n");
    private static readonly SearchValues<char> InFlow = SearchValues.Create(":#\n,[]{}?");
    private readonly List<YamlEvent> events;
    private readonly string text;
    private int at;
    private int line = 1;
    private int lineStart;

    private SimpleYaml(string text, List<YamlEvent> events)
    {
        this.text = text;
        this.events = events;
    }

    private char Here => at < text.Length ? text[at] : '\n';

    private char After => at + 1 < text.Length ? text[at + 1] : '\n';

    /// <summary>−1 at the end of the text.</summary>
    private int Indent => at < text.Length ? at - lineStart : -1;

    private bool IsAtDash => Here == '-' && After == ' ';

    private bool IsAtComment => Here == '#' && (at == lineStart || text[at - 1] == ' ');

    /// <summary>False if the document is not simple; the events are then of no use.</summary>
    public static bool TryScan(string text, List<YamlEvent> events)
    {
        var scanner = new SimpleYaml(text, events) { at = text.StartsWith("---\n", StringComparison.Ordinal) ? 3 : 0 };
        foreach (var c in text)
        {
            // Tabs, control characters, the other line breaks, and what takes two UTF-16 units.
            if (c is not ((>= ' ' and <= '~') or '\n' or (> '\u00A0' and < '\u2028') or (> '\u2029' and < '\uD800')))
                return false;
        }
        scanner.SkipBlank();
        return scanner.Indent == 0 && scanner.Map(0) && scanner.Indent < 0;
    }

    private bool Add(EventKind kind, int start, string value = "")
    {
        events.Add(kind == EventKind.End ? new(kind) : new(kind, line, start - lineStart + 1, value));
        return events.Count < Limits.Values;
    }

    private void SkipSpaces()
    {
        while (Here == ' ')
            at++;
    }

    /// <summary>Moves past spaces, comments and empty lines. False if it stays on the same line.</summary>
    private bool SkipBlank()
    {
        var before = line;
        SkipSpaces();
        while (at < text.Length && (Here == '\n' || IsAtComment))
        {
            var end = text.IndexOf('\n', at);
            lineStart = end < 0 ? text.Length : end + 1;
            at = lineStart;
            line++;
            SkipSpaces();
        }
        return line > before || at >= text.Length;
    }

    private bool Map(int depth)
    {
        var indent = Indent;
        Add(EventKind.Map, at);
        while (Indent == indent)
        {
            if (depth > Deepest || !Key(InBlock) || !ValueOfKey(indent, depth))
                return false;
        }
        return Indent < indent && Add(EventKind.End, at);
    }

    private bool ValueOfKey(int keyIndent, int depth)
    {
        var isOnLaterLine = SkipBlank();
        if (!isOnLaterLine)
            return Inline(InBlock, depth) && SkipBlank();
        return IsAtDash ? Indent >= keyIndent && List(depth + 1) : Indent > keyIndent && Map(depth + 1);
    }

    private bool List(int depth)
    {
        var indent = Indent;
        Add(EventKind.List, at);
        while (Indent == indent && IsAtDash)
        {
            at++;
            SkipSpaces();
            var start = at;
            var count = events.Count;
            var isMap = Key(InBlock);
            at = start;
            events.RemoveRange(count, events.Count - count);
            if (!(isMap ? Map(depth + 1) : Inline(InBlock, depth) && SkipBlank()))
                return false;
        }
        return Indent <= indent && Add(EventKind.End, at);
    }

    private bool Key(SearchValues<char> stops)
    {
        var start = at;
        if (!Plain(stops) || at - start >= LongestKey || Here != ':')
            return false;
        if (text[at - 1] == ' ' || text.AsSpan(start..at).ContainsAny('*', '&'))
            return false;
        at++;
        return true;
    }

    private bool Inline(SearchValues<char> stops, int depth) =>
        Here switch
        {
            '[' or '{' => depth < Deepest && Flow(depth + 1),
            '"' or '\'' => Quoted(),
            _ => Plain(stops),
        };

    private bool Flow(int depth)
    {
        var close = Here == '[' ? ']' : '}';
        Add(close == ']' ? EventKind.List : EventKind.Map, at);
        do
        {
            at++;
            SkipSpaces();
            if (close == '}' && !Key(InFlow))
                return false;
            SkipSpaces();
            if (!Inline(InFlow, depth))
                return false;
            SkipSpaces();
        } while (Here == ',');
        if (Here != close)
            return false;
        at++;
        return Add(EventKind.End, at);
    }

    private bool Quoted()
    {
        var start = at;
        var length = text.AsSpan(at + 1).IndexOfAny(Here, '\\', '\n');
        at += length + 2;
        return length >= 0
            && text[at - 1] == text[start]
            && Add(EventKind.Quoted, start, text.Substring(start + 1, length));
    }

    private bool Plain(SearchValues<char> stops)
    {
        var start = at;
        if (Indicators.Contains(Here) && !(Here is '-' or '.' && char.IsAsciiLetterOrDigit(After)))
            return false;
        var length = text.AsSpan(at).IndexOfAny(stops);
        at = length < 0 ? text.Length : at + length;
        return (Here != ':' || After is ' ' or '\n')
            && Add(EventKind.Plain, start, text.AsSpan(start..at).TrimEnd(' ').ToString());
    }
}
