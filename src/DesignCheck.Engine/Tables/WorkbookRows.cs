using System.Globalization;
using DesignCheck.Engine.Input;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace DesignCheck.Engine.Tables;

/// <summary>Streams one sheet of an xlsx workbook.</summary>
internal sealed class WorkbookRows(Stream stream, Worksheet sheet) : Rows
{
    private const string NoValue = "#UNCALCULATED (open the workbook and save it)";
    private readonly ILookup<int, (Address First, Address Last)> mergedFrom = sheet.Merged.ToLookup(range => range.First.Row);
    private readonly List<(Address First, Address Last, object? Value)> merging = [];
    private IEnumerator<object>? rows;
    private object?[] cells = [];
    private string[] texts = [];

    public override int Count => texts.Length;

    public override ReadOnlySpan<char> this[int column] => column < texts.Length ? texts[column].AsSpan().Trim() : [];

    /// <summary>The libraries have no exception of their own for a malformed file.</summary>
    public static T Guarded<T>(int row, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception problem) when (problem is not InputException)
        {
            throw new InputException($"this is not an xlsx workbook that can be read: {problem.Message}", row);
        }
    }

    public override bool IsNumber(int column) => column < cells.Length && cells[column] is double;

    public override bool MoveNext()
    {
        if (!Guarded(Number + 1, () => (rows ??= Query()).MoveNext()))
            return false;
        Number++;
        cells =
        [
            .. ((IDictionary<string, object?>)rows!.Current).Values.Select(
                (cell, i) => sheet.Uncalculated.Contains(new(Number, i + 1)) ? NoValue : cell
            ),
        ];
        FillMerged();
        texts = Array.ConvertAll(cells, cell => cell switch
            {
                // A spreadsheet shows 15 figures; the 17 in the file would turn 0.3 into 0.30000000000000004.
                double number => number.ToString("G15", CultureInfo.InvariantCulture),
                DateTime date => date.ToString("'date 'yyyy-MM-dd", CultureInfo.InvariantCulture),
                _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
            });
        return true;
    }

    public override void Dispose()
    {
        rows?.Dispose();
        stream.Dispose();
    }

    private IEnumerator<object> Query() =>
        stream
            .Query(useHeaderRow: false, sheet.Name, ExcelType.XLSX, configuration: new OpenXmlConfiguration { EnableSharedStringCache = false })
            .GetEnumerator();

    /// <summary>A merged value holds in each of its rows. Only a number holds in each of its columns, since text across columns is a title.</summary>
    private void FillMerged()
    {
        merging.RemoveAll(range => range.Last.Row < Number);
        merging.AddRange(mergedFrom[Number].Select(range => (range.First, range.Last, cells.ElementAtOrDefault(range.First.Column - 1))));
        foreach (var (first, last, value) in merging)
        {
            for (var column = Math.Max(1, first.Column); column <= Math.Min(cells.Length, value is double ? last.Column : first.Column); column++)
                cells[column - 1] = value;
        }
    }
}
