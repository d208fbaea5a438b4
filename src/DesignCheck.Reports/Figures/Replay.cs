using DesignCheck.Engine;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Reports.Figures;

/// <summary>Evaluates a stored check again at other stresses, so that an envelope is drawn from the very formula that judged it.</summary>
internal sealed class Replay : FormulaScope
{
    private readonly List<string> names;
    private readonly double[] given;
    private readonly double[] memo;
    private readonly Code?[] steps;
    private readonly Code demand;
    private readonly Code capacity;

    public Replay(CheckResult check)
    {
        var terms = check.Rule.Terms;
        names = [.. terms.Select(term => term.Name)];
        given = [.. terms.Select(term => check.Working[term.Name])];
        var compiler = new Compiler(name =>
            names.IndexOf(name.Text) is var slot
                ? new Slot(slot, terms[slot].AsType(), terms[slot].Formula is not null)
                : default
        );
        Code Compile(string formula) => compiler.Compile(Parser.Parse(formula)).Code;
        steps = [.. terms.Select(term => term.Formula is null ? null : Compile(term.Formula))];
        demand = Compile(check.Rule.Demand);
        capacity = Compile(check.Rule.Capacity);
        memo = new double[given.Length];
    }

    /// <summary>Demand over capacity with these values in place of the stored ones; NaN where the rule gives none.</summary>
    public double Ratio(params ReadOnlySpan<(string Name, double Value)> changes)
    {
        foreach (var (name, value) in changes)
        {
            if (names.IndexOf(name) is >= 0 and var slot)
                given[slot] = value;
        }
        Array.Fill(memo, double.NaN);
        Fault = null;
        return demand(this) / capacity(this) is var ratio && Fault is null ? ratio : double.NaN;
    }

    public override double Load(int slot) =>
        steps[slot] is { } step
            ? double.IsNaN(memo[slot])
                ? memo[slot] = step(this)
                : memo[slot]
            : IsGiven(slot)
                ? given[slot]
                : Fail("missing");

    public override bool IsGiven(int slot) => !double.IsNaN(given[slot]);
}
