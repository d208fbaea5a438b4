using DesignCheck.Engine;
using DesignCheck.Engine.Registry;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Syntax;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Reports.Content;

/// <summary>Writes out one check: what it was given, then each step in symbols, in numbers, and as a result. All of it is from the stored rule and values.</summary>
internal sealed class CheckWorking
{
    /// <summary>Enough to show a required factor as it was typed.</summary>
    public const int FactorFigures = 8;

    private static readonly Name Demand = new("demand");
    private static readonly Name Capacity = new("capacity");

    private readonly CheckResult check;
    private readonly UnitSystem units;
    private readonly Substitution substitution;
    private readonly CheckSymbols symbols;
    private readonly HashSet<string> saidConditions = [];
    private readonly List<Block> blocks = [];

    /// <summary>For each step that an earlier check has shown, that check's number.</summary>
    private readonly Dictionary<string, string> shownEarlier = [];

    private CheckWorking(CheckResult check, UnitSystem units)
    {
        this.check = check;
        this.units = units;
        substitution = SubstitutionTo(Numbers.Significant);
        symbols = new CheckSymbols(check.Rule, substitution);
    }

    /// <param name="number">The check's number on the sheet.</param>
    /// <param name="worked">The steps that the sheet has shown, each with the number of the check that did. They are referred to, not repeated.</param>
    public static List<Block> Of(
        CheckResult check,
        UnitSystem units,
        string number,
        Dictionary<string, string> worked
    ) => new CheckWorking(check, units).Write(number, worked);

    /// <summary>A failure is shown to enough figures that its demand and capacity do not read as equal.</summary>
    public static int FiguresOf(CheckResult check) =>
        check is { Verdict: Status.Fail, Demand: { } demand, Capacity: { } capacity }
            ? Numbers.ToTellApart(demand * check.RequiredFactor, capacity)
            : Numbers.Significant;

    /// <summary>That a force is or is not zero goes without saying.</summary>
    private static bool IsWorthSaying(Binary condition) =>
        condition is { Operator: not "!=", Right: not NumberLiteral { Digits: "0" } };

    private Substitution SubstitutionTo(int figures) =>
        new(name => new(check.Working[name], check.Rule.Find(name)?.AsType() ?? FormulaType.Plain), units, figures);

    private Expression Pruned(string formula, List<Expression> conditions) =>
        substitution.Prune(Parser.Parse(formula), conditions);

    private List<Block> Write(string number, Dictionary<string, string> worked)
    {
        var used = check.Working.Used.Select(each => new UsedTerm(check.Rule.Find(each.Name)!, each.Value)).ToList();
        foreach (var step in used.Where(each => each.Term is { Formula: not null, Kind: not ValueKind.Condition }))
            WorkOrRefer(step, number, worked);
        Conclude();
        List<GridCell[]> givens = [.. ExplainingRows(), .. GivenRows(used)];
        return givens.Count == 0 ? blocks : [new Grid(["", "", ""], givens), .. blocks];
    }

    private void WorkOrRefer(UsedTerm step, string number, Dictionary<string, string> worked)
    {
        var (term, value) = step;
        var tree = Pruned(term.Formula!, []);
        var inNumbers = TextPrinter.Print(substitution.WithValues(tree));
        var key = $"{check.Pack} {check.Site} {check.Combination} {term.Name} {inNumbers}";
        if (tree is not Name)
        {
            if (worked.TryGetValue(key, out var earlier))
            {
                shownEarlier[term.Name] = earlier;
                return;
            }
            worked[key] = number;
        }
        AddStep(new Name(term.Name), term.Formula!, substitution.Literal(value, term.AsType()), term.Note);
    }

    /// <summary>Quantities that the rule does not read, but that explain those that it does. A factor of one is left out.</summary>
    private IEnumerable<GridCell[]> ExplainingRows() =>
        from each in check.Working.Others
        where check.Rule.Find(each.Name) is null
        let quantity = KindRegistry.FindExplaining(each.Name)
        where quantity is not null && !(quantity.Unit == "" && each.Value == 1)
        select Row(quantity.Symbol, each.Value, quantity.Unit, quantity.Help);

    private IEnumerable<GridCell[]> GivenRows(List<UsedTerm> used)
    {
        var sides = blocks.OfType<Equation>().SelectMany(equation => equation.Sides);
        var printed = sides.SelectMany(side => side.Names).Select(symbols.Of).ToHashSet();
        return from each in used
            let symbol = symbols.Of(each.Term.Name)
            where IsGivenNumber(each.Term) && (printed.Contains(symbol) || check.Demand is null)
            select Row(symbol, each.Value, each.Term.Unit, NoteOn(each.Term));
    }

    private bool IsGivenNumber(Term term) =>
        term.Kind == ValueKind.Number && (term.Formula is null || shownEarlier.ContainsKey(term.Name));

    private string NoteOn(Term term) =>
        shownEarlier.TryGetValue(term.Name, out var number) ? $"as in {number}" : term.Note ?? term.Name;

    private GridCell[] Row(string symbol, double value, string unit, string note) =>
        [new(symbol) { IsSymbol = true }, GridCell.Number(DisplayUnits.Show(value, unit, units)), note];

    private void Conclude()
    {
        if (check is not { Demand: { } demand, Capacity: { } capacity })
        {
            blocks.Add(new Paragraph($"No verdict. {check.Message}"));
            return;
        }
        foreach (var requirement in check.Rule.Requires)
            AddRequirement(requirement);
        var exact = SubstitutionTo(FiguresOf(check));
        var type = FormulaType.Number(Measure.FromUnit(check.Unit));
        var shownDemand = exact.Literal(demand, type);
        var shownCapacity = exact.Literal(capacity, type);
        AddStep(Demand, check.Rule.Demand, shownDemand, note: null);
        AddStep(Capacity, check.Rule.Capacity, shownCapacity, note: null);
        blocks.Add(Utilization(shownDemand, shownCapacity));
    }

    private Equation Utilization(Expression demand, Expression capacity)
    {
        var inSymbols = Ratio(Demand, new Name("n"), Capacity);
        var inNumbers = Ratio(
            demand,
            new NumberLiteral(Numbers.Round(check.RequiredFactor, FactorFigures), ""),
            capacity
        );
        var result = new NumberLiteral(Numbers.Utilization(check.Utilization), "");
        var comparison = new Binary(check.Verdict == Status.Fail ? ">" : "<=", result, new NumberLiteral("1", ""));
        var note = check.RequiredFactor == 1 ? null : "n is the required factor";
        return new([new Name("utilization"), inSymbols, inNumbers, comparison], name => name, note)
        {
            IsConclusion = true,
        };
    }

    private Binary Ratio(Expression over, Expression factor, Expression under) =>
        new("/", check.RequiredFactor == 1 ? over : new Binary("*", factor, over), under);

    private void AddStep(Name name, string formula, Expression result, string? note)
    {
        var conditions = new List<Expression>();
        var tree = Pruned(formula, conditions);
        if (tree is Name alias && symbols.Of(alias.Text) == symbols.Of(name.Text))
            return;
        // The result is always last, so an earlier side that reads the same gives way to it.
        Expression[] candidates = [result, name, tree, substitution.WithValues(tree)];
        var sides = candidates.DistinctBy(side => TextPrinter.Print(side, symbols.Of)).Skip(1).Append(result);
        var keepsName = name.Text == Demand.Text || name.Text == Capacity.Text;
        blocks.Add(new Equation([.. sides], each => keepsName && each == name.Text ? each : symbols.Of(each), note));
        AddConditions(conditions, "since");
    }

    /// <summary>Pruning a choice that turns on the requirement gives the comparisons that met it.</summary>
    private void AddRequirement(string requirement)
    {
        var conditions = new List<Expression>();
        var choice = new FunctionCall("if", [Parser.Parse(requirement), new Name("true"), new Name("false")]);
        substitution.Prune(choice, conditions);
        AddConditions(conditions, "in range:");
    }

    /// <summary>The comparisons that chose a branch, each once.</summary>
    private void AddConditions(List<Expression> conditions, string lead)
    {
        foreach (var condition in conditions.OfType<Binary>().Where(IsWorthSaying))
        {
            if (!saidConditions.Add(TextPrinter.Print(condition)))
                continue;
            Expression[] sides =
                condition.Right is TextLiteral ? [condition] : [condition, substitution.WithValues(condition)];
            blocks.Add(new Equation(sides, symbols.Of, Lead: lead) { IsRestated = true });
        }
    }

    private readonly record struct UsedTerm(Term Term, double Value);
}
