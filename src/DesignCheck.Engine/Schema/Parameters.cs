using System.Collections.Concurrent;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Syntax;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Schema;

/// <param name="Measure">Null for a bare 0, which fits every dimension.</param>
internal readonly record struct ComputedNumber(double Value, Measure? Measure);

/// <summary>The node that a formula stands for, with its value if that is a computed number.</summary>
internal sealed record ResolvedFormula(Node Node, ComputedNumber? Number = null);

/// <summary>
/// A component's named values, and its <c>= formula</c>s of them. A formula that is just a name stands for the parameter as it
/// was typed, so the key that it is given for decides how to read it (<c>lb</c>, <c>degC</c>, a catalogue name, a whole mapping).
/// </summary>
internal sealed class Parameters(Log log, DecimalMark mark)
{
    private const int MostCached = 10_000;

    private static readonly ConcurrentDictionary<string, Expression> Parsed = new();

    /// <summary>The parameters that are being worked out, outermost first.</summary>
    private readonly List<string> resolving = [];

    /// <summary>A null stands for one that has a mistake.</summary>
    private Dictionary<string, TypedValue?>? values;
    private TemperatureScales? scales;

    /// <summary>An empty node stands for a table's empty cell that has nothing to fall back on.</summary>
    public Names<Node> Nodes { get; } = new();

    private TemperatureScales Scales => scales ??= new(Nodes.Match);

    /// <summary>The names that the formulas under a node read.</summary>
    public static IEnumerable<string> NamesIn(Node node)
    {
        try
        {
            return IsFormula(node) ? Parse(node).Names : node.Items.SelectMany(NamesIn);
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
            if (IsFormula(Nodes[name]))
                Within(name, Nodes[name], () => Resolve(Nodes[name], name));
        }
    }

    /// <summary>Null after a mistake, which is then in the log.</summary>
    /// <param name="key">What the formula is given for, for messages.</param>
    public ResolvedFormula? Resolve(Node node, string key)
    {
        try
        {
            var formula = Parse(node);
            return formula is Name name && !Compiler.IsConstant(name.Text)
                ? Follow(name, node, key)
                : Compute(formula, node, key);
        }
        catch (FormulaException problem)
        {
            if (!problem.IsReported)
                Report(problem, node, key);
            return null;
        }
    }

    private static bool IsFormula(Node node) => node.Text.StartsWith('=');

    private static Expression Parse(Node node)
    {
        if (Parsed.TryGetValue(node.Text, out var known))
            return known;
        var formula = Parser.Parse(node.Text[1..]);
        if (Parsed.Count < MostCached)
            Parsed[node.Text] = formula;
        return formula;
    }

    private ResolvedFormula? Follow(Name name, Node at, string key)
    {
        var declared = Declared(name, key);
        var target = Nodes[declared];
        return IsFormula(target) ? Within(declared, at, () => Resolve(target, declared)) : new(target);
    }

    private ResolvedFormula? Compute(Expression formula, Node node, string key)
    {
        var errors = log.Errors;
        var (value, type, fault) = ValueScope.Evaluate(formula, name => ValueOf(name, key));
        if (log.Errors == errors && WhyNoValue(formula, value, fault) is { } why)
            log.Error(node, $"{key}: the formula {why}");
        if (log.Errors > errors)
            return null;
        return type.Kind switch
        {
            ValueKind.Text => new(node.WithText(TextCodes.TextOf(value))),
            ValueKind.Condition => new(node.WithText(value == 1 ? "true" : "false")),
            ValueKind.Zero => new(node, new ComputedNumber(value, null)),
            _ => new(node, new ComputedNumber(value, type.Measure)),
        };
    }

    private string? WhyNoValue(Expression formula, double value, string? fault)
    {
        if (Scales.In(formula) is [var one, var other, ..])
            return $"mixes {one} and {other}, which could be temperatures or differences; write them in one scale";
        return fault is null && double.IsFinite(value) ? null : $"has no value: {fault ?? "it is infinite"}";
    }

    private void Report(FormulaException problem, Node node, string key)
    {
        var isCutShort = node.Text.Count('(') > node.Text.Count(')');
        var advice = isCutShort ? ". Inside { } or [ ], put a formula that has commas in quotes" : "";
        // A table's cell has a column, and no place within it.
        var column = node.Mark is null ? node.Column + 1 + problem.Offset : node.Column;
        log.Add(Severity.Error, node.Source, node.Line, column, $"{key}: {problem.Message}{advice}");
    }

    /// <summary>The name as it was declared.</summary>
    /// <exception cref="FormulaException">It is unknown, or has no value.</exception>
    private string Declared(Name name, string key)
    {
        if (Nodes.Match(name.Text) is not { } declared)
        {
            var advice =
                Nodes.Count == 0 || log.IsFull
                    ? " Declare it under 'parameters'."
                    : Spelling.SuggestOrList(name.Text, Nodes.All);
            throw new FormulaException($"unknown parameter '{name.Text}'.{advice}", name.Offset);
        }
        if (Nodes[declared].Kind != NodeKind.Empty)
            return declared;
        log.Error(
            Nodes[declared],
            $"'{declared}' is empty, and '{key}' needs it; fill it in, or give it a value under 'parameters'"
        );
        throw FormulaException.AlreadyReported();
    }

    /// <summary>Works a parameter out, unless that would go round in a cycle or too deep.</summary>
    private T? Within<T>(string name, Node at, Func<T> resolve)
    {
        if (resolving.Contains(name))
        {
            var cycle = resolving.SkipWhile(other => other != name).Order(StringComparer.Ordinal);
            log.Error(at, $"these parameters form a cycle, each defined by another: {string.Join(", ", cycle)}");
            return default;
        }
        if (resolving.Count >= Limits.ReferenceDepth)
        {
            log.Error(at, $"parameters refer to each other deeper than the limit of {Limits.ReferenceDepth}");
            return default;
        }
        resolving.Add(name);
        var resolved = resolve();
        resolving.RemoveAt(resolving.Count - 1);
        return resolved;
    }

    private TypedValue ValueOf(Name name, string key)
    {
        var declared = Declared(name, key);
        values ??= [];
        if (!values.ContainsKey(declared))
            values[declared] = Within(declared, Nodes[declared], () => Read(declared));
        return values[declared] ?? throw FormulaException.AlreadyReported();
    }

    private TypedValue? Read(string name)
    {
        var resolved = IsFormula(Nodes[name]) ? Resolve(Nodes[name], name) : new(Nodes[name]);
        if (resolved is not { Number: { } number })
            return resolved is null ? null : ReadTyped(name, resolved.Node);
        if (number.Measure?.Dimension == Measure.Temperature.Dimension)
            Scales.Note(name, Parse(resolved.Node));
        return new(number.Value, number.Measure is null ? FormulaType.Zero : FormulaType.Number(number.Measure));
    }

    private TypedValue? ReadTyped(string name, Node node)
    {
        var text = node.Text.Trim();
        if (ValueReader.TryRead(text, null, DecimalMarks.Of(node, mark), out var value, out var unit, out var problem))
        {
            Scales.Note(name, unit);
            return new(value, value == 0 && unit == Unit.One ? FormulaType.Zero : FormulaType.Number(Measure.Of(unit)));
        }
        if (bool.TryParse(text, out var flag))
            return new(flag ? 1 : 0, FormulaType.Condition);
        if (text is [var first, ..] && char.IsLetter(first))
            return new(TextCodes.Of(text), FormulaType.Text);
        log.Error(
            node,
            $"{name}: {(node.Kind == NodeKind.Scalar ? problem : "a list or a mapping cannot stand inside a formula")}"
        );
        return null;
    }
}
