using DesignCheck.Engine;
using DesignCheck.Engine.Registry;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Reports.Content;

/// <summary>Writes out one check: what it was given, then each step in symbols, in numbers, and as a result. All of it is from the stored rule and values.</summary>
internal sealed class CheckWorking
{
    private readonly CheckResult check;
    private readonly UnitSystem units;
    private readonly Substitution substitution;
    private readonly Dictionary<string, string> symbols = [];
    private readonly HashSet<string> said = [];
    private readonly List<Block> blocks = [];

    private CheckWorking(CheckResult check, UnitSystem units)
    {
        this.check = check;
        this.units = units;
        substitution = new Substitution(Find, units);
        var steps = check.Rule.Terms.Where(term => term.Formula is not null).ToList();
        foreach (var term in check.Rule.Terms)
        {
            // A quantity gives up its usual symbol to a step or an input that means something else by it.
            var isTaken =
                term.Formula is null
                && (
                    steps.Exists(step =>
                        step.Name == term.Symbol
                        && Pruned(step.Formula!, []) is var tree
                        && (tree as Name)?.Text != term.Name
                    )
                    || check.Rule.Terms.Any(other =>
                        other != term
                        && other.Formula is null
                        && other.Symbol == term.Symbol
                        && other.Name != other.Symbol == (term.Name != term.Symbol)
                    )
                );
            symbols[term.Name] = isTaken ? term.Name[(term.Name.LastIndexOf('.') + 1)..] : term.Symbol;
        }
    }

    /// <param name="number">The check's number on the sheet.</param>
    /// <param name="worked">The steps that the sheet has shown, each with the number of the check that did. They are referred to, not repeated.</param>
    public static List<Block> Of(
        CheckResult check,
        UnitSystem units,
        string number,
        Dictionary<string, string> worked
    ) => new CheckWorking(check, units).Write(number, worked);

    private (double Value, FormulaType Type) Find(string name) =>
        (check.Working[name], check.Rule.Find(name)?.AsType() ?? FormulaType.Plain);

    private string Symbol(string name) => symbols.GetValueOrDefault(name, name);

    private Expression Pruned(string formula, List<Expression> conditions) =>
        substitution.Prune(Parser.Parse(formula), conditions);

    private List<Block> Write(string number, Dictionary<string, string> worked)
    {
        var used = check.Working.Used.Select(each => (Term: check.Rule.Find(each.Name)!, each.Value)).ToList();
        var earlier = new Dictionary<string, string>();
        foreach (
            var (term, value) in used.Where(each => each.Term is { Formula: not null, Kind: not ValueKind.Condition })
        )
        {
            var tree = Pruned(term.Formula!, []);
            var key =
                $"{check.Pack} {check.Site} {check.Combination} {term.Name} {TextPrinter.Print(substitution.WithValues(tree))}";
            if (tree is not Name && !worked.TryAdd(key, number))
                earlier[term.Name] = worked[key];
            else
                Step(new Name(term.Name), term.Formula!, substitution.Literal(value, term.AsType()), term.Note);
        }
        Conclude();
        var printed = blocks
            .OfType<Equation>()
            .SelectMany(equation => equation.Sides)
            .SelectMany(side => side.Names)
            .Select(Symbol)
            .ToHashSet();
        GridCell[] Row(string symbol, double value, string unit, string note) =>
            [new(symbol) { IsSymbol = true }, GridCell.Number(DisplayUnits.Show(value, unit, units)), note];
        List<GridCell[]> givens =
        [
            .. from each in check.Working.Others
            let quantity = check.Rule.Find(each.Name) is null ? KindRegistry.FindExplaining(each.Name) : null
            where quantity is not null && !(quantity.Unit == "" && each.Value == 1)
            select Row(quantity.Symbol, each.Value, quantity.Unit, quantity.Help),
            .. from each in used
            where
                each.Term.Kind == ValueKind.Number
                && (each.Term.Formula is null || earlier.ContainsKey(each.Term.Name))
                && (printed.Contains(Symbol(each.Term.Name)) || check.Demand is null)
            select Row(
                Symbol(each.Term.Name),
                each.Value,
                each.Term.Unit,
                earlier.TryGetValue(each.Term.Name, out var shown) ? $"as in {shown}" : each.Term.Note ?? each.Term.Name
            ),
        ];
        return givens.Count == 0 ? blocks : [new Grid(["", "", ""], givens), .. blocks];
    }

    private void Conclude()
    {
        if (check is not { Demand: { } demand, Capacity: { } capacity })
        {
            blocks.Add(new Paragraph($"No verdict. {check.Message}"));
            return;
        }
        foreach (var condition in check.Rule.Requires)
            Conditions(
                [new FunctionCall("if", [Parser.Parse(condition), new Name("true"), new Name("false")])],
                "in range:"
            );
        var figures =
            check.Verdict == Status.Fail
                ? Numbers.ToTellApart(demand * check.RequiredFactor, capacity)
                : Numbers.Significant;
        var exact = new Substitution(Find, units, figures);
        var type = FormulaType.Number(Formulas.Units.Measure.FromUnit(check.Unit));
        var shownDemand = exact.Literal(demand, type);
        var shownCapacity = exact.Literal(capacity, type);
        Step(new Name("demand"), check.Rule.Demand, shownDemand, null);
        Step(new Name("capacity"), check.Rule.Capacity, shownCapacity, null);
        Expression Ratio(Expression over, Expression factor, Expression under) =>
            new Binary("/", check.RequiredFactor == 1 ? over : new Binary("*", factor, over), under);
        blocks.Add(
            new Equation(
                [
                    new Name("utilization"),
                    Ratio(new Name("demand"), new Name("n"), new Name("capacity")),
                    Ratio(shownDemand, new NumberLiteral(Numbers.Round(check.RequiredFactor, 8), ""), shownCapacity),
                    new Binary(
                        check.Verdict == Status.Fail ? ">" : "<=",
                        new NumberLiteral(Numbers.Utilization(check.Utilization), ""),
                        new NumberLiteral("1", "")
                    ),
                ],
                name => name,
                check.RequiredFactor == 1 ? null : "n is the required factor"
            )
        );
    }

    private void Step(Name name, string formula, Expression result, string? note)
    {
        var conditions = new List<Expression>();
        var tree = Pruned(formula, conditions);
        var shown = new HashSet<string>();
        // The result is always last, so an earlier side that reads the same gives way to it.
        var sides = new[] { result, name, tree, substitution.WithValues(tree) }
            .Where(side => shown.Add(TextPrinter.Print(side, Symbol)))
            .Skip(1)
            .Append(result)
            .ToList();
        if (tree is Name alias && Symbol(alias.Text) == Symbol(name.Text))
            return;
        blocks.Add(
            new Equation(
                sides,
                name.Text is "demand" or "capacity" ? each => each == name.Text ? each : Symbol(each) : Symbol,
                note
            )
        );
        Say(conditions, "since");
    }

    private void Conditions(IEnumerable<Expression> choices, string lead)
    {
        var conditions = new List<Expression>();
        foreach (var choice in choices)
            substitution.Prune(choice, conditions);
        Say(conditions, lead);
    }

    /// <summary>The comparisons of numbers that chose a branch, each once. That a force is or is not zero goes without saying.</summary>
    private void Say(List<Expression> conditions, string lead)
    {
        foreach (
            var condition in conditions
                .OfType<Binary>()
                .Where(each =>
                    each is { Operator: not "!=", Right: not NumberLiteral { Digits: "0" } }
                    && said.Add(TextPrinter.Print(each))
                )
        )
            blocks.Add(
                new Equation(
                    condition.Right is TextLiteral ? [condition] : [condition, substitution.WithValues(condition)],
                    Symbol,
                    Lead: lead
                )
                {
                    Joint = ":",
                }
            );
    }
}
