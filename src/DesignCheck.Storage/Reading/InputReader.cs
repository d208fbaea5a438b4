using System.Text;
using DesignCheck.Engine;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Results;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Sqlite;
using Microsoft.Data.Sqlite;

namespace DesignCheck.Storage.Reading;

/// <summary>Reads a run's inputs back, so that it can be recomputed and reported with the files gone.</summary>
internal sealed class InputReader(Connection connection)
{
    private readonly ResultReader results = new(connection);
    private readonly Dictionary<long, Definitions> definitions = [];
    private (long Id, Document? Document, Node? Parsed) family;

    public StoredSnapshot Manifest(Run run) => results.Shared(run.SnapshotId, StoredJson.Default.StoredSnapshot);

    public Document? SettingsOf(Run run) => Manifest(run).Settings is { } settings ? Text(settings) : null;

    public Snapshot SnapshotOf(Run run)
    {
        var stored = Manifest(run);
        return new(
            SettingsOf(run),
            Array.ConvertAll(stored.Documents, Text),
            Array.ConvertAll(stored.Files, file => FileOf(file.Path, file.Hash)),
            stored.Problems,
            stored.Rules
        );
    }

    public Definitions DefinitionsOf(Run run) =>
        definitions.TryGetValue(run.SnapshotId, out var known)
            ? known
            : definitions[run.SnapshotId] = new Definitions(SnapshotOf(run), NotStored);

    /// <summary>For a stored library, whose components each bring their own data files.</summary>
    public static InputFile NotStored(string path) =>
        throw new InputException($"the file '{path}' was not stored with this run");

    public StoredResult RecordOf(EntrySummary row)
    {
        var (started, version) = connection.List(
            "SELECT first_started, version FROM details WHERE result_id = ?1",
            each => (each.Text(0)!, each.Text(1)!),
            row.ResultId
        )[0];
        return new(results.Load(row, Depth.Everything), SourceOf(row.ResultId), row.FirstRun, started, version);
    }

    /// <summary>Tells a result from any other, in this database or another.</summary>
    public string StampOf(EntrySummary row) =>
        connection.List(
            "SELECT hex(key) || hex(digest) || first_started FROM results JOIN details ON result_id = id WHERE id = ?1",
            each => each.Text(0)!,
            row.ResultId
        )[0];

    public Hash KeyOf(long result) =>
        connection.List(
            "SELECT key FROM results WHERE id = ?1",
            each => each.Bytes(0).Length == 32 ? Hash.From(each.Bytes(0)) : default,
            result
        )[0];

    public SpecSource SourceOf(long result)
    {
        using var row = connection.Query(
            "SELECT file, line, table_row, supplement, basis_id, spec_id, content FROM results JOIN details ON result_id = results.id LEFT JOIN blobs ON blobs.id = spec_id WHERE results.id = ?1",
            result
        );
        if (!row.Next() || row.IsNull(6))
            throw new DesignCheckException(
                $"The database '{connection.Path}' lacks a stored spec. Run 'designcheck db check'."
            );
        var supplement = SpecSource.ReadSupplement(row.Text(3));
        var document = new Document(
            row.Text(0)!,
            supplement?.Cells is not null && family.Id == row.Long(5) ? family.Document!.Text : row.Text(6)!,
            row.Int(1)
        );
        if (supplement?.Cells is not null && family.Document != document)
            family = (row.Long(5), document, YamlReader.Read(document, new Log()));
        var data = results
            .Basis(row.Long(4))
            .Where(each => each.Cause == Cause.Data)
            .Select(each => FileOf(each.Name, each.Fingerprint))
            .ToList();
        return new(supplement?.Cells is null ? document : family.Document!, supplement)
        {
            Row = row.Int(2),
            Parsed = supplement?.Cells is null ? null : family.Parsed,
            Files = path => data.Find(file => file.Path == path) ?? NotStored(path),
        };
    }

    /// <summary>Its streams may be opened on any thread. A large one has a connection of its own.</summary>
    public InputFile FileOf(string path, string hash)
    {
        const int Small = 1 << 20;
        using var row = connection.Query(
            "SELECT id, length(content), iif(length(content) <= ?2, content, NULL) FROM blobs WHERE hash = ?1",
            Hash.Parse(hash),
            Small
        );
        if (!row.Next())
            throw new DesignCheckException(
                $"The database '{connection.Path}' lacks the stored file '{path}'. Run 'designcheck db check'."
            );
        var bytes = row.Long(1) <= Small ? row.Bytes(2).ToArray() : null;
        return new(
            path,
            row.Long(1),
            () => bytes is null ? OpenLarge(hash) : new MemoryStream(bytes, writable: false),
            Hash.Parse(hash)
        );
    }

    private BlobStream OpenLarge(string hash)
    {
        var own = DatabaseFile.Open(connection.Path, Access.ReadOnly);
        if (own?.Scalar("SELECT id FROM blobs WHERE hash = ?1", Hash.Parse(hash)) is > 0 and var id)
            return new BlobStream(own, id);
        own?.Dispose();
        throw new DesignCheckException($"The run was pruned from '{connection.Path}' while it was being read.");
    }

    private Document Text(StoredInput input) =>
        new(input.Path, Encoding.UTF8.GetString(FileOf(input.Path, input.Hash).ReadAll()), input.Line);

    private sealed class BlobStream(Connection owner, long id)
        : SqliteBlob(owner.Inner, "blobs", "content", id, readOnly: true)
    {
        protected override void Dispose(bool disposing)
        {
            base.Dispose(disposing);
            owner.Dispose();
        }
    }
}
