using System.Text.RegularExpressions;

namespace DesignCheck.Formulas.Units;

/// <summary>Rewrites the signs and the customary forms in a typed unit as the plain words of <see cref="UnitTable"/>.</summary>
internal static partial class UnitSpellings
{
    /// <summary>In order: a longer form stands before any that it contains.</summary>
    private static readonly Sign[] Signs =
    [
        new("µε", "microstrain"),
        new("με", "microstrain"),
        new("uε", "microstrain"),
        new("mε", "millistrain"),
        new("µ", "u"),
        new("μ", "u"),
        new("º", "°"),
        new("˚", "°"),
        new("℃", "degC"),
        new("℉", "degF"),
        new("\u212A", "K"),
        new("**", "^"),
        new("−", "-"),
        new("–", "-"),
        new("''", "in"),
        new("′′", "in"),
        new("’’", "in"),
        new("\"", "in"),
        new("″", "in"),
        new("”", "in"),
        new("'", "ft"),
        new("′", "ft"),
        new("’", "ft"),
    ];

    public static string Plain(string typed)
    {
        var text = Superscripts.ToPowers(typed);
        foreach (var sign in Signs)
            text = text.Replace(sign.Typed, sign.Plain, StringComparison.Ordinal);
        text = DegreesOfScale().Replace(text, ScaleName);
        text = text.Replace("°", "deg", StringComparison.Ordinal);
        text = GaugeMark().Replace(text, "");
        text = KipBesideLength().Replace(text, "kip");
        text = KilogramOnSmallArea().Replace(text, "kgf");
        text = TurnsPerTime().Replace(text, "rev");
        text = text.Trim().TrimEnd('.');
        return text.StartsWith("1/", StringComparison.Ordinal) ? text[1..] : text;
    }

    private static string ScaleName(Match match) =>
        char.ToUpperInvariant(match.Groups["scale"].Value[0]) switch
        {
            'C' => "degC",
            'F' => "degF",
            _ => "K",
        };

    [GeneratedRegex(
        @"(?:°|\bdeg(?:rees?|\.)?)[\s_-]*(?<scale>celsius|centigrade|fahrenheit|kelvin|[cfk])\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DegreesOfScale();

    /// <summary>Every pressure in a spec is a gauge pressure, so saying so changes nothing.</summary>
    [GeneratedRegex(
        @"(?<=bar|psi|Pa|cm\^?2)\s*(?:\(g\)|g|\(gauge\)|gauge)\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex GaugeMark();

    /// <summary>The American <c>k-ft</c>, <c>ft-k</c> and <c>k/in</c>.</summary>
    [GeneratedRegex(@"^[kK](?=[\s*·⋅./-]?(?:ft|in)\b)|(?<=^(?:ft|in)[\s*·⋅.-])k$")]
    private static partial Regex KipBesideLength();

    /// <summary>A mass on a square centimetre or millimetre is only ever the old technical unit of stress.</summary>
    [GeneratedRegex(@"^kg(?=\s*/\s*[cm]m\^?2$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex KilogramOnSmallArea();

    /// <summary>ISO's <c>r/min</c>, with the German and the French forms.</summary>
    [GeneratedRegex(@"^(?:r|U|tr)(?=\s*/\s*(?:min|s)$)")]
    private static partial Regex TurnsPerTime();

    private sealed record Sign(string Typed, string Plain);
}
