using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Results;

/// <summary>A name in a rule: a step if it has a formula, else an input or a quantity.</summary>
/// <param name="Note">What it is, or which clause it comes from.</param>
internal sealed record Term(
    string Name,
    string Symbol,
    ValueKind Kind,
    string Unit,
    string? Formula = null,
    string? Note = null
)
{
    public FormulaType AsType() => new(Kind, Measure.FromUnit(Unit));
}

/// <summary>A rule as it was evaluated, with its functions written out. It is stored once, and reports print from it.</summary>
/// <param name="Pack">The pack that defines it.</param>
internal sealed record RuleText(
    string Pack,
    string? Version,
    string Id,
    string Title,
    string? Reference,
    string Unit,
    string Demand,
    string Capacity,
    IReadOnlyList<string> Requires,
    IReadOnlyList<Term> Terms,
    IReadOnlyList<string> Assumes
)
{
    public Term? Find(string name)
    {
        for (var i = 0; i < Terms.Count; i++)
        {
            if (Terms[i].Name == name)
                return Terms[i];
        }
        return null;
    }
}

internal readonly record struct NamedValue(string Name, double Value);

/// <summary>The values behind one check.</summary>
/// <param name="Used">What the evaluation read or computed, in the order that each became known.</param>
/// <param name="Others">The rest of what is known at the site, for context and for figures.</param>
internal sealed record Working(IReadOnlyList<NamedValue> Used, IReadOnlyList<NamedValue> Others)
{
    public static readonly Working None = new([], []);

    /// <summary>NaN if it is not there.</summary>
    public double this[string name] =>
        Used.Concat(Others).FirstOrDefault(each => each.Name == name, new(name, double.NaN)).Value;
}
