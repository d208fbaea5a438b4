using System.Text.RegularExpressions;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>Everything that a logger's file says of one column's unit, to hold the spec's unit against.</summary>
internal sealed partial class ShownUnits
{
    private readonly LogLayout layout;
    private readonly ColumnHeading? heading;

    /// <summary>Given as the column's unit: in brackets, in a row of units, or in its cells.</summary>
    private readonly List<string> declared = [];

    /// <summary>Read out of its name, as from <c>stress_ksi</c>. They can doubt a reading, and never make one.</summary>
    private readonly List<string> hinted = [];

    public ShownUnits(LogLayout layout, int column)
    {
        this.layout = layout;
        heading = layout.Headings.ElementAtOrDefault(column);
        if (heading?.Unit is { } bracketed && !bracketed.All(char.IsAsciiDigit))
            declared.Add(bracketed);
        if (heading?.RowUnit is { } below)
            declared.Add(below);
        if (layout.Typical is { } row && ValueReader.LooksLikeValue(row[column], out var inCell) && inCell.Length > 0)
            declared.Add(inCell);
        if (heading?.LooseUnit is { Length: > 1 } or "%")
            hinted.Add(heading.LooseUnit!);
        else if (heading is { Unit: null })
            hinted.AddRange(UnitsIn(heading.Text));
    }

    /// <summary>The stress or strain unit that the file declares, if any.</summary>
    public SampleUnit? Stated => declared.Select(SampleUnit.Of).FirstOrDefault(unit => unit is not null);

    /// <summary>A declared unit that is no stress or strain.</summary>
    public string? Foreign => declared.Find(text => !IsNone(text) && SampleUnit.Of(text) is null);

    /// <summary>Why the column cannot be read in this unit, or null.</summary>
    /// <param name="hasScale">With a scale, the engineer has said how to convert whatever else the column is in.</param>
    public string? Conflict(SampleUnit unit, bool hasScale)
    {
        foreach (var text in declared.Concat(hinted))
        {
            if (ConflictWith(text, unit, hasScale) is { } conflict)
                return heading is null ? $"the column {conflict}" : $"the column '{heading.Text}' {conflict}";
        }
        return declared.Count + hinted.Count > 0 || hasScale ? null : ConflictInNotes(unit);
    }

    /// <summary>The rest of a sentence about the column, or null.</summary>
    private static string? ConflictWith(string shown, SampleUnit unit, bool hasScale)
    {
        if (SampleUnit.Of(shown) is { } theirs)
            return theirs.IsSame(unit) ? null : $"is in another unit, {shown}";
        if (hasScale)
            return null;
        if (IsNone(shown) && unit is { IsStrain: true, Factor: not 1 })
            return "is marked as a plain number, which is another unit; write 'unit: strain', or give a 'scale'";
        if (ColumnHeading.IsUnit(shown))
            return $"is in another unit, {shown}, which is no stress or strain; give the 'scale' that turns it into this one";
        return IsNone(shown)
            ? null
            : $"is marked '{shown}', which is no known unit; give the 'scale' that turns it into this one, or 'scale: 1' if it is only a remark";
    }

    private static bool IsNone(string text) => text is "" or "-" or "–";

    private static IEnumerable<string> UnitsIn(string text) =>
        StressOrStrain().Matches(text).Select(match => match.Value);

    private string? ConflictInNotes(SampleUnit unit)
    {
        var mentions = layout
            .Notes.SelectMany(row => row.Filled.SelectMany(UnitsIn), (row, text) => (row.Number, Text: text))
            .ToList();
        return mentions.Count == 0 || mentions.Exists(mention => SampleUnit.Of(mention.Text)?.IsSame(unit) == true)
            ? null
            : $"row {mentions[0].Number} of the file speaks of another unit, {mentions[0].Text}; put the column's unit in brackets in its header, or give a 'scale'";
    }

    /// <summary>The units that are no ordinary words, and do not follow a number as in "yield 355 MPa".</summary>
    [GeneratedRegex(
        @"(?<![\p{L}/]|[0-9] ?)(?:[kMG]?Pa|[pk]si|N/mm[2²]|[µμum]ε|(?:micro|milli|[uµμm])strain|[uµμm]m/m)(?![\p{L}0-9/])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StressOrStrain();
}
