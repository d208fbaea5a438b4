using System.Globalization;
using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Hollow sections whose name gives their dimensions in millimetres: <c>CHS 114.3x8</c>, <c>SHS 200x6.3</c>, <c>RHS 250x150x16 CF</c>.</summary>
internal static partial class Designations
{
    public const string ColdFormedMark = " CF";

    /// <summary>Whether a name is that of a square or rectangular section that does not say it is formed cold.</summary>
    public static bool IsHotBox(string plain) =>
        Designation().Match(plain) is { Success: true } match
        && match.Groups["series"].Value != "CHS"
        && !match.Groups["cold"].Success;

    /// <param name="plain">In upper case, without spaces.</param>
    public static Catalog.Entry? Find(string plain)
    {
        if (Designation().Match(plain) is not { Success: true } match)
            return null;
        var sizes = match
            .Groups["size"]
            .Captures.Select(size => double.Parse(size.Value.Replace(',', '.'), CultureInfo.InvariantCulture))
            .ToList();
        var series = match.Groups["series"].Value;
        var t = sizes[^1];
        var isCold = match.Groups["cold"].Success;
        // The corner radii that EN 10210-2 and EN 10219-2 take for calculation.
        var (outer, inner) =
            !isCold ? (1.5, 1)
            : t <= 6 ? (2, 1)
            : t <= 10 ? (2.5, 1.5)
            : (3.0, 2.0);
        FormattableString? yaml = (series, sizes.Count) switch
        {
            ("CHS", 2) => $"shape: tube, outer_diameter: {sizes[0]:0.####} mm",
            ("SHS", 2) or ("SHS" or "RHS", 3) =>
                $"shape: box, height: {sizes[0]:0.####} mm, width: {sizes[^2]:0.####} mm, corner_radius: {outer * t:0.#####} mm, inner_corner_radius: {inner * t:0.#####} mm",
            _ => (FormattableString?)null,
        };
        var name =
            $"{series} {string.Join('x', sizes.Select(Formulas.Printing.Numbers.Exact))}{(isCold ? ColdFormedMark : "")}";
        var source =
            series == "CHS" ? "its designation"
            : isCold ? "its designation; cold-formed corners to EN 10219-2"
            : "its designation; hot-finished corners to EN 10210-2";
        return yaml is null
            ? null
            : Catalog.Entry.Written(
                name,
                Document.BuiltInFolder + name,
                1,
                FormattableString.Invariant(
                    $"{{{FormattableString.Invariant(yaml)}, thickness: {t:0.####} mm, source: {source}}}"
                )
            );
    }

    [GeneratedRegex(
        @"^(?<series>[CSR]HS)(?<size>[0-9]{1,4}(?:[.,][0-9]{1,2})?)(?:X(?<size>[0-9]{1,4}(?:[.,][0-9]{1,2})?)){1,2}(?<cold>CF)?$"
    )]
    private static partial Regex Designation();
}
