using System.Text.Json;
using System.Text.Json.Serialization;

namespace DesignCheck.Reports;

/// <summary>A report that we wrote.</summary>
/// <param name="Stamp">A digest of all that it shows; empty while it is being written.</param>
internal sealed record Written(string Library, string Id, string Stamp, long Length);

/// <summary>The list of the files that we wrote into a reports folder, which are the only ones that may be deleted from it.</summary>
internal sealed class Manifest(string folder)
{
    public const string Summary = "summary.pdf",
        Book = "book.pdf",
        Components = "components/";
    private readonly string path = Path.Join(folder, ".designcheck-reports.json");

    public bool Exists => File.Exists(path);

    /// <summary>By path within the folder.</summary>
    public Dictionary<string, Written> Files { get; private set; } = [];

    /// <summary>The file appears whole or not at all.</summary>
    public static void WriteAtomically(string path, byte[] content)
    {
        var partial = Path.Join(Path.GetDirectoryName(path), $".{Path.GetRandomFileName()}.partial");
        try
        {
            File.WriteAllBytes(partial, content);
            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <summary>False if it is there and cannot be read.</summary>
    public bool Load()
    {
        try
        {
            var files = Exists ? JsonSerializer.Deserialize(File.ReadAllBytes(path), ManifestJson.Default.DictionaryStringWritten) : null;
            Files = (files ?? [])
                .Where(file =>
                    file.Value is { Library: not null, Id: not null }
                    && (
                        file.Key is Summary or Book
                        || (file.Key.StartsWith(Components, StringComparison.Ordinal) && FileNames.IsOurs(file.Key[Components.Length..]))
                    )
                )
                .ToDictionary();
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    public void Save() =>
        WriteAtomically(
            path,
            JsonSerializer.SerializeToUtf8Bytes(
                Files.OrderBy(file => file.Key, StringComparer.Ordinal).ToDictionary(),
                ManifestJson.Default.DictionaryStringWritten
            )
        );
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(Dictionary<string, Written>))]
internal sealed partial class ManifestJson : JsonSerializerContext;
