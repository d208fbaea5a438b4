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
        memo = new double[given.Length];
        Slot SlotOf(int index) => new(index, terms[index].AsType(), terms[index].Formula is not null);
        var compiler = new Compiler(name => SlotOf(names.IndexOf(name.Text)));
        Code Compile(string formula) => compiler.Compile(Parser.Parse(formula)).Code;
        steps = [.. terms.Select(term => term.Formula is null ? null : Compile(term.Formula))];
        demand = Compile(check.Rule.Demand);
        capacity = Compile(check.Rule.Capacity);
    }

    /// <summary>Puts a value in place of the stored one, if the rule reads that name.</summary>
    public void Set(string name, double value)
    {
        var slot = names.IndexOf(name);
        if (slot >= 0)
            given[slot] = value;
    }

    /// <summary>Demand over capacity; NaN where the rule gives none.</summary>
    public double Ratio()
    {
        Array.Fill(memo, double.NaN);
        Fault = null;
        var ratio = demand(this) / capacity(this);
        return Fault is null ? ratio : double.NaN;
    }

    public override double Load(int slot)
    {
        if (steps[slot] is not { } step)
            return IsGiven(slot) ? given[slot] : Fail("missing");
        if (double.IsNaN(memo[slot]))
            memo[slot] = step(this);
        return memo[slot];
    }

    public override bool IsGiven(int slot) => !double.IsNaN(given[slot]);
}
