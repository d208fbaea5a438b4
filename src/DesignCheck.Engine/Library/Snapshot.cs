using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Library;

/// <summary>Everything of a library but its components. A run stores it, so that it can be recomputed and reported with the files gone.</summary>
/// <param name="Documents">The catalogues, packs and waivers.</param>
/// <param name="Files">What the settings name besides YAML, under the names that they give.</param>
/// <param name="Problems">Why a file that the settings name could not be read.</param>
/// <param name="Rules">The packs that replace every component's own, if any.</param>
internal sealed record Snapshot(
    Document? Settings,
    IReadOnlyList<Document> Documents,
    IReadOnlyList<InputFile> Files,
    IReadOnlyList<Fault> Problems,
    IReadOnlyList<string> Rules
)
{
    public static readonly Snapshot Empty = new(null, [], [], [], []);

    public InputFile? File(string? name) => Files.FirstOrDefault(file => file.Path == name);
}
