namespace DesignCheck.Formulas.Compiling;

/// <summary>What a comparison gives, as 1 or 0, for each way that its left side can stand to its right.</summary>
internal readonly record struct ComparisonResults(double IfLess, double IfSame, double IfGreater)
{
    public static ComparisonResults Of(string sign) =>
        new(
            IfLess: sign is "<" or "<=" or "!=" ? 1 : 0,
            IfSame: sign is "<=" or ">=" or "==" ? 1 : 0,
            IfGreater: sign is ">" or ">=" or "!=" ? 1 : 0
        );
}
