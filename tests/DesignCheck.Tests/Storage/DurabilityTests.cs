using System.Diagnostics;
using DesignCheck.Storage.Model;

namespace DesignCheck.Tests.Storage;

/// <summary>What happens to real processes at bad moments.</summary>
public class DurabilityTests
{
    private const int Rows = 3000;

    [Fact]
    public void A_run_that_is_killed_at_any_moment_is_whole_or_absent()
    {
        using var box = Large();
        var first = box.Check().Json["components"]!.ToJsonString();
        var random = new Random(9);
        var clock = Stopwatch.StartNew();
        Assert.Equal(0, Sandbox.Finish(box.Start(box.CheckCommand("--full"))).Exit);
        var usual = clock.Elapsed;
        for (var kill = 0; kill < 50; kill++)
        {
            using var process = Edit(box, kill).Start(box.CheckCommand());
            // Most kills fall after the write lock is taken, which is where harm could be done.
            if (kill % 5 > 0)
                WaitForWriter(box, process);
            process.WaitForExit(usual * random.NextDouble() * 0.6);
            process.Kill();
            process.WaitForExit();
            Assert.Empty(
                box.Sql(
                    $"SELECT id FROM runs WHERE (SELECT count(*) FROM entries WHERE run_id = runs.id) <> {Rows} OR pass <> {Rows}"
                )
            );
        }
        Assert.InRange(box.Query("runs").All("runs").Count(), 2, 45);
        Assert.Equal(first, box.Query("results", "--run", "1").Json["components"]!.ToJsonString());
        Assert.Equal((0, 0, 0), (box.Check().Exit, box.Run("db", "check").Exit, box.Run("verify").Exit));
    }

    [Needs("kill")]
    public void Ctrl_C_and_SIGTERM_stop_a_run_cleanly()
    {
        using var box = new Sandbox().Write("a.yaml", Sandbox.Point("a"));
        box.Check();
        box.Write(
                "f.yaml",
                """
                kind: stress_point
                material: S355
                stress: {sx: = s}
                table: {file: t.csv}
                """
            )
            .Write("t.csv", "id,s [kPa]\n" + string.Concat(Enumerable.Range(0, 200_000).Select(i => $"r{i},{i}\n")));
        foreach (var signal in "-INT -TERM".Split(' '))
        {
            // A shell's background job starts with Ctrl-C ignored, so it is set back first.
            var process = box.Start([
                .. OperatingSystem.IsLinux() ? ["env", "--default-signal=INT"] : Array.Empty<string>(),
                .. box.CheckCommand(),
            ]);
            WaitForWriter(box, process);
            Sandbox.Finish(box.Start(["kill", signal, $"{process.Id}"]));
            var ran = Sandbox.Finish(process);
            Assert.Equal(
                (2, "designcheck: stopped. A run that had not finished was not stored."),
                (ran.Exit, ran.Error.Trim())
            );
        }
        Assert.Single(box.Query("runs").All("runs"));
    }

    [Fact]
    public void Two_runs_at_once_on_a_new_database_both_finish()
    {
        using var box = Large();
        var both = new[] { box.Start(box.CheckCommand()), box.Start(box.CheckCommand()) };
        Assert.All(both.Select(Sandbox.Finish), ran =>
            Assert.True(
                ran.Exit == 0 || (ran.Exit == 2 && ran.Error.Contains("another run", StringComparison.Ordinal)),
                ran.Error
            )
        );
        Assert.Equal((0, 0), (box.Run("db", "check").Exit, box.Run("verify").Exit));
    }

    [Fact]
    public void Queries_and_a_backup_work_during_a_run()
    {
        using var box = Large();
        box.Check();
        var process = Edit(box, 1).Start(box.CheckCommand());
        WaitForWriter(box, process);
        var results = box.Query("results", "--limit", "1");
        var backup = box.Run("db", "backup", box.At("copy.db"));
        Assert.Equal((0, 0, 0), (results.Exit, backup.Exit, Sandbox.Finish(process).Exit));
        Assert.Equal(
            (0, 0),
            (box.Run("db", "check", "--db", box.At("copy.db")).Exit, box.Run("verify", "--db", box.At("copy.db")).Exit)
        );
    }

    [Needs("prlimit")]
    public void A_full_disk_changes_nothing()
    {
        using var box = Large();
        box.Check();
        var before = File.ReadAllBytes(box.Database);
        // The runtime keeps its own code in a file too, unless it is told not to.
        var ran = Sandbox.Finish(
            Edit(box, 1)
                .Start(["prlimit", "--fsize=200000", .. box.CheckCommand()], ("DOTNET_EnableWriteXorExecute", "0"))
        );
        Assert.Equal(2, ran.Exit);
        Assert.Contains("disk is full", ran.Error, StringComparison.Ordinal);
        Assert.Equal(before, File.ReadAllBytes(box.Database));
        Assert.Equal(0, box.Check().Exit);
    }

    [Needs("setpriv")]
    public void A_read_only_folder_can_be_queried_but_not_written()
    {
        using var box = new Sandbox().Write("a.yaml", Sandbox.Point("a"));
        box.Check();
        // Root ignores permissions, unless it gives that power up.
        string[] humble = Environment.IsPrivilegedProcess
            ? ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
            : [];
        Sandbox.Finish(box.Start(["chmod", "-R", "a-w", box.Root]));
        var check = Sandbox.Finish(box.Start([.. humble, .. box.CheckCommand()]));
        var query = Sandbox.Finish(box.Start([.. humble, .. Sandbox.Tool, "results", "--db", box.Database]));
        Sandbox.Finish(box.Start(["chmod", "-R", "u+w", box.Root]));
        Assert.Equal((2, 0), (check.Exit, query.Exit));
        Assert.Contains("read-only", check.Error, StringComparison.Ordinal);
        Assert.Single(box.Query("runs").All("runs"));
    }

    private static Sandbox Large() =>
        Edit(
            new Sandbox().Write(
                "t.csv",
                "id,s [kPa]\n" + string.Concat(Enumerable.Range(0, Rows).Select(i => $"r{i},{i}\n"))
            ),
            -1
        );

    /// <summary>Changes every component, so that the next run has much to write.</summary>
    private static Sandbox Edit(Sandbox box, int version) =>
        box.Write(
            "f.yaml",
            $$"""
            kind: stress_point
            material: S355
            stress: {sx: = s, sy: {{version}} Pa}
            table: {file: t.csv}
            """
        );

    /// <summary>Returns once the process holds the write lock, or has ended.</summary>
    private static void WaitForWriter(Sandbox box, Process process)
    {
        using var probe = DatabaseFile.Open(box.Database, Access.Upkeep)!;
        probe.Execute("PRAGMA busy_timeout = 0");
        while (probe.TryExecute("BEGIN IMMEDIATE; ROLLBACK") == 0 && !process.WaitForExit(5))
            Thread.Yield();
    }
}
