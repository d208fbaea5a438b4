using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Formulas.Compiling;

internal readonly record struct TypedValue(double Value, FormulaType Type);

/// <param name="Fault">Why it has no value, or null.</param>
internal readonly record struct Evaluation(double Value, FormulaType Type, string? Fault);

/// <summary>A scope over a plain list of values; NaN stands for one that is not given.</summary>
internal sealed class ValueScope(IReadOnlyList<double> values) : FormulaScope
{
    /// <summary>Compiles and evaluates a formula that is needed once.</summary>
    /// <exception cref="FormulaException">A name, a type or a dimension is wrong.</exception>
    public static Evaluation Evaluate(Expression expression, Func<Name, TypedValue> find)
    {
        var found = new List<double>();
        var (code, type) = new Compiler(name =>
        {
            var (value, nameType) = find(name);
            found.Add(value);
            return new Slot(found.Count - 1, nameType);
        }).Compile(expression);
        var scope = new ValueScope(found);
        return new(code(scope), type, scope.Fault);
    }

    public override double Load(int slot) => IsGiven(slot) ? values[slot] : Fail("a value is missing");

    public override bool IsGiven(int slot) => !double.IsNaN(values[slot]);
}
