using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Registry;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Rules;

/// <summary>What a pack's document may hold.</summary>
internal static class PackKeys
{
    public static readonly Key Title = Key.Text("title", "what reports call it"),
        Note = Key.Text("note", "what it is, or the clause that it comes from"),
        Kinds =
            new(
                "kinds",
                new ListForm(new OptionForm(KindRegistry.Names)),
                "the kinds of component that it applies to; by default all"
            ),
        Unit = Key.Text("unit", "fixes the dimension"),
        Default = new("default", Form.Any, "the value where a component gives none"),
        Options = new("options", new ListForm(Form.Text), "the words that a text may be"),
        Least = new("min", Form.Any, "the least value allowed"),
        Most = new("max", Form.Any, "the greatest value allowed"),
        Symbol = Key.Text("symbol", "how formulas print it, such as gamma_M0"),
        Is = Key.Text("is", "the formula").Required(),
        Let =
            new(
                "let",
                new NamedForm(new EitherForm(Form.Text, new MapForm(Is, Note))),
                "named steps, evaluated when needed; each one used is a line of the report"
            ),
        That = Key.Text("that", "a condition").Required(),
        Else = Key.Text("else", "what to say if it does not hold"),
        Id = Key.Text("id", "unique in the pack; static.tresca is in the group static").Required(),
        Reference = Key.Text("reference", "the document, edition and clause"),
        When = Key.Text("when", "a condition; the rule applies only where it holds"),
        DefaultWhen = Key.Text("default_when", "where no criteria are chosen for its group, it runs where this holds"),
        ForEach = Key.Option("for_each", "the sites that it is tried at", KindRegistry.SiteNames),
        UseKey = Key.Option("use", "the combinations that it reads; by default strength", "strength", "service", "any"),
        Requires = Key.ListOf("requires", "the formula's range; outside it the check is unverified", That, Else),
        Demand = Key.Text("demand", "a formula; never negative").Required(),
        Capacity = Key.Text("capacity", "a formula of the same dimension").Required(),
        SafetyFactor = Key.Text("safety_factor", "a number, or a name from safety_factors; by default 1"),
        Assumes = new("assumes", new ListForm(Form.Text), "printed among the assumptions wherever the rule applies"),
        LeastOf = Key.Text("least", "a formula whose least value over the sites is reported"),
        GreatestOf = Key.Text("greatest", "a formula whose greatest value is reported"),
        Mode = Key.Text("mode", "a way to fail").Required(),
        Covers =
            new(
                "covers",
                new ListForm(new OptionForm([.. FailureMode.All.Select(mode => mode.Name)])),
                "the failure modes that it settles"
            ),
        ScreenCovers = Covers.Required(),
        Value = Key.Text("value", "a formula; the modes are ruled out where it is at most the limit").Required(),
        Limit = Key.Text("limit", "a formula of the same dimension").Required(),
        Name = Key.Text("pack", "the pack's name").Required(),
        Part = Key.Text("part", "marks this document as one more part of the pack, such as a chapter"),
        Version = Key.Text("version", "printed on reports"),
        Extends = Key.Text("extends", "a pack to inherit from; a rule of the same id replaces its rule"),
        Inputs =
            new(
                "inputs",
                new NamedForm(new MapForm(Unit, Default, Options, Least, Most, Note, Symbol)),
                "what a component may give"
            ),
        Functions = new("functions", new NamedForm(Form.Text), "formulas with arguments: {area(d): pi * d^2 / 4}"),
        Rules = Key.ListOf(
            "rules",
            "the checks",
            Id,
            Title,
            Reference,
            Covers,
            Kinds,
            When,
            DefaultWhen,
            ForEach,
            UseKey,
            Requires,
            Let,
            Demand,
            Capacity,
            SafetyFactor,
            Assumes
        ),
        Screens = Key.ListOf(
            "screens",
            "conditions under which a failure mode needs no check",
            Id,
            Title,
            Reference,
            ScreenCovers,
            Kinds,
            When,
            ForEach,
            UseKey,
            Let,
            Value,
            Limit,
            Else
        ),
        Results = Key.ListOf(
            "results",
            "figures to report without judging them",
            Id,
            Title,
            Reference,
            Kinds,
            When,
            ForEach,
            UseKey,
            Requires,
            Let,
            LeastOf,
            GreatestOf
        ),
        NotChecked = Key.ListOf(
            "not_checked",
            "further ways to fail that sheets list as outside the spec",
            Kinds,
            Mode
        );

    public static readonly MapForm All = new(
        Name,
        Part,
        Version,
        Title,
        Extends,
        Inputs,
        RuleChoiceKeys.Factors,
        RuleChoiceKeys.Criteria,
        Let,
        Functions,
        Rules,
        Screens,
        Results,
        NotChecked
    );

    public static readonly NumberForm RequiredFactor = new(Measure.Number, 1);

    public static Kind[] KindsOf(Field map) =>
        [.. map[Kinds].Items.Select(item => KindRegistry.Find(item.Text)).OfType<Kind>()];
}
