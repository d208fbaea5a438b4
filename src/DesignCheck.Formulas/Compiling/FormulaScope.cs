namespace DesignCheck.Formulas.Compiling;

/// <summary>A compiled formula. Conditions are 0 or 1, and texts are their <see cref="TextCodes"/>.</summary>
internal delegate double Code(FormulaScope scope);

internal readonly record struct Compiled(Code Code, FormulaType Type);

/// <summary>Where a name's value is found at run time, and its type.</summary>
/// <param name="IsStep">A step is computed, so <c>given</c> cannot ask for it.</param>
internal readonly record struct Slot(int Index, FormulaType Type, bool IsStep = false);

/// <summary>The values that a formula can reach, and nothing else.</summary>
internal abstract class FormulaScope
{
    /// <summary>Why the evaluation has no result. Once it is set, no value that follows may be trusted.</summary>
    public string? Fault { get; protected set; }

    public abstract double Load(int slot);

    public abstract bool IsGiven(int slot);

    /// <summary>Records the first fault.</summary>
    public double Fail(string reason)
    {
        Fault ??= reason;
        return double.NaN;
    }
}
