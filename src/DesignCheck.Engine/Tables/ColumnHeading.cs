using System.Text.RegularExpressions;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>A column's name, and the unit that its header states in brackets.</summary>
internal sealed partial record ColumnHeading(string Text, string Name, string? Unit)
{
    /// <summary>What a row of units under the names gives for it.</summary>
    public string? RowUnit { get; init; }

    /// <summary>Its runs of letters and digits.</summary>
    public string[] Words => [.. Word().Matches(Text).Select(match => match.Value)];

    /// <summary>A unit without brackets, as in <c>force / kN</c> or <c>stress_ksi</c>. It is enough to doubt a reading, and never to make one.</summary>
    public string? LooseUnit =>
        Unit is null
        && Ending().Match(Text) is { Success: true } match
        && match.Groups["unit"].Value is not "in" and var unit
        && IsUnit(unit)
            ? unit
            : null;

    public static ColumnHeading Of(string text) =>
        text.AsSpan().ContainsAny('[', '(') && Bracketed().Match(text) is { Success: true } match
            ? new(text, match.Groups["name"].Value, match.Groups["unit"].Value.Trim())
            : new(text, text, null);

    /// <param name="units">The row of units, if there is one.</param>
    public static ColumnHeading[] Of(TableRow names, TableRow? units) =>
        [.. names.Cells.Select((text, column) => Of(text) with { RowUnit = UnitsRow.UnitIn(units?[column]) })];

    public static bool IsUnit(string text) => UnitReader.IsUnit(text) || UnitReader.IsUnitWord(text);

    [GeneratedRegex(
        @"^(?<name>.*?)\s*(?:\[(?<unit>[^\]]*)\]|\((?<unit>[^)]*)\))$",
        RegexOptions.Singleline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Bracketed();

    [GeneratedRegex(
        @"^.*?[\p{L}\p{N}][\s_/,:\[({（]+(?<unit>[^\s_,:\[\](){}（）]+)[\s\])}）*]*$",
        RegexOptions.Singleline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Ending();

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();
}
