namespace DesignCheck.Formulas.Printing;

internal readonly record struct MathSymbol(string Letter, string Subscript);

/// <summary>Reads a name as a mathematical symbol: <c>sigma_max</c> is σ with the subscript "max".</summary>
internal static class MathSymbols
{
    private static readonly Dictionary<string, string> Greek = (
        "alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ "
        + "phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Sigma Σ Phi Φ Psi Ψ Omega Ω"
    )
        .Split(' ')
        .Chunk(2)
        .ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>A name made of words stays as it is, with no subscript.</summary>
    public static MathSymbol Split(string name)
    {
        var parts = name.Split('_');
        var letter = Greek.GetValueOrDefault(parts[0], parts[0]);
        return letter.Length is 1 or 2 ? new(letter, string.Join(',', parts.Skip(1))) : new(name, "");
    }

    /// <summary>For plain text, where a subscript follows an underscore.</summary>
    public static string Plain(string name)
    {
        var (letter, subscript) = Split(name);
        return subscript.Length == 0 ? letter : $"{letter}_{subscript.Replace(',', '_')}";
    }
}
