using DesignCheck.Engine;

namespace DesignCheck.Storage.Model;

/// <summary>A component's coverage as two JSON arrays: the findings, which many share, and the numbers, which are its own.</summary>
internal static class CoverageCodec
{
    /// <summary>Rows of mode, state and finding.</summary>
    public static byte[] Findings(IReadOnlyList<ModeCoverage> coverage) =>
        Codec.Write(
            [.. coverage.Select(each => new[] { each.Mode, each.State.Word(), each.Finding })],
            StoredJson.Default.StringArrayArray
        );

    /// <summary>A text for each row up to the last that has one, empty where there is none. Null if none has.</summary>
    public static byte[]? Figures(IReadOnlyList<ModeCoverage> coverage)
    {
        var count = coverage.Count;
        while (count > 0 && coverage[count - 1].Figure is null)
            count--;
        var figures = new string[count];
        for (var i = 0; i < count; i++)
            figures[i] = coverage[i].Figure ?? "";
        return Codec.Words(figures);
    }

    public static ModeCoverage[] Read(string[][] findings, IReadOnlyList<string> figures) =>
        [.. findings.Select((row, index) => ReadRow(row, figures.ElementAtOrDefault(index)))];

    private static ModeCoverage ReadRow(string[] row, string? figure) =>
        row is [var mode, var state, var finding]
            ? new(mode, CoverageStates.Parse(state), finding, string.IsNullOrEmpty(figure) ? null : figure)
            : throw new FormatException("A stored finding is not a mode, a state and a text.");
}
