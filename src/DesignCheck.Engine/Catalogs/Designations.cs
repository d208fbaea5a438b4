using System.Globalization;
using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Hollow sections whose name gives their dimensions in millimetres: <c>CHS 114.3x8</c>, <c>SHS 200x6.3</c>, <c>RHS 250x150x16 CF</c>.</summary>
internal static partial class Designations
{
    public const string ColdFormedMark = " CF";

    private const string RoundSeries = "CHS";

    /// <summary>Whether a name is that of a square or rectangular section that does not say it is formed cold.</summary>
    public static bool IsHotBox(string plain) =>
        Designation().Match(plain) is { Success: true } match
        && match.Groups["series"].Value != RoundSeries
        && !match.Groups["cold"].Success;

    /// <param name="plain">In upper case, without spaces.</param>
    public static CatalogEntry? Find(string plain)
    {
        if (Designation().Match(plain) is not { Success: true } match)
            return null;
        var hollow = new HollowSection(
            match.Groups["series"].Value,
            [.. match.Groups["size"].Captures.Select(Millimetres)],
            match.Groups["cold"].Success
        );
        if (hollow.Yaml() is not { } yaml)
            return null;
        return CatalogEntry.Written(hollow.Name, Document.BuiltInFolder + hollow.Name, line: 1, yaml);
    }

    private static double Millimetres(Capture size) =>
        double.Parse(size.Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"^(?<series>[CSR]HS)(?<size>[0-9]{1,4}(?:[.,][0-9]{1,2})?)(?:X(?<size>[0-9]{1,4}(?:[.,][0-9]{1,2})?)){1,2}(?<cold>CF)?$"
    )]
    private static partial Regex Designation();

    /// <summary>A box's corner radii over its wall.</summary>
    private readonly record struct CornerRatios(double Outer, double Inner);

    /// <param name="Sizes">In millimetres: one or two outside dimensions, then the wall.</param>
    private sealed record HollowSection(string Series, double[] Sizes, bool IsCold)
    {
        public string Name =>
            $"{Series} {string.Join('x', Sizes.Select(Formulas.Printing.Numbers.Exact))}{(IsCold ? ColdFormedMark : "")}";

        private double Height => Sizes[0];

        private double Width => Sizes[^2];

        private double Wall => Sizes[^1];

        /// <summary>The radii that EN 10210-2 (hot) and EN 10219-2 (cold) take for calculation.</summary>
        private CornerRatios Corners =>
            Wall switch
            {
                _ when !IsCold => new(1.5, 1),
                <= 6 => new(2, 1),
                <= 10 => new(2.5, 1.5),
                _ => new(3, 2),
            };

        /// <summary>Null if the series does not have that many dimensions.</summary>
        public string? Yaml() =>
            (Series, Sizes.Length) switch
            {
                (RoundSeries, 2) => Mapping($"shape: tube, outer_diameter: {Height:0.####} mm", "its designation"),
                ("SHS", 2) or ("SHS" or "RHS", 3) => BoxYaml(),
                _ => null,
            };

        private string BoxYaml() =>
            Mapping(
                $"shape: box, height: {Height:0.####} mm, width: {Width:0.####} mm, corner_radius: {Corners.Outer * Wall:0.#####} mm, inner_corner_radius: {Corners.Inner * Wall:0.#####} mm",
                IsCold
                    ? "its designation; cold-formed corners to EN 10219-2"
                    : "its designation; hot-finished corners to EN 10210-2"
            );

        private string Mapping(FormattableString outline, string source) =>
            FormattableString.Invariant(
                $"{{{FormattableString.Invariant(outline)}, thickness: {Wall:0.####} mm, source: {source}}}"
            );
    }
}
