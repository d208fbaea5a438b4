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
        if (heading is not null)
            ReadHeading(heading);
        if (layout.Typical is { } row && ValueReader.LooksLikeValue(row[column], out var inCell) && inCell.Length > 0)
            declared.Add(inCell);
        if (declared.Count + hinted.Count == 0)
            hinted.AddRange(layout.Notes.Select(note => UnitAbove(note, column)).OfType<string>());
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
        {
            // A scale may hold the modulus that turns a strain into the stated stress.
            var isConverted = hasScale && theirs.IsStrain && !unit.IsStrain;
            return theirs.IsSame(unit) || isConverted ? null : $"is in another unit, {shown}";
        }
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

    /// <summary>The unit of a load or a signal, which no time and no stray letter is.</summary>
    private static bool IsMeasuredUnit(string text) => SampleUnit.Of(text) is not null || LoadOrSignal().IsMatch(text);

    private void ReadHeading(ColumnHeading own)
    {
        var isRemark =
            own.Unit is { } within
            && (within.All(char.IsAsciiDigit) || (own.Text.EndsWith(')') && Remark().IsMatch(within)));
        if (own.Unit is { } bracketed && !isRemark)
            declared.Add(bracketed);
        if (own.RowUnit is { } below)
            declared.Add(below);
        // A tie bar is no pressure.
        if (own.LooseUnit is ({ Length: > 1 } or "%") and not "bar")
            hinted.Add(own.LooseUnit!);
        else if (own.Unit is null || isRemark)
            hinted.AddRange(UnitsIn(own.Text).Concat(Multiplier().Matches(own.Text).Select(match => match.Value)));
    }

    /// <summary>What an upper row of the header, or a line such as "Units: kN", gives for the column.</summary>
    private string? UnitAbove(TableRow note, int column)
    {
        var isUpperHeader =
            layout.Names is { } names && note.Number == names.Number - 1 && note.Cells.Length == names.Cells.Length;
        var inBrackets = isUpperHeader ? ColumnHeading.Of(note[column]).Unit : null;
        var stated = inBrackets ?? UnitsLine().Match(string.Join(' ', note.Filled)).Groups["unit"].Value;
        return stated.Length > 0 && IsMeasuredUnit(stated) ? stated : null;
    }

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
        @"(?:(?<![\p{L}/]|[0-9] ?)|(?-i:(?<=\p{Ll})(?=[KMGP])))(?:[kMG]?Pa|[pk]si|N/mm[2²]|[µμum]ε|(?:micro|milli|[uµμm])strain|[uµμm]m/m)(?![\p{L}0-9/])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex StressOrStrain();

    /// <summary>What round brackets hold besides units: where a gauge is, and what was taken of it.</summary>
    [GeneratedRegex(
        @"^(?:(?:top|bottom|left|right|inner|outer|axial|hoop|toe|root|mid|max|min|mean|avg|principal|gauge|gage|ch|channel|von|mises|flange|web)\b.*|[0-9]+ ?°)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Remark();

    [GeneratedRegex(@"(?<!\p{L})[x×*] ?10+(?![0-9])")]
    private static partial Regex Multiplier();

    [GeneratedRegex(
        @"^\W*(?:vertical |y[ _-]?)?units?\W+(?<unit>[^\s\]\)]+)\W*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UnitsLine();

    [GeneratedRegex(@"^(?:[kM]?N(?:[*·-]?m)?|kips?|lbf|[mµμ]?V(?:/V)?|Volts?|mm)$")]
    private static partial Regex LoadOrSignal();
}
