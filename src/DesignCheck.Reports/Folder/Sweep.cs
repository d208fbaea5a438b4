using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Reports.Pdf;
using DesignCheck.Storage.Model;

namespace DesignCheck.Reports.Folder;

/// <summary>Takes out of a reports folder every report that a run makes untrue, whether or not the folder's list knows of it.</summary>
/// <param name="render">Prints a sheet, to tell whether a file that is not listed is that sheet.</param>
internal sealed class Sweep(
    Run run,
    CurrentSheets current,
    Manifest manifest,
    ReportFiles files,
    Func<CurrentSheet, byte[]?> render,
    Action<string> warn
)
{
    /// <summary>How many reports are out of date and could not be removed. Each is named in a warning.</summary>
    public int Stuck { get; private set; }

    public void Run()
    {
        var hadList = manifest.Load();
        files.RemovePartials();
        var strangers = 0;
        foreach (var path in files.Present().Where(path => !manifest.Files.ContainsKey(path)))
        {
            if (Recognise(path) is { } report)
                manifest.Files[path] = report;
            else if (path.StartsWith(Manifest.Components, StringComparison.Ordinal))
                strangers++;
        }
        if (!hadList && strangers > 0)
            warn(
                $"the list of reports was missing, and {strangers} PDFs in {files.At(Manifest.Components).FullName} are not known to be DesignCheck's; they were left as they are"
            );
        foreach (var (path, report) in manifest.Files.ToList())
        {
            if (!IsOfAnotherLibrary(report) && current.StampAt(path) != report.Stamp)
                Remove(path, report);
        }
    }

    /// <summary>A file is ours if it says so and bears its own name. A copy under another name is the user's.</summary>
    private ListedReport? Recognise(string path)
    {
        if (ReportFiles.TryRead(files.At(path)) is not { } content || PdfOrigin.SubjectOf(content) is not { } subject)
            return null;
        var isSheet = path.StartsWith(Manifest.Components, StringComparison.Ordinal);
        if (isSheet && !FileNames.IsOf(path[Manifest.Components.Length..], subject))
            return null;
        // A signature is added after the end of a file.
        if (
            current.ByPath.GetValueOrDefault(path) is { } sheet
            && render(sheet) is { } expected
            && content.AsSpan().StartsWith(expected)
        )
            return new(run.Library, sheet.Row.Id, sheet.Stamp, expected.Length);
        return new(run.Library, isSheet ? subject : "", Stamp: "");
    }

    private bool IsOfAnotherLibrary(ListedReport report) =>
        report.Library != run.Library && !current.HasId(report.Id) && StandsApart(report.Library);

    /// <summary>Whether another library is still there, and is no mere folder of this one.</summary>
    private bool StandsApart(string library)
    {
        if (!Path.IsPathRooted(library))
            return true;
        var isInside = Path.IsPathRooted(run.Library) && Paths.IsInside(run.Library, library);
        return Directory.Exists(library) && (!isInside || File.Exists(Path.Join(library, Settings.FileName)));
    }

    private void Remove(string path, ListedReport report)
    {
        if (report.Library != run.Library && report.Id.Length > 0 && StandsApart(report.Library))
            warn(
                $"{path} was of the library {report.Library}, which has the same id; give each library its own --reports folder"
            );
        try
        {
            files.Retire(path);
            manifest.Files.Remove(path);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            Stuck++;
            warn($"{path} is out of date and could not be removed, so do not rely on it: {problem.Message}");
        }
    }
}
