using DesignCheck.Engine.Input;
using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Library;

/// <summary>Reads a library's settings, and the files that they name.</summary>
internal sealed class SettingsFiles(LibraryFolder folder)
{
    private readonly List<Document> documents = [];
    private readonly List<InputFile> files = [];
    private readonly List<Fault> problems = [];

    public Snapshot Read()
    {
        var document = folder.HasSettings ? ReadSettings() : null;
        var settings = new Settings(document);
        foreach (var catalog in settings.Catalogs)
        {
            if (TryAdd(catalog) is { } why)
                problems.Add(new(Settings.FileName, catalog.Node.Line, catalog.Node.Column, $"{catalog.Name}: {why}."));
        }
        // No verdict rests on a logo or a font; the reports say that they go without it.
        TryAdd(settings.Logo);
        TryAdd(settings.Font);
        return new(document, [.. documents.Distinct()], files, problems, []);
    }

    private Document? ReadSettings()
    {
        try
        {
            var all = YamlFiles.Documents(Path.Join(folder.Root, Settings.FileName), Settings.FileName);
            if (all is [_, var second, ..])
                problems.Add(
                    new(
                        Settings.FileName,
                        second.FirstLine,
                        1,
                        "the settings must be one document; put catalogues, packs and waivers in other files."
                    )
                );
            return all.FirstOrDefault();
        }
        catch (InputException problem)
        {
            problems.Add(new(Settings.FileName, 1, 1, problem.Message));
            return null;
        }
    }

    /// <returns>Why the file that a field names cannot be read, or null.</returns>
    private string? TryAdd(Field field)
    {
        if (field.Text is not { } typed)
            return null;
        try
        {
            var fullPath = Paths.AsOnDisk(Path.GetFullPath(typed.Replace('\\', '/').Replace('\0', ' '), folder.Root));
            if (LibraryFolder.IsYaml(fullPath))
                documents.AddRange(YamlFiles.Documents(fullPath, Paths.Relative(folder.Root, fullPath)));
            else
                files.Add(InputFile.OnDisk(fullPath, typed));
            return null;
        }
        catch (InputException problem)
        {
            return problem.Message;
        }
    }
}
