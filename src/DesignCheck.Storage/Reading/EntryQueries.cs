using System.Text;
using DesignCheck.Engine;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Sqlite;

namespace DesignCheck.Storage.Reading;

internal enum Order
{
    Id,

    /// <summary>By status, then by utilization.</summary>
    Worst,
    Utilization,
    Kind,
    Title,
}

/// <summary>Which of a run's components to list. Within a list any value matches; all the filters must.</summary>
internal sealed record Selection
{
    public IReadOnlyList<Status> Statuses { get; init; } = [];

    public IReadOnlyList<string> Kinds { get; init; } = [];

    public IReadOnlyList<string> Tags { get; init; } = [];

    public IReadOnlyList<string> Materials { get; init; } = [];

    /// <summary>Ids or groups of checks. With it, the least utilization is that check's.</summary>
    public IReadOnlyList<string> Checks { get; init; } = [];

    /// <summary>Patterns with * and ?.</summary>
    public IReadOnlyList<string> Ids { get; init; } = [];

    /// <summary>Text in the id, title, tags, file, drawing, revision or notes.</summary>
    public string? Search { get; init; }

    public double? MinUtilization { get; init; }

    public bool OnlyWithDiagnostics { get; init; }

    public Order Order { get; init; }

    public bool Reversed { get; init; }

    public long Limit { get; init; } = -1;

    public long Offset { get; init; }
}

/// <summary>Lists components in brief. Users' text only ever goes in as bound values.</summary>
internal static class EntryQueries
{
    private const string Columns =
        "e.id, e.run_id, e.result_id, c.name, e.status, r.file, r.kind, r.title, r.utilization, r.governing, r.first_run";
    private const string Joined =
        "entries e CROSS JOIN results r ON r.id = e.result_id CROSS JOIN components c ON c.id = e.component_id";

    private static readonly string[] Searched = ["c.name", "r.title", "r.file", "r.tags", "r.notes"];

    public static IEnumerable<EntrySummary> Select(this Database database, Run run, Selection selection)
    {
        var (from, values) = From(run, selection);
        // Entries are found on narrow rows first, which keeps sorting a large run quick.
        using var ids = database.Connection.Query(
            $"SELECT e.id {from} ORDER BY {OrderOf(selection)} LIMIT ? OFFSET ?",
            [.. values, selection.Limit, selection.Offset]
        );
        while (ids.Next())
            yield return database.RowOf(ids.Long(0));
    }

    /// <summary>A page, and how many there are in all. A filter's rows are gone through once for both.</summary>
    public static (List<EntrySummary> Rows, long Total) Page(this Database database, Run run, Selection selection)
    {
        var (from, values) = From(run, selection);
        if (values.Count == 1)
            return ([.. database.Select(run, selection)], run.Total);
        var ids = database.Connection.List(
            $"SELECT e.id {from} ORDER BY {OrderOf(selection)}",
            row => row.Long(0),
            [.. values]
        );
        return (
            [
                .. ids.Skip((int)Math.Min(int.MaxValue, selection.Offset))
                    .Take((int)selection.Limit)
                    .Select(database.RowOf),
            ],
            ids.Count
        );
    }

    public static EntrySummary RowOf(this Database database, long entry) =>
        database.Connection.List($"SELECT {Columns} FROM {Joined} WHERE e.id = ?1", Read, entry)[0];

    /// <summary>A component's entries in a run: one, or several if its id is used more than once.</summary>
    public static List<EntrySummary> Find(this Database database, Run run, string id) =>
        database.Connection.List(
            $"SELECT {Columns} FROM {Joined} WHERE e.run_id = ?1 AND e.component_id = (SELECT id FROM components WHERE name = ?2 AND library_id = ?3)",
            Read,
            run.Id,
            id,
            run.LibraryId
        );

    /// <summary>How many components lie in each tenth of utilization. The eleventh holds those up to 1.1, and so on; the last holds all above.</summary>
    public static long[] Histogram(this Database database, Run run, int classes)
    {
        var counts = new long[classes];
        database.Connection.List(
            "SELECT CAST(min(max(utilization * 10 - 1.1e-8, 0), ?2) AS INTEGER), count(*) FROM entries e CROSS JOIN results r ON r.id = e.result_id WHERE run_id = ?1 AND utilization IS NOT NULL GROUP BY 1",
            row => counts[row.Int(0)] = row.Long(1),
            run.Id,
            classes - 1
        );
        return counts;
    }

    private static EntrySummary Read(Statement row) =>
        new(
            row.Long(0),
            row.Long(1),
            row.Long(2),
            row.Text(3)!,
            (Status)row.Int(4),
            row.Text(5)!,
            row.Text(6),
            row.Text(7),
            row.Real(8),
            row.Text(9),
            row.Long(10)
        );

    /// <summary>LIKE ignores the case of ASCII letters by itself, and is much the quicker for it.</summary>
    private static string SearchCondition(string? text)
    {
        var columns = Searched.Select(column => Ascii.IsValid(text ?? "") ? column : $"fold({column})");
        return $"({string.Join(" OR ", columns.Select(column => $@"{column} LIKE ? ESCAPE '\'"))})";
    }

    private static string OrderOf(Selection selection)
    {
        string Way(bool descending) => descending != selection.Reversed ? "DESC" : "ASC";
        return selection.Order switch
        {
            Order.Worst => $"e.status {Way(true)}, r.utilization {Way(true)}, e.id",
            Order.Utilization => $"r.utilization {Way(true)} NULLS LAST, e.id",
            Order.Kind => $"r.kind {Way(false)}, e.id",
            Order.Title => $"r.title COLLATE NOCASE {Way(false)} NULLS LAST, e.id",
            _ => $"e.id {Way(false)}",
        };
    }

    private static (string Sql, List<Value> Values) From(Run run, Selection selection)
    {
        var where = new StringBuilder();
        var values = new List<Value> { run.Id };
        void Any<T>(IReadOnlyList<T> choices, string condition, Func<T, Value[]> bound)
        {
            if (choices.Count > 0)
                where.Append(" AND (").AppendJoin(" OR ", choices.Select(_ => condition)).Append(')');
            values.AddRange(choices.SelectMany(bound));
        }

        static string Literal(string text) =>
            text.Replace(@"\", @"\\", StringComparison.Ordinal)
                .Replace("%", @"\%", StringComparison.Ordinal)
                .Replace("_", @"\_", StringComparison.Ordinal);
        Any(selection.Statuses, "e.status = ?", status => [(int)status]);
        Any(selection.Kinds, "r.kind = lower(?)", kind => [kind]);
        Any(
            selection.Tags,
            "(r.tags IS NOT NULL AND EXISTS (SELECT 1 FROM json_each(r.tags) WHERE fold(value) = fold(?)))",
            tag => [tag]
        );
        Any(
            selection.Materials,
            "EXISTS (SELECT 1 FROM json_each(r.materials) WHERE fold(replace(value, ' ', '')) = fold(replace(?, ' ', '')))",
            material => [material]
        );
        Any(selection.Ids, "c.name GLOB ?", pattern => [pattern.Replace("[", "[[]", StringComparison.Ordinal)]);
        Any(
            selection.Checks,
            @"EXISTS (SELECT 1 FROM checks k WHERE k.result_id = e.result_id AND (k.name = ? COLLATE NOCASE OR k.pack || ':' || k.name = ? OR k.name LIKE ? ESCAPE '\') AND ifnull(k.utilization, -1) >= ?)",
            check => [check, check, Literal(check) + ".%", (double?)(selection.MinUtilization ?? -1)]
        );
        Any(selection.MinUtilization is { } least ? [least] : Array.Empty<double>(), "r.utilization >= ?", least =>
            [(double?)least]
        );
        Any(
            selection.Search is { Length: > 0 } text ? [text] : Array.Empty<string>(),
            SearchCondition(selection.Search),
            text => [.. Enumerable.Repeat<Value>($"%{Literal(CaseFolding.Fold(text))}%", Searched.Length)]
        );
        var conditions = where.Append(selection.OnlyWithDiagnostics ? " AND r.has_diagnostics" : "").ToString();
        return (
            $"FROM entries e {(selection.Order != Order.Id || conditions.Contains("r.", StringComparison.Ordinal) ? "CROSS JOIN results r ON r.id = e.result_id " : "")}"
                + $"{(conditions.Contains("c.name", StringComparison.Ordinal) ? "CROSS JOIN components c ON c.id = e.component_id " : "")}WHERE e.run_id = ?{conditions}",
            values
        );
    }
}
