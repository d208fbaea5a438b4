using DesignCheck.Engine;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Pdf;
using DesignCheck.Storage;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Reports;

/// <summary>Which PDFs a run writes.</summary>
internal enum PdfChoice
{
    All,
    Failing,
    Summary,
    None,
}

/// <summary>Keeps a folder of reports true to a run: whatever is asked for, nothing of ours that is out of date stays in it.</summary>
internal sealed class ReportFolder(string folder, Database database, Run run, ParallelOptions parallel, Action<string> warn)
{
    private readonly Manifest manifest = new(folder);
    private readonly Lazy<Stationery> stationery = new(() => new Stationery(database.Inputs.SnapshotOf(run), warn));

    /// <summary>Told how many sheets are done, out of how many.</summary>
    public Action<int, int>? Progress { get; init; }

    public int Rendered { get; private set; }

    /// <summary>How many could not be rendered.</summary>
    public int Failed { get; private set; }

    /// <summary>Finds out before a run that its reports could not be written.</summary>
    public static void Probe(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            File.Create(Path.Join(folder, $".{Path.GetRandomFileName()}.partial"), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new DesignCheckException($"The reports folder '{folder}' cannot be written to: {problem.Message}");
        }
    }

    /// <param name="wanted">Which of the run's components get a sheet.</param>
    /// <param name="bookOf">The components of a book, if there is to be one.</param>
    public void Update(Func<Row, bool> wanted, bool withSummary, IReadOnlyList<Row>? bookOf = null)
    {
        var sheets = Path.Join(folder, Manifest.Components);
        if (!manifest.Load() || (!manifest.Exists && Directory.Exists(sheets) && Directory.EnumerateFiles(sheets, "*.pdf").Any()))
            warn($"the list of reports in '{folder}' is missing or cannot be read, so old sheets there may be out of date; empty the folder");
        var rows = LibraryState.AsOf(database, run).Select(standing => database.RowOf(standing.EntryId)).DistinctBy(row => row.Id).ToList();
        var names = FileNames.For(rows.Select(row => row.Id));
        var current = rows.ToDictionary(row => Manifest.Components + names[row.Id], row => (Row: row, Stamp: StampOf(row)));
        var state = Digest(string.Concat(current.Values.Select(each => each.Stamp)));
        foreach (var (path, written) in manifest.Files.ToList())
        {
            var isOthers = written.Library != run.Library && !names.ContainsKey(written.Id) && StandsApart(written.Library);
            if (
                path is Manifest.Summary or Manifest.Book
                    ? written.Stamp != state && !isOthers
                    : !isOthers && current.GetValueOrDefault(path).Stamp != written.Stamp
            )
                Remove(path, written);
        }
        // A sheet that someone has added to, as by signing it, is still the same sheet.
        var due = current
            .Where(each =>
                each.Value.Row.RunId == run.Id
                && wanted(each.Value.Row)
                && !(
                    manifest.Files.TryGetValue(each.Key, out var written)
                    && written.Stamp == each.Value.Stamp
                    && new FileInfo(Path.Join(folder, each.Key)) is { Exists: true } file
                    && file.Length >= written.Length
                )
            )
            .ToList();
        List<(string Path, Func<byte[]> Render)> wholes =
        [
            .. withSummary
                ? [(Manifest.Summary, () => Documents.Single(Summary.Of(database, run), run.Started, stationery.Value))]
                : Array.Empty<(string, Func<byte[]>)>(),
            .. bookOf is null
                ? Array.Empty<(string, Func<byte[]>)>()
                : [(Manifest.Book, () => Documents.Book(database, run, bookOf, stationery.Value, parallel))],
        ];
        // They are listed before they are written, so that one left by a run that was killed is still known to be ours.
        foreach (var (path, id) in due.Select(each => (each.Key, each.Value.Row.Id)).Concat(wholes.Select(each => (each.Path, ""))))
        {
            if (!manifest.Files.ContainsKey(path) && new FileInfo(Path.Join(folder, path)) is { Exists: true } theirs)
                SetAside(theirs, $"{path} was not written by DesignCheck");
            manifest.Files[path] = new(run.Library, id, "", -1);
        }
        Directory.CreateDirectory(due.Count > 0 ? sheets : folder);
        manifest.Save();
        try
        {
            wholes.ForEach(whole => Write(whole.Path, "", state, whole.Render));
            foreach (var chunk in due.Chunk(64))
            {
                var records = Array.ConvertAll(chunk, each => database.Inputs.RecordOf(each.Value.Row));
                Parallel.For(0, chunk.Length, parallel, i =>
                    Write(chunk[i].Key, records[i].Result.Id, chunk[i].Value.Stamp, () => Documents.Sheet(records[i], run, stationery.Value))
                );
                Progress?.Invoke(Rendered + Failed, due.Count + wholes.Count);
            }
        }
        finally
        {
            manifest.Save();
        }
    }

    public void Update(PdfChoice choice)
    {
        if (choice != PdfChoice.None || manifest.Exists)
            Update(row => choice == PdfChoice.All || (choice == PdfChoice.Failing && !row.Status.IsAccepted()), choice != PdfChoice.None);
    }

    private static string Digest(string text) => Hash.Of(text).ToString()[..24];

    private string StampOf(Row row) =>
        Digest(
            string.Join(
                '\0',
                [
                    stationery.Value.Stamp,
                    run.IsWhatIf,
                    row.FirstRun,
                    database.Inputs.StampOf(row),
                    .. row.Status == Status.Pass ? [] : database.Results.Waived(row.EntryId).Select(each => each.Waiver with { File = "", Line = 0 }),
                ]
            )
        );

    /// <summary>Whether another library is still there, and is no mere folder of this one.</summary>
    private bool StandsApart(string library) =>
        !Path.IsPathRooted(library)
        || (
            Directory.Exists(library)
            && !(Path.IsPathRooted(run.Library) && Paths.IsInside(run.Library, library) && !File.Exists(Path.Join(library, Settings.FileName)))
        );

    private void Remove(string path, Written written)
    {
        var file = new FileInfo(Path.Join(folder, path));
        if (written.Library != run.Library && written.Id.Length > 0 && StandsApart(written.Library))
            warn($"{path} was of the library {written.Library}, which has the same id; give each library its own --reports folder");
        if (file.Exists && written.Length >= 0 && file.Length != written.Length)
            SetAside(file, $"{path} is out of date, and was changed after it was written");
        else if (file.Exists)
            file.Delete();
        manifest.Files.Remove(path);
    }

    /// <summary>What is not our work alone is kept, under a name that says what it is.</summary>
    private void SetAside(FileInfo file, string why)
    {
        var name = $"{file.FullName}.superseded-by-run-{Formulas.Printing.Figures.Count(run.Id)}";
        var aside = Enumerable
            .Range(1, int.MaxValue)
            .Select(n => n == 1 ? name : $"{name}-{Formulas.Printing.Figures.Count(n)}")
            .First(free => !Path.Exists(free));
        file.MoveTo(aside);
        warn($"{why}, so it is kept as {Path.GetFileName(aside)}");
    }

    private void Write(string path, string id, string stamp, Func<byte[]> render)
    {
        byte[]? bytes = null;
        try
        {
            bytes = render();
        }
        catch (Exception problem) when (problem is not (OperationCanceledException or DesignCheckException))
        {
            warn(
                $"{path} could not be rendered, which is a fault in DesignCheck ({problem.GetType().Name}: {problem.Message}); the result is stored, and 'explain' shows it"
            );
        }
        if (bytes is not null)
            Manifest.WriteAtomically(Path.Join(folder, path), bytes);
        lock (manifest)
        {
            (Rendered, Failed) = bytes is null ? (Rendered, Failed + 1) : (Rendered + 1, Failed);
            manifest.Files[path] = bytes is null ? manifest.Files[path] : new(run.Library, id, stamp, bytes.Length);
        }
    }
}
