using DesignCheck.Engine.Library;
using DesignCheck.Storage.Model;

namespace DesignCheck.Storage.Writing;

/// <summary>What is known of a run before it starts.</summary>
/// <param name="Library">The name that tells it from others in the database.</param>
internal sealed record NewRun(
    string Library,
    Definitions Definitions,
    Scope? Scope,
    string? Label,
    DateTime Started,
    DateOnly Today,
    string? GitCommit,
    bool IsWhatIf
)
{
    /// <summary>Read ahead, and used if it proves to be of this library's last run.</summary>
    public PreviousResults? Recalled { get; init; }
}
