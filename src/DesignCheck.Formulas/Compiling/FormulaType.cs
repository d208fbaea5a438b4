using System.Collections.Concurrent;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Formulas.Compiling;

internal enum ValueKind
{
    Number,
    Condition,
    Text,

    /// <summary>A bare 0, which fits every dimension.</summary>
    Zero,

    /// <summary>What <c>unverified(…)</c> gives: no value at all, so it fits every type.</summary>
    Never,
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
        if (Kind == ValueKind.Never || (Kind == ValueKind.Zero && other.Kind == ValueKind.Number))
            return other;
        if (other.Kind == ValueKind.Never || (other.Kind == ValueKind.Zero && IsNumeric))
            return this;
        if (Kind != other.Kind || Measure.Dimension != other.Measure.Dimension)
            return null;
        return Kind == ValueKind.Text ? Text
            : Measure == Measure.Number ? other
            : this;
    }
}

/// <summary>Gives each text a number, so that a compiled formula handles doubles alone. Letter case is ignored.</summary>
internal static class TextCodes
{
    private static readonly ConcurrentDictionary<string, int> Codes = new(StringComparer.OrdinalIgnoreCase);
    private static int last;

    public static double Of(string text) => Codes.GetOrAdd(text, _ => Interlocked.Increment(ref last));

    /// <summary>In lower case, so that the spelling does not depend on which thread met the text first.</summary>
    public static string TextOf(double code) =>
        Texts.GetOrAdd((int)code, wanted => Codes.First(pair => pair.Value == wanted).Key.ToLowerInvariant());

    private static ConcurrentDictionary<int, string> Texts { get; } = new();
}
