using System.Globalization;
using System.Text.Json.Serialization.Metadata;
using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Sqlite;

namespace DesignCheck.Storage.Reading;

/// <summary>How much of a result to load.</summary>
internal enum Depth
{
    /// <summary>Its checks and diagnostics.</summary>
    Checks,
    Quantities,

    /// <summary>The working and the sheet too.</summary>
    Everything,
}

/// <summary>Reads stored results back.</summary>
internal sealed class ResultReader(Connection connection)
{
    public const string WaiverColumns =
        "component, check_name, reason, approved_by, expires, max_utilization, file, line, site";
    private const int MostCached = 20_000;
    private readonly Dictionary<(long, Type), object> shared = [];

    public static Waiver WaiverOf(Statement row) =>
        new(
            row.Text(0)!,
            row.Text(1)!,
            row.Text(2)!,
            row.Text(3)!,
            DateOnly.Parse(row.Text(4)!, CultureInfo.InvariantCulture),
            row.Real(5),
            row.Text(6)!,
            row.Int(7)
        )
        {
            Site = row.Text(8),
        };

    public IReadOnlyList<Dependency> Basis(long id) => Shared(id, StoredJson.Default.IReadOnlyListDependency);

    /// <summary>With the waivers that its run applied.</summary>
    public ComponentResult Load(EntrySummary row, Depth depth)
    {
        var result = Load(row.ResultId, depth);
        foreach (var (position, waiver) in row.Status == Status.Pass ? [] : Waived(row.EntryId))
            result.Checks[position].Waiver = waiver;
        return result;
    }

    public List<(int Position, Waiver Waiver)> Waived(long entry) =>
        connection.List(
            $"SELECT {WaiverColumns}, position FROM waived_checks JOIN waivers ON waivers.id = waiver_id WHERE entry_id = ?1",
            row => (row.Int(9), WaiverOf(row)),
            entry
        );

    public ComponentResult Load(long id, Depth depth)
    {
        using var row = connection.Query(
            $"""
            SELECT name, file, kind, title, tags, materials, basis_id, at_best, diagnostics, layout_id, remarks_id, {(
                depth > Depth.Checks ? "quantities" : "NULL"
            )}, {(depth > Depth.Quantities ? "sheet" : "NULL")}, meta, coverage_id, coverage_figures
            FROM results JOIN details ON result_id = results.id JOIN components ON components.id = component_id WHERE results.id = ?1
            """,
            id
        );
        if (!row.Next())
            throw Missing();
        var sheet = row.IsNull(12) ? new Sheet() : Codec.Read(row.Bytes(12), StoredJson.Default.Sheet);
        sheet.Remarks = row.IsNull(12) ? sheet.Remarks : Shared(row.Long(10), StoredJson.Default.Remarks);
        return new ComponentResult(row.Text(0)!, row.Text(1)!)
        {
            Kind = row.Text(2),
            Title = row.Text(3),
            Tags = Codec.Words(row.Bytes(4)),
            Materials = Codec.Words(row.Bytes(5)),
            Basis = Basis(row.Long(6)),
            AtBest = (Status)row.Int(7),
            Diagnostics = row.IsNull(8)
                ? []
                : Array.ConvertAll(Codec.Read(row.Bytes(8), StoredJson.Default.StoredDiagnosticArray), each =>
                    each.ToDiagnostic()
                ),
            Quantities = row.IsNull(11)
                ? []
                : Codec.Quantities(Shared(row.Long(9), StoredJson.Default.StringArrayArray), row.Bytes(11)),
            Meta = row.IsNull(13) ? null : Codec.Read(row.Bytes(13), StoredJson.Default.DictionaryStringString),
            Coverage = row.IsNull(14)
                ? []
                : CoverageCodec.Read(
                    Shared(row.Long(14), StoredJson.Default.StringArrayArray),
                    Codec.Words(row.Bytes(15))
                ),
            Sheet = sheet,
            Checks = Checks(id, depth),
        };
    }

    public T Shared<T>(long id, JsonTypeInfo<T> type)
        where T : notnull
    {
        if (shared.TryGetValue((id, typeof(T)), out var known))
            return (T)known;
        if (shared.Count > MostCached)
            shared.Clear();
        using var row = connection.Query("SELECT json FROM shared WHERE id = ?1", id);
        return (T)(shared[(id, typeof(T))] = row.Next() ? Codec.Read(row.Bytes(0), type) : throw Missing());
    }

    private DesignCheckException Missing() =>
        new($"The database '{connection.Path}' lacks a row that a run refers to. Run 'designcheck db check'.");

    private List<CheckResult> Checks(long id, Depth depth) =>
        connection.List(
            "SELECT rule_id, pack, verdict, demand, capacity, required_factor, utilization, site, place, combination, message, factor_origin, working FROM checks WHERE result_id = ?1 ORDER BY position",
            row => new CheckResult(Shared(row.Long(0), StoredJson.Default.RuleText), row.Text(1)!)
            {
                Verdict = (Status)row.Int(2),
                Demand = row.Real(3),
                Capacity = row.Real(4),
                RequiredFactor = row.Real(5) ?? 1,
                Utilization = row.Real(6),
                Site = row.Text(7),
                Place = row.Text(8),
                Combination = row.Text(9),
                Message = row.Text(10),
                FactorOrigin = row.Text(11)!,
                Working = depth == Depth.Everything ? Codec.Working(row.Bytes(12)) : Working.None,
            },
            id
        );
}
