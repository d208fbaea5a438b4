using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Rules;

namespace DesignCheck.Engine.Pipeline;

/// <summary>Loads what nearly every check needs on a spare core, while the library and the database are opened.</summary>
internal static class Preloader
{
    /// <summary>Nothing waits for it. Whoever needs one of these first loads it, and meets any fault.</summary>
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            _ = Task.Factory.StartNew(
                Load,
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
    }

    private static void Load()
    {
        _ = PackRegistry.General;
        _ = BuiltInCatalogs.Materials.Value;
        _ = BuiltInCatalogs.Sections.Value;
    }
}
