namespace DesignCheck.Mechanics.Numerics;

/// <summary>
/// Numbers unknowns by breadth-first search from a far end, which keeps the envelope narrow (Cuthill and McKee, Reducing the
/// bandwidth of sparse symmetric matrices, 1969).
/// </summary>
internal sealed class Ordering
{
    private readonly IReadOnlyList<SparseRow> rows;
    private readonly List<int>[] rowsOfColumn;

    /// <summary>By column, the last search that reached it; 0 if none has.</summary>
    private readonly int[] reachedBy;
    private int search;

    private Ordering(IReadOnlyList<SparseRow> rows, int columns)
    {
        this.rows = rows;
        reachedBy = new int[columns];
        rowsOfColumn = new List<int>[columns];
        for (var column = 0; column < columns; column++)
            rowsOfColumn[column] = [];
        for (var row = 0; row < rows.Count; row++)
        {
            foreach (var column in rows[row].Columns)
                rowsOfColumn[column].Add(row);
        }
    }

    /// <summary>The new number of each column.</summary>
    public static int[] Narrow(IReadOnlyList<SparseRow> rows, int columns)
    {
        var order = new Ordering(rows, columns).AllGroups();
        var number = new int[columns];
        for (var i = 0; i < order.Count; i++)
            number[order[i]] = i;
        return number;
    }

    /// <summary>Each group of connected columns in turn. A first search finds its far end, and a second starts from there.</summary>
    private List<int> AllGroups()
    {
        var order = new List<int>(reachedBy.Length);
        for (var start = 0; start < reachedBy.Length; start++)
        {
            if (reachedBy[start] != 0)
                continue;
            var farEnd = BreadthFirst(start)[^1];
            order.AddRange(BreadthFirst(farEnd));
        }
        return order;
    }

    private List<int> BreadthFirst(int start)
    {
        search++;
        var order = new List<int>();
        Reach(start, order);
        for (var i = 0; i < order.Count; i++)
        {
            foreach (var row in rowsOfColumn[order[i]])
            {
                foreach (var column in rows[row].Columns)
                    Reach(column, order);
            }
        }
        return order;
    }

    private void Reach(int column, List<int> order)
    {
        if (reachedBy[column] != search)
            order.Add(column);
        reachedBy[column] = search;
    }
}
