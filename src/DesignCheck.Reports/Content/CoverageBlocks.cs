using DesignCheck.Engine;

namespace DesignCheck.Reports.Content;

/// <summary>Says what became of each way in which a component can fail.</summary>
internal static class CoverageBlocks
{
    private static readonly CoverageState[] MostTellingFirst =
    [
        CoverageState.Open,
        CoverageState.Checked,
        CoverageState.RuledOut,
        CoverageState.Outside,
    ];

    /// <summary>What the verdict does not speak for. It stands right under the verdict.</summary>
    public static IEnumerable<Block> Outside(ComponentResult result)
    {
        var modes = result.Coverage.Where(mode => mode.State == CoverageState.Outside).Select(mode => mode.Reason);
        var sentences = modes.Concat(result.Sheet.Remarks.NotChecked.Select(text => text.TrimEnd('.') + ".")).ToList();
        if (sentences.Count > 0)
            yield return new Paragraph(
                $"Outside this spec, and not checked. {string.Join(' ', sentences)}",
                IsAside: true
            );
    }

    public static Grid Table(ComponentResult result)
    {
        var modes = result.Coverage.OrderBy(mode => Array.IndexOf(MostTellingFirst, mode.State));
        return Grid.Of(["Way to fail", "State", "Reason"], modes, mode =>
            [mode.Mode.Replace('_', ' '), StateOf(mode), mode.Reason]
        );
    }

    private static GridCell StateOf(ModeCoverage mode) =>
        new(mode.State.Word().Replace('_', ' '))
        {
            Status = mode.State == CoverageState.Open ? Status.Unverified : null,
        };
}
