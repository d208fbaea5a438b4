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
        var width = layout.Names?.Width ?? layout.Typical?.Width ?? 0;
        var placed = Number > 0 && Number <= Math.Max(1, layout.Width) ? Number - 1 : null;
        var present = layout.Names is null
            ? $"The file has no header that matches its rows; give a number from 1 to {width}"
            : $"The columns are: {string.Join(", ", layout.Names.Filled)}";
        problem = named switch
        {
            [] when wanted is null && Math.Max(width, layout.Typical?.Width ?? 0) > 1 =>
                $"the file has several columns; name one with 'column'. {present}",
            [] when placed is null =>
                $"the file has no column '{wanted}'.{Spelling.Suggest(wanted!, layout.Headings.Select(heading => heading.Name))} {present}",
            [var only] when placed is not null && placed != only =>
                $"'{wanted}' is one column's header and another's number; give the columns headers that are words",
            [_, _, ..] => $"several columns are named '{wanted}'; give its number",
            _ => "",
        };
        return problem.Length > 0 ? null : placed ?? named[0];
    }

    private List<int> Named(LogLayout layout, StringComparison comparison) =>
        [
            .. Enumerable
                .Range(0, layout.Headings.Length)
                .Where(column => IsNamed(layout.Headings[column].Text, comparison)),
        ];

    private bool IsNamed(string cell, StringComparison comparison) =>
        wanted is not null
        && cell.Contains(wanted, comparison)
        && (cell.Length == wanted.Length || ColumnHeading.Of(cell).Name.Equals(wanted, comparison));
}
