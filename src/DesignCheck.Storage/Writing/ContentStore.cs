using System.Text;
using DesignCheck.Engine;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using DesignCheck.Storage.Sqlite;
using Microsoft.Data.Sqlite;

namespace DesignCheck.Storage.Writing;

/// <summary>Stores inputs and shared JSON by their hashes, each once.</summary>
internal sealed class ContentStore(Connection connection)
{
    private const string FindBlob = "SELECT id FROM blobs WHERE hash = ?1";
    private const string AddBlob = "INSERT INTO blobs (hash, content) VALUES (?1, ?2)";

    // A larger file is streamed into its row.
    private const int MostHeld = 1 << 16;

    public long Keep(Shared shared)
    {
        if (shared.Id == 0)
            shared.Id = FindOrAdd(
                "SELECT id FROM shared WHERE hash = ?1",
                "INSERT INTO shared (hash, json) VALUES (?1, ?2)",
                shared.Hash,
                new Utf8(shared.Json)
            );
        return shared.Id;
    }

    public long Keep(BodyBlock block)
    {
        if (block.Id != 0)
            return block.Id;
        connection.Run(
            "INSERT INTO blocks (unpacked_length, content) VALUES (?1, ?2)",
            block.UnpackedLength,
            block.Content
        );
        block.Id = connection.LastId;
        return block.Id;
    }

    public long Keep(Hash hash, byte[] content) => FindOrAdd(FindBlob, AddBlob, hash, content);

    /// <exception cref="DesignCheckException">The file is no longer what was checked.</exception>
    public void Keep(InputFile file)
    {
        if (connection.Scalar(FindBlob, file.Hash) != 0)
            return;
        if (file.Length is > 0 and <= MostHeld)
            connection.Run(AddBlob, file.Hash, file.ReadAll());
        else
            Stream(file);
    }

    public long Keep(Snapshot snapshot)
    {
        StoredInput Text(Document document)
        {
            var bytes = Encoding.UTF8.GetBytes(document.Text);
            Keep(Hash.Of(bytes), bytes);
            return new(document.File, document.FirstLine, Hash.Of(bytes).ToString());
        }

        foreach (var file in snapshot.Files)
            Keep(file);
        var stored = new StoredSnapshot(
            snapshot.Settings is null ? null : Text(snapshot.Settings),
            [.. snapshot.Documents.Select(Text)],
            [.. snapshot.Files.Select(file => new StoredInput(file.Path, 1, file.Hash.ToString()))],
            snapshot.Problems,
            snapshot.Rules
        );
        return Keep(new Shared(Codec.Write(stored, StoredJson.Default.StoredSnapshot)));
    }

    /// <summary>Both statements take the key first; the second takes the content too.</summary>
    public long FindOrAdd(string find, string add, Value key, Value content)
    {
        if (connection.Scalar(find, key) is not 0 and var id)
            return id;
        connection.Run(add, key, content);
        return connection.LastId;
    }

    private void Stream(InputFile file)
    {
        connection.Run("INSERT INTO blobs (hash, content) VALUES (?1, zeroblob(?2))", file.Hash, file.Length);
        try
        {
            using var source = file.Open();
            using var target = new SqliteBlob(connection.Inner, "blobs", "content", connection.LastId);
            source.CopyTo(target);
        }
        catch (SqliteException problem)
        {
            throw connection.Trouble(problem.SqliteErrorCode, problem.Message);
        }
    }
}
