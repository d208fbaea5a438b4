using System.Text.RegularExpressions;

namespace DesignCheck.Formulas.Units;

/// <summary>Raised digits and signs, as in <c>mm⁴</c> and <c>10⁻⁶</c>.</summary>
internal static partial class Superscripts
{
    private const string Level = "0123456789-+";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

    /// <summary>Characters that have no raised form stay as they are.</summary>
    public static string Raise(string text) => Translate(text.Replace('−', '-').Replace('–', '-'), Level, Raised);

    public static string Lower(string text) => Translate(text, Raised, Level);

    /// <summary>Writes <c>mm⁴</c> as <c>mm^4</c>.</summary>
    public static string ToPowers(string text) => RaisedRun().Replace(text, run => "^" + Lower(run.Value));

    private static string Translate(string text, string from, string to) =>
        string.Concat(text.Select(c => from.Contains(c) ? to[from.IndexOf(c)] : c));

    [GeneratedRegex($"[{Raised}]+")]
    private static partial Regex RaisedRun();
}
