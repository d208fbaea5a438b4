using System.Collections.Concurrent;

namespace DesignCheck.Formulas.Compiling;

/// <summary>Gives each text a number, so that a compiled formula handles doubles alone. Letter case is ignored.</summary>
internal static class TextCodes
{
    private static readonly ConcurrentDictionary<string, int> Codes = new(StringComparer.OrdinalIgnoreCase);
    private static int last;

    public static double Of(string text) => Codes.GetOrAdd(text, _ => Interlocked.Increment(ref last));

    /// <summary>False for most numbers, and never for a text's code.</summary>
    public static bool CanBe(double value) => value >= 1 && value <= last && double.IsInteger(value);

    /// <summary>In lower case, so that the spelling does not depend on which thread met the text first.</summary>
    public static string TextOf(double code) =>
        Texts.GetOrAdd((int)code, wanted => Codes.First(pair => pair.Value == wanted).Key.ToLowerInvariant());

    private static ConcurrentDictionary<int, string> Texts { get; } = new();
}
