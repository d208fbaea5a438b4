using YamlDotNet.Core;

namespace DesignCheck.Engine.Input;

/// <summary>Builds nodes from YAML events. It resolves anchors and merge keys, and refuses what YAML would silently misread.</summary>
internal sealed class YamlReader
{
    private readonly Document document;
    private readonly Log log;
    private readonly List<YamlEvent> scanned;
    private readonly Parser? parser;
    private Dictionary<string, (Node Node, int Depth)>? anchors;
    private int values;
    private int deepest;
    private int taken;

    private YamlReader(Document document, Log log)
    {
        var text = document.Plain();
        this.document = document;
        this.log = log;
        scanned = new(Math.Min(text.Length / 4, 4096));
        parser = SimpleYaml.TryScan(text, scanned) ? null : new Parser(new StringReader(text));
    }

    /// <summary>Null if the document is not YAML; the log says why.</summary>
    public static Node? Read(Document document, Log log)
    {
        var reader = new YamlReader(document, log);
        TextDoubts.Report(document, log);
        try
        {
            if (reader.parser is null)
                return reader.Value(reader.Next(), 0);
            reader.Next();
            reader.Next();
            var node = reader.Value(reader.Next(), 0);
            reader.Next();
            var last = reader.Next();
            return reader.parser.Current is YamlDotNet.Core.Events.StreamEnd
                ? node
                : throw new InputException("text follows the end of the document", last.Line);
        }
        catch (InputException problem)
        {
            reader.Error(problem.Line, problem.Column, problem.Message);
        }
        // The scanner meets some malformed text with the general exceptions, not its own.
        catch (Exception problem)
            when (problem
                    is YamlException
                        or InvalidOperationException
                        or ArgumentException
                        or IndexOutOfRangeException
                        or OverflowException
            )
        {
            reader.Explain(problem);
        }
        return null;
    }

    private YamlEvent Next() =>
        parser is null ? scanned[taken++]
        : parser.MoveNext() ? YamlEvent.Of(parser.Current!)
        : throw new InputException("the document ends too early");

    private void Error(long line, long column, string message) =>
        log.Add(Severity.Error, document, (int)line + document.FirstLine - 1, (int)column, message);

    private void Explain(Exception problem)
    {
        var at = (problem as YamlException)?.Start ?? parser?.Current?.End ?? Mark.Empty;
        var lines = document.Text.Split('\n');
        var tabbed = Array.FindIndex(lines, line =>
            line.TrimStart(' ').StartsWith('\t') && line.Trim() is [not '#', ..]
        );
        var typed = at.Line <= lines.Length ? lines[at.Line - 1] : "";
        if (tabbed >= 0 && (tabbed < at.Line + 1 || problem.Message.Contains("tab", StringComparison.Ordinal)))
            Error(
                tabbed + 1,
                lines[tabbed].IndexOf('\t', StringComparison.Ordinal) + 1,
                "this line is indented with a tab, which YAML does not allow; use spaces"
            );
        else if (document.Text.Contains('\0', StringComparison.Ordinal))
            Error(1, 1, "this is not a text file");
        else
            Error(
                at.Line,
                at.Column,
                $"this is not valid YAML: {(problem is YamlException ? problem.Message.TrimEnd('.') : "the text cannot be parsed here")}. {Advice(problem.Message, typed)}"
            );
    }

    private static string Advice(string message, string line) =>
        message.Contains("flow", StringComparison.Ordinal)
            ? "Check that every { and [ is closed, and that commas part the entries"
        : message.Contains("quoted", StringComparison.Ordinal) ? "Check that every quote is closed"
        : line.Split(": ").Length > 2 && !line.Contains('{', StringComparison.Ordinal)
            ? "Put text that contains a colon in quotes"
        : "Check the indentation, and that a space follows each colon";

    private Node Value(YamlEvent start, int depth)
    {
        var line = start.Line;
        var column = start.Column;
        var placed = line + document.FirstLine - 1;
        var before = values;
        var deepestBefore = deepest;
        Node node;
        if (start.Kind == EventKind.Alias)
        {
            (node, var height) = anchors?.GetValueOrDefault(start.Text) is { Node: not null } known
                ? known
                : throw new InputException($"no anchor '&{start.Text}' stands before this alias", line, column);
            values = values + node.Size;
            deepest = Math.Max(deepest, depth + height);
        }
        else
        {
            var characters = start.Text.Length;
            if (characters > Limits.TextCharacters)
                throw new InputException(
                    $"this text is longer than the limit of {Limits.TextCharacters} characters",
                    line,
                    column
                );
            values = values + 1 + (characters / Limits.ValueCharacters);
            deepest = depth;
            node =
                depth > Limits.Nesting
                    ? new Node(NodeKind.Empty, document, placed, column)
                    : start switch
                    {
                        { Kind: EventKind.Plain, Text: "" or "~" or "null" or "Null" or "NULL" } => new Node(
                            NodeKind.Empty,
                            document,
                            placed,
                            column
                        ),
                        { Kind: EventKind.Plain or EventKind.Quoted } => new Node(
                            NodeKind.Scalar,
                            document,
                            placed,
                            column
                        )
                        {
                            Text = start.Text,
                            Size = values - before,
                        },
                        { Kind: EventKind.List } => List(depth, placed, column, before),
                        _ => Map(depth, placed, column, before),
                    };
            if (start.Anchor is { } name)
                (anchors ??= [])[name] = (node, deepest - depth);
            deepest = Math.Max(deepest, deepestBefore);
        }
        return deepest > Limits.Nesting
                ? throw new InputException(
                    $"the document is nested deeper than the limit of {Limits.Nesting} levels",
                    line,
                    column
                )
            : values > Limits.Values
                ? throw new InputException(
                    $"with its aliases written out, the document passes the limit of {Limits.Values} values",
                    line,
                    column
                )
            : node;
    }

    private Node List(int depth, int line, int column, int before)
    {
        var items = new List<Node>();
        while (Next() is { Kind: not EventKind.End } next)
            items.Add(Value(next, depth + 1));
        // [10,20,30] is three numbers. But in [12,5, 13,5] or [0,5 m] the tight comma may be a decimal one.
        var tight = -1;
        var spaced = false;
        for (var i = 1; i < items.Count; i++)
        {
            var split = IsSplitNumber(items[i - 1], items[i]);
            tight = split && tight < 0 ? i : tight;
            spaced |= split
                ? !double.TryParse(items[i].Text, System.Globalization.CultureInfo.InvariantCulture, out _)
                : Gap(items[i - 1], items[i]) > 1;
        }
        if (tight > 0 && spaced)
            RefuseComma(items[tight - 1], items[tight], "[ ]");
        return new Node(NodeKind.List, document, line, column) { Items = [.. items], Size = values - before };
    }

    private Node Map(int depth, int line, int column, int before)
    {
        var keys = new List<Node>();
        var items = new List<Node>();
        List<Node>? merged = null;
        HashSet<string>? many = null;
        int IndexOf(string text)
        {
            var index = many?.Contains(text) == false ? -1 : keys.Count - 1;
            while (index >= 0 && keys[index].Text != text)
                index--;
            return index;
        }

        void Add(Node key, Node value)
        {
            many ??= keys.Count > 24 ? [.. keys.Select(known => known.Text)] : null;
            many?.Add(key.Text);
            keys.Add(key);
            items.Add(value);
        }

        while (Next() is { Kind: not EventKind.End } next)
        {
            var key = Value(next, depth + 1);
            var value = Value(Next(), depth + 1);
            if (key.Kind != NodeKind.Scalar)
                log.Error(key, "a key must be a word");
            else if (key.Text == "<<" && merged is not null)
                log.Error(
                    key,
                    "'<<' is repeated; merge several mappings as '<<: [*first, *second]', where the first one wins"
                );
            else if (key.Text == "<<")
                (merged ??= []).AddRange(value.Kind == NodeKind.List ? value.Items : [value]);
            else if (value.Kind == NodeKind.Empty && items.Count > 0 && IsSplitNumber(items[^1], key))
                items[^1] = RefuseComma(items[^1], key, "{ }");
            else if (log.Errors < Limits.Diagnostics && IndexOf(key.Text) is >= 0 and var first)
                log.Error(key, $"the key '{key.Text}' is repeated; it is first given on line {keys[first].Line}");
            else
                Add(key, value);
        }
        foreach (var source in merged ?? [])
        {
            if (source.Kind != NodeKind.Map)
                log.Error(source, "'<<' merges mappings only");
            foreach (var (key, value) in source.Keys.Zip(source.Items))
            {
                if (IndexOf(key.Text) < 0)
                    Add(key, value);
            }
        }
        return new Node(NodeKind.Map, document, line, column)
        {
            Keys = [.. keys],
            Items = [.. items],
            Size = values - before,
        };
    }

    private static int Gap(Node before, Node after) =>
        before.Line == after.Line ? after.Column - before.Column - before.Text.Length : 0;

    private static bool IsSplitNumber(Node before, Node after) =>
        Gap(before, after) == 1
        && before.Text is [.., >= '0' and <= '9']
        && after.Text is [>= '0' and <= '9', ..]
        && !before.Text.Any(char.IsLetter);

    /// <summary>Returns the number as it was probably meant, so that the one mistake gives one message.</summary>
    private Node RefuseComma(Node before, Node after, string brackets)
    {
        log.Error(
            before,
            $"inside {brackets} a comma parts the entries, so '{before.Text},{after.Text}' falls in two. "
                + "For one number use a decimal point or put it in quotes; for two, put a space after the comma"
        );
        return before.WithText($"{before.Text}.{after.Text}");
    }
}
