namespace DesignCheck.Mechanics.Numerics;

/// <summary>Numbers unknowns by breadth-first search from a far end (Cuthill and McKee), which keeps the envelope narrow.</summary>
internal static class Ordering
{
    /// <summary>The new number of each column.</summary>
    public static int[] Narrow(IReadOnlyList<SparseRow> rows, int columns)
    {
        var rowsOf = new List<int>[columns];
        for (var column = 0; column < columns; column++)
            rowsOf[column] = [];
        for (var row = 0; row < rows.Count; row++)
        {
            foreach (var column in rows[row].Columns)
                rowsOf[column].Add(row);
        }
        var seen = new int[columns];
        var number = new int[columns];
        var next = 0;
        var sweep = 0;
        List<int> Sweep(int start)
        {
            List<int> order = [start];
            seen[start] = ++sweep;
            for (var i = 0; i < order.Count; i++)
            {
                foreach (var row in rowsOf[order[i]])
                {
                    foreach (var column in rows[row].Columns)
                    {
                        if (seen[column] != sweep)
                            order.Add(column);
                        seen[column] = sweep;
                    }
                }
            }
            return order;
        }

        for (var start = 0; start < columns; start++)
        {
            if (seen[start] != 0)
                continue;
            foreach (var column in Sweep(Sweep(start)[^1]))
                number[column] = next++;
        }
        return number;
    }
}
