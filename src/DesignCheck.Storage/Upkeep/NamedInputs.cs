using DesignCheck.Engine.Input;
using DesignCheck.Engine.Results;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Storage.Upkeep;

/// <param name="Hash">In hexadecimal.</param>
internal sealed record NamedInput(string Path, string Hash);

/// <summary>The inputs that runs and results refer to by hash, from within their JSON: definitions, and data files.</summary>
internal static class NamedInputs
{
    /// <param name="bases">The ids of results' lists of dependencies.</param>
    public static List<NamedInput> Of(Database database, IEnumerable<Run> runs, IEnumerable<long> bases)
    {
        var definitions = runs.Select(database.Inputs.Manifest)
            .SelectMany(InputsOf)
            .Select(input => new NamedInput(input.Path, input.Hash));
        var data = bases
            .SelectMany(database.Results.Basis)
            .Where(each => each.Cause == Cause.Data)
            .Select(each => new NamedInput(each.Name, each.Fingerprint));
        return [.. definitions.Union(data)];
    }

    /// <returns>0 if it is missing.</returns>
    public static long BlobOf(Database database, NamedInput input) =>
        database.Connection.Scalar("SELECT id FROM blobs WHERE hash = ?1", Hash.Parse(input.Hash));

    private static IEnumerable<StoredInput> InputsOf(StoredSnapshot snapshot) =>
        snapshot.Documents.Concat(snapshot.Files).Concat(snapshot.Settings is null ? [] : [snapshot.Settings]);
}
