using System.Globalization;
using DesignCheck.Formulas;

namespace DesignCheck.Engine.Tables;

/// <summary>The column of a logger's file that a spec asks for.</summary>
/// <param name="wanted">A header, or a number from 1; null for the only column.</param>
internal sealed class ColumnChoice(string? wanted)
{
    /// <summary>From 1; null if it is asked for by name.</summary>
    public int? Number { get; } =
        int.TryParse(wanted ?? "1", CultureInfo.InvariantCulture, out var given) ? given : null;

    public TableHint Hint => new(Number is null ? IsNamed : null, Number ?? 1);

    public bool IsNamed(string cell) => IsNamed(cell, StringComparison.OrdinalIgnoreCase);

    /// <summary>From 0; or null, with the reason.</summary>
    public int? Find(LogLayout layout, out string problem)
    {
        var named = Named(layout, StringComparison.Ordinal);
        if (named.Count == 0)
            named = Named(layout, StringComparison.OrdinalIgnoreCase);
        var placed = Number > 0 && Number <= Math.Max(1, layout.Width) ? Number - 1 : null;
        problem = named switch
        {
            [] => WhyUnfound(layout, placed),
            [var only] when placed is null || placed == only => "",
            [_] => $"'{wanted}' is one column's header and another's number; give the columns headers that are words",
            _ => $"several columns are named '{wanted}'; give its number",
        };
        return problem.Length > 0 ? null : placed ?? named[0];
    }

    /// <summary>Empty if its number is enough.</summary>
    private string WhyUnfound(LogLayout layout, int? placed)
    {
        var width = Math.Max(layout.Names?.Width ?? 0, layout.Typical?.Width ?? 0);
        var present = layout.Names is null
            ? $"The file has no header that matches its rows; give a number from 1 to {width}"
            : $"The columns are: {string.Join(", ", layout.Names.Filled)}";
        if (wanted is null)
            return width > 1 ? $"the file has several columns; name one with 'column'. {present}" : "";
        var suggestion = Spelling.Suggest(wanted, layout.Headings.Select(heading => heading.Name));
        return placed is null ? $"the file has no column '{wanted}'.{suggestion} {present}" : "";
    }

    private List<int> Named(LogLayout layout, StringComparison comparison) =>
        [.. layout.Headings.Index().Where(each => IsNamed(each.Item.Text, comparison)).Select(each => each.Index)];

    private bool IsNamed(string cell, StringComparison comparison) =>
        wanted is not null
        && cell.Contains(wanted, comparison)
        && (cell.Length == wanted.Length || ColumnHeading.Of(cell).Name.Equals(wanted, comparison));
}
