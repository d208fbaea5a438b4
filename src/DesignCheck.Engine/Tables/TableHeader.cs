using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Tables;

/// <summary>The header of a table that an analysis program wrote: perhaps a title, the headings, and perhaps a row of units.</summary>
internal sealed record TableHeader(ColumnHeading[] Headings, int Row, int FirstRow)
{
    /// <summary>The first row that has all these headings; null if none has.</summary>
    public static TableHeader? Find(TableSource source, IReadOnlyCollection<string> names)
    {
        var at = source.Sample.FindIndex(row => names.All(name => row.Cells.Any(cell => IsNamed(cell, name))));
        if (at < 0)
            return null;
        var header = source.Sample[at];
        var units =
            source.Sample.ElementAtOrDefault(at + 1) is { } next && (UnitsRow.Is(next) || UnitsRow.IsAboveNumbers(next))
                ? next
                : null;
        return new(ColumnHeading.Of(header, units), header.Number, (units ?? header).Number + 1);
    }

    /// <summary>Without regard to spaces, letter case, or a unit in brackets.</summary>
    public static bool IsNamed(string cell, string name) =>
        Plain(cell) == Plain(name) || (cell is [.., ']' or ')'] && Plain(ColumnHeading.Of(cell).Name) == Plain(name));

    /// <summary>Of the first of these names that it has; null if it has none.</summary>
    /// <exception cref="InputException">Two columns have that name.</exception>
    public int? IndexOf(params string[] names)
    {
        foreach (var name in names)
        {
            int[] found = [.. Enumerable.Range(0, Headings.Length).Where(index => IsNamed(Headings[index].Text, name))];
            if (found.Length > 1)
                throw new InputException($"several columns are named '{name}'", Row, found[1] + 1);
            if (found.Length == 1)
                return found[0];
        }
        return null;
    }

    /// <exception cref="InputException">The current row has more cells than there are headings.</exception>
    public void RefuseLongRow(TableReader table)
    {
        if (table.Rows.Count > Headings.Length && table.IsFilledBeyond(Headings.Length))
            throw new InputException(
                "this row has more cells than the header; put a value that contains the delimiter in quotes",
                table.Rows.Number,
                Headings.Length + 1
            );
    }

    private static string Plain(string name) => name.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant();
}
