using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Pipeline;

namespace DesignCheck.Tests.Input;

public class DataFileTests
{
    private const string Weld = """
        id: w
        kind: fatigue_member
        material: S355
        history: {file: h.csv}
        repeats: 1e6
        fatigue: {sn_curve: {detail_category: 71 MPa}}
        """;

    private const string Severe = "s [MPa]\n-150\n150\n";
    private const string Mild = "s [MPa]\n-001\n001\n";

    [Theory]
    [InlineData(Weld, Severe, Mild)]
    [InlineData(
        "{kind: stress_point, material: S355, stress: {sx: = s}, table: {file: h.csv}}",
        "id,s [MPa]\na,900\n",
        "id,s [MPa]\na,9"
    )]
    public void A_file_that_changes_after_it_was_hashed_ends_the_run(string spec, string before, string after)
    {
        using var box = new Sandbox().Write("w.yaml", spec).Write("h.csv", before);
        var library = LibraryReader.Read(new LibraryFolder([box.Library]), [], new());
        library.Definitions.File("h.csv");
        box.Write("h.csv", after);

        var problem = Assert.ThrowsAny<Exception>(() =>
            new Runner(library, new MemoryStore(_ => true), new()).Run(default)
        );

        Assert.Contains(
            "'h.csv' changed during the run",
            Assert.IsType<DesignCheckException>(problem.GetBaseException()).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void What_a_logger_appends_during_a_run_is_not_read()
    {
        var content = new byte[200_000];
        new Random(1).NextBytes(content);
        using var box = new Sandbox().Write("h.csv", content);
        var file = InputFile.OnDisk(Path.Join(box.Library, "h.csv"), "h.csv");
        File.AppendAllText(Path.Join(box.Library, "h.csv"), "more");

        Assert.Equal(content, file.ReadAll());
        Assert.Equal(System.Security.Cryptography.SHA256.HashData(content), file.Hash.ToArray());
    }

    [Fact]
    public void A_loaded_library_sees_a_new_history_at_its_next_check()
    {
        using var box = new Sandbox().Write("w.yaml", Weld).Write("h.csv", Mild);
        var library = DesignLibrary.Load(box.Library);
        var before = library.Check().Single().Status;
        box.Write("h.csv", Severe);
        Assert.Equal((Status.Pass, Status.Fail), (before, library.Check().Single().Status));
    }

    [Fact]
    public void A_name_in_another_letter_case_finds_its_file_on_every_system()
    {
        using var box = new Sandbox().Write("w.yaml", Weld).Write("H.CSV", Severe);
        Assert.Equal("fail", (string?)box.Check().Component("w")["status"]);
    }

    [Fact]
    public void A_reparse_point_that_leads_nowhere_else_is_an_ordinary_file()
    {
        using var box = new Sandbox().Write("synced.yaml", Weld).Write("folder/other.yaml", Weld);
        File.CreateSymbolicLink(Path.Join(box.Library, "link.yaml"), "synced.yaml");
        Assert.Equal(["link.yaml"], Paths.LinksAmong(box.Library, ["synced.yaml", "folder", "link.yaml"]));
    }
}
