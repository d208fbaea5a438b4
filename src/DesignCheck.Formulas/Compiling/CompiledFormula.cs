using System.Runtime.Intrinsics;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Formulas.Compiling;

/// <summary>A formula that can be evaluated for one set of values, or for several at once.</summary>
/// <param name="resolve">As it was for <paramref name="code"/>. It is called again on first use in lanes, on any thread.</param>
internal sealed class CompiledFormula(Code code, Expression tree, Func<Name, Slot> resolve)
{
    public static readonly CompiledFormula True = new(_ => 1, new Name("true"), _ => default);

    private LaneCode? inLanes;

    public double In(FormulaScope scope) => code(scope);

    public Vector512<double> In(LaneScope scope) => (inLanes ?? CompileLanes())(scope);

    private LaneCode CompileLanes() => inLanes = new LaneCompiler(resolve).Compile(tree);
}
