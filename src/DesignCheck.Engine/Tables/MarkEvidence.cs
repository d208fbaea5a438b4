using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>
/// Gathers what a table's numbers show of its decimal mark. Only the columns that are read as numbers can suggest a mark,
/// and never against the setting. A decimal comma in another column can only raise a doubt.
/// </summary>
internal sealed class MarkEvidence(TableSource source, IReadOnlySet<int> numberColumns, DecimalMark setting)
{
    private bool hasPoint = setting == DecimalMark.Point;
    private bool hasComma = setting == DecimalMark.Comma;

    // Semicolons are what spreadsheets write where the decimal mark is a comma.
    private bool hasDoubt = source.Delimiter == ';';

    public DecimalMark Mark =>
        (hasPoint, hasComma) switch
        {
            (true, true) => DecimalMark.Doubtful,
            (true, false) => DecimalMark.Point,
            (false, true) => DecimalMark.Comma,
            _ => hasDoubt ? DecimalMark.Doubtful : DecimalMark.Unknown,
        };

    public void Add(RowCursor row)
    {
        for (var column = 0; column < row.Count; column++)
        {
            var cell = row[column];
            var mayBeNews = (!hasComma && cell.Contains(',')) || (!hasPoint && cell.Contains('.'));
            if (mayBeNews && !row.IsNumber(column))
                Add(cell, numberColumns.Contains(column));
        }
    }

    private void Add(ReadOnlySpan<char> cell, bool isRead)
    {
        if (isRead)
        {
            var shown = Shown(cell);
            hasPoint |= shown == DecimalMark.Point;
            hasComma |= shown == DecimalMark.Comma;
        }
        else if (!hasDoubt && !hasPoint && cell.Contains(','))
        {
            hasDoubt = Shown(cell) == DecimalMark.Comma;
        }
    }

    private static DecimalMark Shown(ReadOnlySpan<char> cell)
    {
        var shown = NumberReader.Evidence(cell);
        return shown != DecimalMark.Unknown && CellText.IsValue(cell.ToString()) ? shown : DecimalMark.Unknown;
    }
}
