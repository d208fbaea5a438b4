using DesignCheck.Formulas.Syntax;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Schema;

/// <summary>
/// Keeps track of the scales that a component's temperatures were typed in. A formula takes a temperature as a
/// difference, which is right only within one scale.
/// </summary>
/// <param name="declaredName">Gives a parameter's name as it was declared.</param>
internal sealed class TemperatureScales(Func<string, string?> declaredName)
{
    private static readonly string[] Scales = ["K", "degC", "degF"];

    private readonly Dictionary<string, string[]> byParameter = [];

    public void Note(string parameter, Unit unit)
    {
        if (Of(unit) is [_] scale)
            byParameter[parameter] = scale;
    }

    public void Note(string parameter, Expression formula) => byParameter[parameter] = In(formula);

    /// <summary>Those of its own numbers, and of the parameters that it reads.</summary>
    public string[] In(Expression formula) =>
        formula switch
        {
            NumberLiteral { Unit.Length: > 0 } number when UnitReader.TryRead(number.Unit, null, out var unit, out _) =>
                Of(unit),
            Name name when declaredName(name.Text) is { } declared => byParameter.GetValueOrDefault(declared, []),
            _ => [.. formula.Children.SelectMany(In).Distinct()],
        };

    private static string[] Of(Unit unit) =>
        unit.Dimension == Measure.Temperature.Dimension ? [.. Scales.Where(name => UnitTable.Exact[name] == unit)] : [];
}
