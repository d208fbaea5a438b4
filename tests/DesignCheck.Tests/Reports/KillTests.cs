using System.Diagnostics;
using System.Globalization;
using Xunit.Abstractions;

namespace DesignCheck.Tests.Reports;

/// <summary>
/// Kills <c>check</c> at random moments while parts change their verdicts and sheets are signed.
/// <c>DESIGNCHECK_KILLS</c> says how often, and <c>DESIGNCHECK_TOOL</c> may name a published tool, which starts sooner.
/// </summary>
public class KillTests(ITestOutputHelper output)
{
    private const int Parts = 8;
    private const string Signature = "% SIGNED";

    private static readonly int Kills = int.Parse(
        Environment.GetEnvironmentVariable("DESIGNCHECK_KILLS") ?? "12",
        CultureInfo.InvariantCulture
    );
    private static readonly string[] Tool = Environment.GetEnvironmentVariable("DESIGNCHECK_TOOL") is { } tool
        ? [tool]
        : Sandbox.Tool;

    private readonly Random random = new(14);

    [Fact]
    public void A_kill_loses_nothing_and_leaves_no_sheet_that_is_untrue()
    {
        using var box = new Sandbox();
        string[] command = [.. Tool, "check", box.Library, "--db", box.Database, "--reports", box.Reports];
        ChangeParts(box, share: 1);
        var clock = Stopwatch.StartNew();
        Sandbox.Finish(box.Start(command));
        var usual = clock.Elapsed;
        var history = History(box);
        var signed = 0;
        var killed = 0;
        var killedOnceStored = 0;

        while (killed < Kills)
        {
            signed += SignOne(box, signed) ? 1 : 0;
            ChangeParts(box, share: 0.5);
            using var process = box.Start(command);
            var wasKilled = !process.WaitForExit(usual * random.NextDouble());
            process.Kill();
            process.WaitForExit();

            var now = History(box);
            Assert.Equal(history, now.Take(history.Count));
            Assert.Contains(now.Count - history.Count, (int[])[0, Parts]);
            killed += wasKilled ? 1 : 0;
            killedOnceStored += wasKilled && now.Count > history.Count ? 1 : 0;
            history = now;
            AssertSheetsAreTrue(box);
        }

        Assert.InRange(Sandbox.Finish(box.Start(command)).Exit, 0, 1);
        Assert.Equal(Parts, AssertSheetsAreTrue(box));
        Assert.Equal(signed, Directory.GetFiles(box.Reports, "*", SearchOption.AllDirectories).Count(IsSigned));
        Assert.Equal(0, box.Run("db", "check").Exit);
        output.WriteLine(
            $"{killed} kills, {killedOnceStored} of them after the run was stored; {signed} signatures kept."
        );
    }

    private static List<string> History(Sandbox box) =>
        box.Sql("SELECT run, id, status, utilization FROM v_results ORDER BY run, id")
            .ConvertAll(row => string.Join(' ', row));

    private static bool IsSigned(string file) => File.ReadAllBytes(file).AsSpan().LastIndexOf("% SIGNED"u8) >= 0;

    /// <returns>How many sheets there are.</returns>
    private static int AssertSheetsAreTrue(Sandbox box)
    {
        var latest = box.Sql("SELECT id, upper(status) FROM v_latest")
            .ToDictionary(row => (string)row[0]!, row => (string)row[1]!);
        var printed = latest.Keys.Where(id => File.Exists(box.Sheet(id))).ToList();
        foreach (var id in printed)
            Assert.Equal(
                latest[id] == "PASS",
                !PdfTests.TextOf(box.Sheet(id), 1).Contains("FAIL", StringComparison.Ordinal)
            );
        return printed.Count;
    }

    private void ChangeParts(Sandbox box, double share)
    {
        foreach (var part in Enumerable.Range(0, Parts).Where(_ => random.NextDouble() < share))
            box.Write($"p{part}.yaml", Sandbox.Point($"p{part}", random.Next(2) == 0 ? 100 : 300));
    }

    private bool SignOne(Sandbox box, int number)
    {
        var sheet = box.Sheet($"p{random.Next(Parts)}");
        var signs = File.Exists(sheet) && !IsSigned(sheet);
        if (signs)
            File.AppendAllText(sheet, $"{Signature} {number}\n");
        return signs;
    }
}
