using DesignCheck.Engine;
using DesignCheck.Reports.Pdf;

namespace DesignCheck.Reports.Folder;

/// <summary>Writes and removes the files of a reports folder. Only a report that is byte for byte our own is ever deleted.</summary>
/// <param name="runId">The run that replaces what is set aside.</param>
internal sealed class ReportFiles(string folder, long runId, Action<string> warn)
{
    private const string PartialEnding = ".partial";

    /// <summary>Finds out before a run that its reports could not be written.</summary>
    public static void Probe(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            File.Create(Path.Join(folder, $".{Path.GetRandomFileName()}.probe"), 1, FileOptions.DeleteOnClose)
                .Dispose();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new DesignCheckException($"The reports folder '{folder}' cannot be written to: {problem.Message}");
        }
    }

    /// <summary>The file appears whole or not at all.</summary>
    public static void WriteWhole(string path, byte[] content)
    {
        var partial = Path.Join(Path.GetDirectoryName(path), $".designcheck-{Path.GetRandomFileName()}{PartialEnding}");
        try
        {
            File.WriteAllBytes(partial, content);
            File.Move(partial, path, overwrite: true);
        }
        catch (ArgumentOutOfRangeException problem)
        {
            throw new IOException("The file has reached a size limit.", problem);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    public FileInfo At(string path) => new(Path.Join(folder, path));

    /// <summary>The paths of the PDFs that lie where ours do.</summary>
    public List<string> Present()
    {
        var sheets = new DirectoryInfo(Path.Join(folder, Manifest.Components));
        var names = sheets.Exists
            ? sheets.EnumerateFiles("*.pdf").Select(file => file.Name).Where(FileNames.IsOurs)
            : [];
        string[] wholes = [Manifest.Summary, Manifest.Book];
        return [.. wholes.Where(path => At(path).Exists), .. names.Select(name => Manifest.Components + name)];
    }

    /// <summary>What a run that was killed had begun to write.</summary>
    public void RemovePartials()
    {
        DirectoryInfo[] places = [new(folder), new(Path.Join(folder, Manifest.Components))];
        foreach (
            var file in places
                .Where(place => place.Exists)
                .SelectMany(place => place.GetFiles($".designcheck-*{PartialEnding}"))
        )
        {
            try
            {
                file.Delete();
            }
            catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
            {
                // It is hidden, and no report.
            }
        }
    }

    /// <summary>Takes whatever is at a path out of the way. What is not our work alone is kept, under a name that says what it is.</summary>
    public void Retire(string path)
    {
        var file = At(path);
        if (!file.Exists)
            return;
        var content = file.Length == 0 ? [] : TryRead(file);
        if (content is not null && (content.Length == 0 || Repacker.IsUntouched(content)))
        {
            file.Delete();
            return;
        }
        var name = FormattableString.Invariant($"{file.FullName}.superseded-by-run-{runId}");
        var aside = Enumerable
            .Range(1, int.MaxValue)
            .Select(n => n == 1 ? name : FormattableString.Invariant($"{name}-{n}"))
            .First(free => !Path.Exists(free));
        file.MoveTo(aside);
        var why =
            content is not null && PdfOrigin.SubjectOf(content) is null
                ? "was not written by DesignCheck"
                : "is out of date, and was changed after it was written";
        warn($"{path} {why}, so it is kept as {Path.GetFileName(aside)}");
    }

    /// <returns>Null if it may not be read, or is larger than any report.</returns>
    public static byte[]? TryRead(FileInfo file)
    {
        try
        {
            return file.Length > 0 && file.Length < Array.MaxLength ? File.ReadAllBytes(file.FullName) : null;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
