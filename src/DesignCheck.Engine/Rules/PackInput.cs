using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Rules;

/// <summary>A value that a pack lets components give.</summary>
internal sealed record PackInput(string Name, FormulaType Type, Form Form, double Default, string? Note, string? Symbol)
{
    /// <summary>As it was typed.</summary>
    public string? DefaultText { get; init; }

    public double ValueOf(Field field)
    {
        if (Type.Kind != ValueKind.Text)
            return field.Number;
        return field.Text is { } text ? TextCodes.Of(text) : double.NaN;
    }
}
