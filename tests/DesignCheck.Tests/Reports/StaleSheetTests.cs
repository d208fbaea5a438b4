using DesignCheck.Reports.Folder;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Tests.Reports;

/// <summary>No PASS sheet outlives its pass, and no signature is destroyed.</summary>
public class StaleSheetTests
{
    private const string Signature = "% SIGNED\n";
    private const double Failing = 300;

    [Fact]
    public void With_the_list_lost_sheets_are_known_by_their_content()
    {
        using var box = Printed("a", "b", "c", "d", "e");
        File.Delete(Path.Join(box.Reports, ".designcheck-reports.json"));
        File.Copy(box.Sheet("a"), box.Sheet("a-for-the-client"));
        File.AppendAllText(box.Sheet("d"), Signature);
        File.AppendAllText(box.Sheet("e"), Signature);
        box.Write("a.yaml", Sandbox.Point("a", Failing)).Write("d.yaml", Sandbox.Point("d", Failing)).Remove("b.yaml");

        box.Check();

        Assert.Equal(["a-for-the-client.pdf", "c.pdf", "d.pdf.superseded-by-run-2", "e.pdf"], Sheets(box));
        Assert.False(File.Exists(Path.Join(box.Reports, "summary.pdf")));
    }

    [Fact]
    public void A_signed_summary_and_a_sheet_edited_in_place_are_kept()
    {
        using var box = Printed("a");
        File.AppendAllText(Path.Join(box.Reports, "summary.pdf"), Signature);
        box.Check("--pdf", "all");
        var edited = File.ReadAllBytes(box.Sheet("a"));
        edited[edited.Length / 2] ^= 1;
        File.WriteAllBytes(box.Sheet("a"), edited);
        box.Write("a.yaml", Sandbox.Point("a", Failing)).Check();

        Assert.EndsWith(
            Signature,
            File.ReadAllText(Path.Join(box.Reports, "summary.pdf.superseded-by-run-2")),
            StringComparison.Ordinal
        );
        Assert.Equal(edited, File.ReadAllBytes(box.Sheet("a") + ".superseded-by-run-3"));
    }

    [Fact]
    public void A_run_that_is_overtaken_prints_only_what_is_still_true()
    {
        using var box = new Sandbox().Write("a.yaml", Sandbox.Point("a")).Write("b.yaml", Sandbox.Point("b"));
        box.Check();
        Directory.CreateDirectory(box.Reports);
        using var database = Database.Open(box.Database, Access.Query)!;
        using var slow = new ReportFolder(box.Reports, database, new ParallelOptions(), Assert.Fail);
        slow.Clear(database.Runs().Single(), ReportOrder.Of(PdfChoice.All));
        slow.Unlock();

        box.Write("b.yaml", Sandbox.Point("b", Failing)).Check();
        slow.Print();

        Assert.Equal(["a.pdf"], Sheets(box));
        Assert.False(File.Exists(Path.Join(box.Reports, "summary.pdf")));
    }

    [Needs("sh")]
    public void A_full_log_stops_nothing()
    {
        using var box = Printed("a", "b");
        box.Write("a.yaml", Sandbox.Point("a", Failing)).Write("b.yaml", Sandbox.Point("b") + "lenght: 1 m");

        var ran = Sandbox.Finish(box.Start(["sh", "-c", "exec \"$@\" 2>/dev/full", "sh", .. box.CheckCommand()]));

        Assert.Equal(1, ran.Exit);
        Assert.Empty(Sheets(box));
    }

    [Needs("setpriv")]
    public void Each_sheet_that_cannot_be_removed_is_named_every_night()
    {
        using var box = Printed("a", "b", "c");
        box.Write("a.yaml", Sandbox.Point("a", Failing)).Write("c.yaml", Sandbox.Point("c", Failing));
        box.Chmod("a-w", Path.Join(box.Reports, "components"));
        Ran[] nights = [box.RunUnprivileged(box.CheckCommand()), box.RunUnprivileged(box.CheckCommand())];
        box.Chmod("u+w", Path.Join(box.Reports, "components"));

        Assert.All(nights, night =>
        {
            Assert.Equal(2, night.Exit);
            Assert.Contains("a.pdf is out of date and could not be removed", night.Error, StringComparison.Ordinal);
            Assert.Contains("c.pdf is out of date and could not be removed", night.Error, StringComparison.Ordinal);
        });
        Assert.False(File.Exists(Path.Join(box.Reports, "summary.pdf")));
        box.Check();
        Assert.Equal(["b.pdf"], Sheets(box));
    }

    private static Sandbox Printed(params string[] ids)
    {
        var box = new Sandbox();
        foreach (var id in ids)
            box.Write($"{id}.yaml", Sandbox.Point(id));
        box.Check("--pdf", "all");
        return box;
    }

    private static List<string?> Sheets(Sandbox box) =>
        [
            .. Directory
                .GetFiles(Path.Join(box.Reports, "components"))
                .Select(Path.GetFileName)
                .Order(StringComparer.Ordinal),
        ];
}
