using System.Collections.Concurrent;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Syntax;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Schema;

/// <summary>
/// A component's named values, and its <c>= formula</c>s of them. A formula that is just a name stands for the parameter as it
/// was typed, so the key that it is given for decides how to read it (<c>lb</c>, <c>degC</c>, a catalogue name, a whole mapping).
/// </summary>
internal sealed class Parameters(Log log, DecimalMark mark)
{
    private const int MostCached = 10_000;
    private static readonly ConcurrentDictionary<string, Expression> Parsed = new();
    private static readonly string[] TemperatureUnits = ["K", "degC", "degF"];

    private readonly List<string> resolving = [];
    private Dictionary<string, string[]>? scales;
    private Dictionary<string, (double Value, FormulaType Type)?>? values;

    /// <summary>An empty node stands for a table's empty cell that has nothing to fall back on.</summary>
    public Names<Node> Nodes { get; } = new();

    /// <summary>The names that the formulas under a node read.</summary>
    public static IEnumerable<string> NamesIn(Node node)
    {
        try
        {
            return node.Text.StartsWith('=') ? Parse(node).Names : node.Items.SelectMany(NamesIn);
        }
        catch (FormulaException)
        {
            return [];
        }
    }

    /// <summary>The parameter that a text names, if it is exactly <c>= name</c>.</summary>
    public Node? Named(Node node) =>
        Nodes.Match(node.Text[1..].Trim()) is { } name && Nodes[name].Kind == NodeKind.Scalar ? Nodes[name] : null;

    /// <summary>Finds the mistakes and cycles in formulas that nothing happens to use.</summary>
    public void CheckAll()
    {
        foreach (var name in Nodes.All)
        {
            if (Nodes[name].Text.StartsWith('='))
                Within(name, Nodes[name], () => Resolve(Nodes[name], name));
        }
    }

    /// <summary>The node that a formula stands for, with its value if that is a computed number. No node means a mistake, now in the log.</summary>
    public (Node? Node, (double Value, Measure? Measure)? Number) Resolve(Node node, string key)
    {
        try
        {
            var formula = Parse(node);
            if (formula is Name name && !Compiler.IsConstant(name.Text))
            {
                var (declared, target) = Find(name, key);
                return target is null ? default
                    : target.Text.StartsWith('=') ? Within(declared, node, () => Resolve(target, declared))
                    : (target, null);
            }
            var errors = log.Errors;
            var (value, type, fault) = ValueScope.Evaluate(formula, each => ValueOf(each, key));
            if (log.Errors == errors && TemperatureScales(formula) is [var one, var other, ..])
                log.Error(
                    node,
                    $"{key}: the formula mixes {one} and {other}, which could be temperatures or differences; write them in one scale"
                );
            if (log.Errors == errors && (fault is not null || !double.IsFinite(value)))
                log.Error(node, $"{key}: the formula has no value: {fault ?? "it is infinite"}");
            return log.Errors > errors
                ? default
                : type.Kind switch
                {
                    ValueKind.Text => (node.WithText(TextCodes.TextOf(value)), null),
                    ValueKind.Condition => (node.WithText(value == 1 ? "true" : "false"), null),
                    _ => (node, (value, type.Kind == ValueKind.Zero ? null : type.Measure)),
                };
        }
        catch (FormulaException problem)
        {
            var advice =
                node.Text.Count('(') > node.Text.Count(')')
                    ? ". Inside { } or [ ], put a formula that has commas in quotes"
                    : "";
            if (problem.Message.Length > 0)
                log.Add(
                    Severity.Error,
                    node.Source,
                    node.Line,
                    node.Mark is null ? node.Column + 1 + problem.Offset : node.Column,
                    $"{key}: {problem.Message}{advice}"
                );
            return default;
        }
    }

    /// <summary>A formula takes a temperature as a difference, which is right only within one scale.</summary>
    private string[] TemperatureScales(Expression formula) =>
        formula switch
        {
            NumberLiteral { Unit.Length: > 0 } number when UnitReader.TryRead(number.Unit, null, out var unit, out _) =>
                ScaleOf(unit),
            Name name when Nodes.Match(name.Text) is { } declared => scales?.GetValueOrDefault(declared) ?? [],
            _ => [.. formula.Children.SelectMany(TemperatureScales).Distinct()],
        };

    private static string[] ScaleOf(Unit unit) =>
        unit.Dimension == Measure.Temperature.Dimension
            ? [.. TemperatureUnits.Where(name => UnitTable.Exact[name] == unit)]
            : [];

    private static Expression Parse(Node node) =>
        Parsed.TryGetValue(node.Text, out var known) ? known
        : Parsed.Count < MostCached ? Parsed[node.Text] = Parser.Parse(node.Text[1..])
        : Parser.Parse(node.Text[1..]);

    private (string Name, Node? Node) Find(Name name, string key)
    {
        var declared = Nodes.Match(name.Text)
            ?? throw new FormulaException(
                $"unknown parameter '{name.Text}'.{(Nodes.Count == 0 || log.IsFull ? " Declare it under 'parameters'." : Spelling.SuggestOrList(name.Text, Nodes.All))}",
                name.Offset
            );
        if (Nodes[declared].Kind != NodeKind.Empty)
            return (declared, Nodes[declared]);
        log.Error(
            Nodes[declared],
            $"'{declared}' is empty, and '{key}' needs it; fill it in, or give it a value under 'parameters'"
        );
        return (declared, null);
    }

    private T? Within<T>(string name, Node at, Func<T> resolve)
    {
        if (resolving.Contains(name) || resolving.Count >= Limits.ReferenceDepth)
        {
            log.Error(
                at,
                resolving.Contains(name)
                    ? $"these parameters form a cycle, each defined by another: {string.Join(", ", resolving.SkipWhile(other => other != name).Order(StringComparer.Ordinal))}"
                    : $"parameters refer to each other deeper than the limit of {Limits.ReferenceDepth}"
            );
            return default;
        }
        resolving.Add(name);
        var resolved = resolve();
        resolving.RemoveAt(resolving.Count - 1);
        return resolved;
    }

    private (double Value, FormulaType Type) ValueOf(Name name, string key)
    {
        var (declared, node) = Find(name, key);
        if (node is not null && !(values ??= []).ContainsKey(declared))
            values[declared] = Within(declared, node, () => Read(declared, node));
        // The mistake is in the log already, at the parameter.
        return (node is null ? null : values![declared]) ?? throw new FormulaException("", 0);
    }

    private (double Value, FormulaType Type)? Read(string name, Node declared)
    {
        var (node, number) = declared.Text.StartsWith('=') ? Resolve(declared, name) : (declared, null);
        if (number?.Measure?.Dimension == Measure.Temperature.Dimension && node is not null)
            (scales ??= [])[name] = TemperatureScales(Parse(node));
        if (number is var (computed, measure))
            return (computed, measure is null ? FormulaType.Zero : FormulaType.Number(measure));
        if (node is null)
            return null;
        var text = node.Text.Trim();
        if (ValueReader.TryRead(text, null, DecimalMarks.Of(node, mark), out var value, out var unit, out var problem))
        {
            if (ScaleOf(unit) is [_] scale)
                (scales ??= [])[name] = scale;
            return (value, value == 0 && unit == Unit.One ? FormulaType.Zero : FormulaType.Number(Measure.Of(unit)));
        }
        if (bool.TryParse(text, out var flag))
            return (flag ? 1 : 0, FormulaType.Condition);
        if (text is [var first, ..] && char.IsLetter(first))
            return (TextCodes.Of(text), FormulaType.Text);
        log.Error(
            node,
            $"{name}: {(node.Kind == NodeKind.Scalar ? problem : "a list or a mapping cannot stand inside a formula")}"
        );
        return null;
    }
}
