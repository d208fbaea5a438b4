using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Registry;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Engine.Rules;

/// <summary>A compiled formula, with its text as reports print it.</summary>
internal sealed record WrittenFormula(CompiledFormula Code, FormulaType Type, string Text);

/// <summary>
/// Compiles the formulas of one rule, and gives each name in them a slot. A name is the rule's own step, else the pack's,
/// else an input, else the site's quantity, else the component's.
/// </summary>
/// <param name="kinds">Empty for all.</param>
/// <param name="used">Collects the steps that are compiled.</param>
internal sealed class RuleFormulas(Pack pack, Kind[] kinds, SiteType? forEach, HashSet<Step> used)
{
    private readonly Dictionary<string, Step> steps = new(pack.Steps);
    private readonly Dictionary<string, Slot?> slots = [];

    /// <summary>The steps that are being compiled, outermost first.</summary>
    private readonly List<string> open = [];

    /// <summary>The slots that the formula being compiled has read.</summary>
    private List<int> reads = [];

    /// <summary>Of the names that were read, each once.</summary>
    public List<Source> Sources { get; } = [];

    /// <summary>Of every formula that was compiled.</summary>
    public List<string> Texts { get; } = [];

    private IEnumerable<Quantity> OfKinds =>
        (kinds.Length > 0 ? kinds : KindRegistry.All).SelectMany(kind => kind.Quantities);

    private IEnumerable<Quantity> OfSites => forEach?.Quantities ?? [];

    public void AddStep(Field field) => steps[field.Name] = RuleCompiler.ReadStep(field, pack);

    /// <summary>Finds the mistakes in a step that nothing happens to use.</summary>
    public void CheckStep(Field field) => SlotOf(field.Name);

    /// <summary>Null if it is not given, or has a mistake.</summary>
    public WrittenFormula? Condition(Field field) =>
        Compile(field, (compiler, tree) => new(compiler.Condition(tree), FormulaType.Condition));

    /// <summary>Null if it is not given, or has a mistake.</summary>
    public WrittenFormula? Number(Field field) => Compile(field, (compiler, tree) => compiler.Number(tree));

    private static Term TermOf(string name, FormulaType type, string symbol, string? note, string? formula = null) =>
        new(name, symbol, type.Kind, type.Measure.Unit, formula, note);

    private static Meaning? QuantityNamed(string name, Origin origin, IEnumerable<Quantity> quantities)
    {
        if (quantities.FirstOrDefault(each => each.Matches(name)) is not { } quantity)
            return null;
        var term = TermOf(name, quantity.Type, quantity.IsPattern ? name : quantity.Symbol, quantity.Help);
        return new(new(quantity.IsPattern ? Origin.Named : origin, term, quantity), quantity.Type);
    }

    private WrittenFormula? Compile(Field field, Func<Compiler, Expression, Compiled> compile) =>
        RuleCompiler.Guarded(field, pack.Log, text =>
        {
            var tree = new UserFunctions(pack.Functions).Expand(Parser.Parse(text));
            var (code, type) = compile(new Compiler(Resolve), tree);
            var written = new WrittenFormula(new(code, tree, Resolved), type, TextPrinter.Print(tree));
            Texts.Add(written.Text);
            return written;
        });

    private Slot Resolve(Name name)
    {
        if (open.Contains(name.Text))
        {
            var cycle = string.Join(", ", open.SkipWhile(step => step != name.Text));
            throw new FormulaException($"these steps form a cycle: {cycle}", name.Offset);
        }
        if (open.Count > Limits.ReferenceDepth)
            throw new FormulaException(
                $"steps refer to each other deeper than the limit of {Limits.ReferenceDepth}",
                name.Offset
            );
        if (SlotOf(name.Text) is { } slot)
        {
            reads.Add(slot.Index);
            return slot;
        }
        // A step with a mistake has reported it already.
        throw steps.ContainsKey(name.Text)
            ? FormulaException.AlreadyReported()
            : new FormulaException($"unknown name '{name.Text}'.{Advice(name.Text)}", name.Offset);
    }

    private Slot Resolved(Name name) => slots[name.Text]!.Value;

    private Slot? SlotOf(string name)
    {
        if (slots.TryGetValue(name, out var slot))
            return slot;
        if (MeaningOf(name) is { } meaning)
        {
            var source = pack.Slots.Place(meaning.Source, meaning.Reads ?? []);
            slot = new Slot(source.Slot, meaning.Type, source.Origin == Origin.Step);
            Sources.Add(source);
        }
        slots[name] = slot;
        return slot;
    }

    private Meaning? MeaningOf(string name)
    {
        if (steps.TryGetValue(name, out var step))
            return CompileStep(name, step);
        if (pack.Inputs.TryGetValue(name, out var input))
            return new(new(Origin.Input, TermOf(name, input.Type, input.Symbol ?? name, input.Note)), input.Type);
        return StatedInputNamed(name)
            ?? FactorNamed(name)
            ?? QuantityNamed(name, Origin.Site, OfSites)
            ?? QuantityNamed(name, Origin.Material, MaterialQuantities.All)
            ?? QuantityNamed(name, Origin.Section, SectionQuantities.All)
            ?? QuantityNamed(name, Origin.Case, OfKinds);
    }

    private Meaning? CompileStep(string name, Step step)
    {
        used.Add(step);
        open.Add(name);
        var outerReads = reads;
        var ownReads = new List<int>();
        reads = ownReads;
        var written = Compile(step.Formula, (compiler, tree) => compiler.Compile(tree));
        reads = outerReads;
        open.RemoveAt(open.Count - 1);
        if (written is null)
            return null;
        var type = written.Type;
        return new(
            new(Origin.Step, TermOf(name, type, name, step.Note, written.Text), Step: written.Code),
            type,
            ownReads
        );
    }

    private Meaning? StatedInputNamed(string name)
    {
        var isPrefixed = name.StartsWith(Source.StatedPrefix, StringComparison.Ordinal);
        if (!isPrefixed || !pack.Inputs.TryGetValue(name[Source.StatedPrefix.Length..], out var input))
            return null;
        var term = TermOf(name, input.Type, $"{input.Name}_stated", input.Note);
        return new(new(Origin.StatedInput, term), input.Type);
    }

    private Meaning? FactorNamed(string name)
    {
        var factor = name.StartsWith(Source.FactorPrefix, StringComparison.Ordinal)
            ? name[Source.FactorPrefix.Length..]
            : "";
        if (!pack.Factors.ContainsKey(factor))
            return null;
        return new(
            new(Origin.Factor, TermOf(name, FormulaType.Plain, $"n_{factor}", "required factor")),
            FormulaType.Plain
        );
    }

    private string Advice(string name)
    {
        var sites = Array.Find(KindRegistry.SiteTypes, type => type.Quantities.Any(quantity => quantity.Name == name));
        if (forEach is null && sites is not null)
            return $" It is known with 'for_each: {sites.Name}'.";
        var owners = Array.FindAll(KindRegistry.All, kind => kind.Quantities.Any(quantity => quantity.Matches(name)));
        if (owners.Length > 0)
            return $" It is a quantity of {string.Join(", ", owners.Select(kind => kind.Name))}.";
        Quantity[] quantities = [.. MaterialQuantities.All, .. SectionQuantities.All, .. OfKinds, .. OfSites];
        return Spelling.Suggest(
            name,
            [.. steps.Keys, .. pack.Inputs.Keys, .. quantities.Select(quantity => quantity.Name)]
        );
    }

    /// <summary>What a name stands for.</summary>
    /// <param name="Reads">Of a step, the slots of the names in its formula.</param>
    private sealed record Meaning(Source Source, FormulaType Type, List<int>? Reads = null);
}
