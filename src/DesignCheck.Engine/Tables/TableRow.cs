using System.Text.RegularExpressions;

namespace DesignCheck.Engine.Tables;

/// <summary>One of the first rows of a table, kept for working out how the table is laid out.</summary>
/// <param name="Number">As a spreadsheet or an editor shows it.</param>
internal sealed partial record TableRow(int Number, string[] Cells)
{
    /// <summary>How many cells there are up to the last that is not empty.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public IEnumerable<string> Filled => Cells.Where(cell => cell.Length > 0);

    public bool IsComment => CellText.IsComment(this[0]);

    /// <summary>A line of dashes or the like under a header.</summary>
    public bool IsRuler =>
        Filled.All(cell => cell.Length > 1 && cell.All(c => c is '-' or '=' or '_' or '#' or '*' or ':' or '+'));

    /// <summary>Empty past the end of the row.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>
    /// The row as a header over so many columns. A comment mark before it, and a unit that a space parts from its name, are no columns.
    /// </summary>
    public TableRow AsHeader(int columns, bool isSpaced)
    {
        if (isSpaced)
            return (this with { Cells = [.. JoinUnits(Cells)] }).WithoutMark(columns);
        if (columns == 1 || Width > 1)
            return WithoutMark(columns);
        // numpy writes its header as it was given, whatever parts the numbers.
        var words = this with { Cells = this[0].Split(' ', StringSplitOptions.RemoveEmptyEntries) };
        var split = words.AsHeader(columns, isSpaced: true);
        return IsComment && split.Width == columns ? split : this;
    }

    /// <summary>A mark that is a cell of its own is dropped only if there is then one cell for each column, or more.</summary>
    private TableRow WithoutMark(int columns)
    {
        var mark = LeadingMark().Match(this[0]);
        if (!mark.Success)
            return this;
        if (mark.Length == this[0].Length)
            return Width > columns ? this with { Cells = Cells[1..] } : this;
        return IsComment ? this with { Cells = [this[0][mark.Length..], .. Cells[1..]] } : this;
    }

    private static List<string> JoinUnits(string[] words)
    {
        var isUnitsAlone = words.All(word =>
            word is ['[' or '(', ..] or [.., ']' or ')'] || LeadingMark().Match(word).Length == word.Length
        );
        var cells = new List<string>();
        foreach (var word in words)
        {
            var isInBrackets =
                cells.Count > 0 && cells[^1].Count(c => c is '[' or '(') > cells[^1].Count(c => c is ']' or ')');
            if (isInBrackets || (cells.Count > 0 && !isUnitsAlone && word is ['[' or '(', ..]))
                cells[^1] += " " + word;
            else
                cells.Add(word);
        }
        return cells;
    }

    [GeneratedRegex(@"^(?:#+|%+|!+|//)\s*")]
    private static partial Regex LeadingMark();
}
