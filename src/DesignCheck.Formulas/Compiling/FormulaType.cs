using DesignCheck.Formulas.Units;

namespace DesignCheck.Formulas.Compiling;

internal enum ValueKind
{
    Number = 0,
    Condition = 1,
    Text = 2,

    /// <summary>A bare 0, which fits every dimension.</summary>
    Zero = 3,

    /// <summary>What <c>unverified(…)</c> gives: no value at all, so it fits every type.</summary>
    Never = 4,
}

/// <param name="Options">The texts that a value can be, where they are known, so that a misspelt one is caught at load.</param>
internal sealed record FormulaType(ValueKind Kind, Measure Measure, IReadOnlyList<string>? Options = null)
{
    public static readonly FormulaType Plain = Number(Measure.Number);
    public static readonly FormulaType Condition = new(ValueKind.Condition, Measure.Number);
    public static readonly FormulaType Text = new(ValueKind.Text, Measure.Number);
    public static readonly FormulaType Zero = new(ValueKind.Zero, Measure.Number);
    public static readonly FormulaType Never = new(ValueKind.Never, Measure.Number);

    public bool IsNumeric => Kind is not (ValueKind.Condition or ValueKind.Text);

    public string Description =>
        Kind switch
        {
            ValueKind.Condition => "a condition",
            ValueKind.Text => "text",
            _ => Measure.Name,
        };

    public static FormulaType Number(Measure measure) => new(ValueKind.Number, measure);

    /// <summary>The type that both fit, or null.</summary>
    public FormulaType? Join(FormulaType other)
    {
        if (GivesWayTo(other))
            return other;
        if (other.GivesWayTo(this))
            return this;
        if (Kind != other.Kind || Measure.Dimension != other.Measure.Dimension)
            return null;
        if (Kind == ValueKind.Text)
            return Text;
        return Measure == Measure.Number ? other : this;
    }

    private bool GivesWayTo(FormulaType other) =>
        Kind == ValueKind.Never || (Kind == ValueKind.Zero && other.Kind == ValueKind.Number);
}
