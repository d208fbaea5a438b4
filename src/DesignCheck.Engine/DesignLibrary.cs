using DesignCheck.Engine.Library;
using DesignCheck.Engine.Pipeline;

namespace DesignCheck.Engine;

/// <summary>A library of components, read from files. Checking it stores nothing and writes no file.</summary>
public sealed class DesignLibrary
{
    private readonly LibraryFolder folder;
    private readonly LoadedLibrary loaded;

    private DesignLibrary(LibraryFolder folder)
    {
        this.folder = folder;
        loaded = LibraryReader.Read(folder, [], new ParallelOptions());
    }

    /// <summary>The folder that results name their files from.</summary>
    public string Root => folder.Root;

    /// <summary>Reads a library's folder, or a folder or file within one.</summary>
    /// <exception cref="DesignCheckException">The path does not exist.</exception>
    public static DesignLibrary Load(string path) => new(new LibraryFolder([path]));

    /// <summary>Checks every component, with the waivers that are in force today.</summary>
    /// <returns>The results, sorted by id.</returns>
    public IReadOnlyList<ComponentResult> Check() =>
        Check(DateOnly.FromDateTime(DateTime.UtcNow), CancellationToken.None);

    /// <summary>Checks every component, with the waivers that are in force on a day.</summary>
    /// <returns>The results, sorted by id.</returns>
    public IReadOnlyList<ComponentResult> Check(DateOnly today, CancellationToken cancellation)
    {
        folder.ForgetDataFiles();
        var store = new MemoryStore(_ => true);
        var parallel = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        try
        {
            return new Runner(loaded, store, parallel).Run(today).Entries.ConvertAll(entry => store.Load(entry.Handle));
        }
        catch (AggregateException many) when (many.GetBaseException() is DesignCheckException known)
        {
            throw known;
        }
    }
}
