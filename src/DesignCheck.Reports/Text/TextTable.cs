using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;

namespace DesignCheck.Reports.Text;

/// <summary>Sets a grid in columns of text.</summary>
internal sealed class TextTable
{
    /// <summary>A longer cell pushes the rest of its row along.</summary>
    private const int WidestColumn = 60;

    private readonly Grid grid;
    private readonly TextReport report;
    private readonly List<string[]> rows;
    private readonly List<TextColumn> columns;

    public TextTable(Grid grid, TextReport report)
    {
        this.grid = grid;
        this.report = report;
        rows = [.. grid.Rows.Select(row => Array.ConvertAll(row, TextOf))];
        columns = [.. grid.Columns.Select(ColumnOf)];
    }

    public IEnumerable<string> Lines()
    {
        if (report.IsMarkdown || grid.HasHeader)
        {
            yield return Line(columns.Select(column => column.Pad(column.Title)));
            yield return Line(columns.Select(column => column.Pad(RuleUnder(column))));
        }
        foreach (var (texts, cells) in rows.Zip(grid.Rows))
            yield return Line(texts.Select((text, i) => report.Painted(cells[i].TextStatus, columns[i].Pad(text))));
    }

    private string TextOf(GridCell cell) =>
        report.Plain(cell.IsSymbol ? MathSymbols.Plain(cell.Text) : cell.MarkedText);

    private TextColumn ColumnOf(string title, int index)
    {
        var width = rows.Select(row => Math.Min(WidestColumn, row[index].Length)).Append(title.Length).Max();
        return new(report.Plain(title), grid.IsNumeric(index), width);
    }

    private string RuleUnder(TextColumn column)
    {
        if (!report.IsMarkdown)
            return new string('─', column.Width);
        return new string('-', Math.Max(2, column.Width - 1)) + (column.IsNumeric ? ':' : '-');
    }

    private string Line(IEnumerable<string> cells) =>
        report.IsMarkdown ? $"| {string.Join(" | ", cells)} |" : $"  {string.Join("  ", cells)}".TrimEnd();

    private sealed record TextColumn(string Title, bool IsNumeric, int Width)
    {
        public string Pad(string text) => IsNumeric ? text.PadLeft(Width) : text.PadRight(Width);
    }
}
