using DesignCheck.Engine.Input;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Library;

/// <summary>Streams the rows of a family's table, each as what its component has besides the spec.</summary>
internal sealed class FamilyRows(
    string path,
    TableSource source,
    ScheduleLayout layout,
    FamilyColumns columns,
    DecimalMark mark
) : IDisposable
{
    private readonly TableReader table = new(source, layout.FirstRow, mark);

    public int Number => table.Rows.Number;

    /// <returns>Null after the last.</returns>
    /// <exception cref="InputException">The file is malformed.</exception>
    public Supplement? Next()
    {
        while (table.MoveNext())
        {
            if (!IsRemark())
                return Read();
        }
        return null;
    }

    public void Dispose() => table.Dispose();

    /// <summary>A cell that has its own unit keeps it.</summary>
    private static string WithUnit(string text, string? unit)
    {
        var isBare =
            unit is not null && CellText.IsNumber(ValueReader.HasDiameterSign(text) ? text[1..].TrimStart() : text);
        return isBare ? $"{text} {unit}" : text;
    }

    /// <summary>A grid line such as 1N or a bay such as 2h is no quantity.</summary>
    private static bool IsQuantity(string text)
    {
        var mayBeValue = CellText.StartsLikeNumber(text) || ValueReader.HasDiameterSign(text);
        if (!mayBeValue || !ValueReader.LooksLikeValue(text, out var unit) || unit is "" or "%" || IsTime(unit))
            return false;
        var isSpaced = char.IsWhiteSpace(text[^(unit.Length + 1)]);
        return isSpaced || unit is "m" or "'" or "\"" or [_, not (>= '0' and <= '9'), ..];
    }

    private static bool IsTime(string unit) =>
        UnitReader.TryRead(unit, null, out var read, out _) && read.Dimension == Dimension.Of(time: 1);

    /// <summary>A row that fills its first cell alone. One word there may be an id, such as #4 or End.</summary>
    private static bool IsLoneRemark(TableRow row)
    {
        var hasWords = row[0].Contains(' ');
        return row.IsRuler
            || (row.IsComment && hasWords)
            || (CellText.IsClosing(row[0]) && (row.Cells.Length == 1 || hasWords));
    }

    /// <summary>A comment, a ruler or a closing line.</summary>
    private bool IsRemark()
    {
        var row = table.Rows;
        if (layout.Headings.Length == 1 || row[0].IsEmpty)
            return false;
        var hasOtherWidth = source.Delimiter is not null && row.Count != layout.Headings.Length;
        if (hasOtherWidth && row[0] is ['#' or '%' or '!', ' ', ..] or ['/', '/', ..])
            return true;
        if (!table.IsFilledBeyond(1))
            return IsLoneRemark(row.ToRow());
        return row[0] is ['-' or '=', '-' or '=', ..] && row.ToRow().IsRuler;
    }

    private Supplement Read()
    {
        var id = table.Rows[layout.IdColumn].ToString();
        var fault = RowFault(id);
        var cells = new List<RowCell>(columns.All.Count);
        foreach (var column in columns.All)
        {
            var text = table.Rows[column.Index].ToString();
            fault ??= CellFault(column, text);
            var isMeta = column.Role is ColumnRole.Ignored or ColumnRole.Unread;
            if (column.Role == ColumnRole.Read || (isMeta && text.Length > 0))
                cells.Add(
                    new(column.Name, WithUnit(text, column.Unit), table.MarkOf(column.Index), column.Index + 1, isMeta)
                );
        }
        if (id.Length == 0)
            id = FormattableString.Invariant($"{path}:{Number}");
        return fault is null ? new(id, path, [.. cells]) : new(id, path, Faults: [fault]);
    }

    private Fault? RowFault(string id)
    {
        if (IsTooLong())
            return At(
                layout.Headings.Length,
                "this row has more cells than the header; put a value that contains the delimiter in quotes."
            );
        if (CellText.IsTotal(id) || (id.Length == 0 && CellText.IsTotal(table.Rows[0].ToString())))
            return At(layout.IdColumn, "this is a row of totals, and no component; delete it.");
        return id.Length == 0 ? At(layout.IdColumn, "this row has no id.") : null;
    }

    private Fault? CellFault(FamilyColumn column, string text)
    {
        if (column.Role is ColumnRole.Unread or ColumnRole.Nameless && IsQuantity(text))
        {
            var name = column.Role == ColumnRole.Unread ? $"the column '{column.Name}'" : "a column with no header";
            return At(
                column.Index,
                $"{name} holds '{text}', which has a unit, but no formula reads it. {FamilyColumns.Remedy}."
            );
        }
        // The first column may number the rows.
        if (
            column is { Role: ColumnRole.Nameless, Index: > 0 }
            && columns.Unset.Count > 0
            && CellText.IsNumber(text.Split(' ')[0])
        )
            return At(
                column.Index,
                $"the column of '{text}' has no header, and no column sets '{columns.Unset[0]}'; give it a header."
            );
        return null;
    }

    /// <summary>Empty cells at the end count too if a comma between two digits may have pushed them there.</summary>
    private bool IsTooLong()
    {
        var row = table.Rows;
        if (row.Count <= layout.Headings.Length || (source.Delimiter is null && columns.Unset.Count == 0))
            return false;
        if (table.IsFilledBeyond(layout.Headings.Length))
            return true;
        for (var column = 1; column < row.Count && source.Delimiter == ','; column++)
        {
            var isSplit = row[column - 1] is [.., >= '0' and <= '9'] && row[column] is [>= '0' and <= '9', ..];
            if (isSplit && column - 1 != layout.IdColumn)
                return true;
        }
        return false;
    }

    private Fault At(int column, string message) => new(path, Number, column + 1, message);
}
