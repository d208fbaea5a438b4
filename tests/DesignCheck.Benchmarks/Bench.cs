using System.Diagnostics;

namespace DesignCheck.Benchmarks;

/// <summary>What a whole process took.</summary>
internal readonly record struct Cost(double Seconds, double PeakMegabytes);

/// <summary>A scratch folder with the published tool in it, and the table of results.</summary>
internal sealed class Bench : IDisposable
{
    private readonly string scratch = Directory.CreateTempSubdirectory("designcheck-bench").FullName;

    public Bench()
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Join(root.FullName, "DesignCheck.sln")))
            root = root.Parent ?? throw new InvalidOperationException("Run the benchmarks from within the repository.");
        Time(
            "dotnet",
            "publish",
            Path.Join(root.FullName, "src", "DesignCheck.Cli"),
            "-c",
            "Release",
            "-o",
            At("tool"),
            "--disable-build-servers"
        );
        Console.WriteLine(
            $"{Environment.ProcessorCount} cores\n\n| what | measured | against | ratio | target |\n|---|---|---|---|---|"
        );
    }

    public string Tool => At("tool/designcheck");

    public bool Missed { get; private set; }

    public static double Seconds(Action action)
    {
        var clock = Stopwatch.StartNew();
        action();
        return clock.Elapsed.TotalSeconds;
    }

    public static double Median(int times, Func<double> measure) =>
        Enumerable.Range(0, times).Select(_ => measure()).Order().ElementAt(times / 2);

    public static void Note(string what, string measured) => Console.WriteLine($"| {what} | {measured} | | | |");

    public string At(string name) => Path.Join(scratch, name);

    public Process Start(string program, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = scratch,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;

    /// <summary>Its output is read and dropped. An exit code of 1 is a verdict, not a failure.</summary>
    public Cost Time(string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        var peak = 0L;
        using var process = Start(program, arguments);
        var output = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        var errors = process.StandardError.ReadToEndAsync();
        while (!process.WaitForExit(50))
        {
            process.Refresh();
            try
            {
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException) when (process.HasExited)
            {
                break;
            }
        }
        var cost = new Cost(clock.Elapsed.TotalSeconds, peak / 1048576.0);
        output.Wait();
        return process.ExitCode <= (program == Tool ? 1 : 0)
            ? cost
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)}: {errors.Result}");
    }

    public Cost Check(string library, string database, params string[] more) =>
        Time(Tool, ["check", library, "--db", database, "--pdf", "none", .. more]);

    public void Ratio(string what, double seconds, string against, double baseline, double target) =>
        Row(
            what,
            $"{seconds:G3} s",
            $"{against}, {baseline:G3} s",
            $"{seconds / baseline:F2}",
            $"{target}",
            seconds / baseline <= target
        );

    public void Limit(string what, double value, string unit, double target) =>
        Row(what, $"{value:F0} {unit}", "", "", $"{target} {unit}", value <= target);

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    private void Row(string what, string measured, string against, string ratio, string target, bool isMet)
    {
        Missed |= !isMet;
        Console.WriteLine($"| {what} | {measured} | {against} | {ratio} | {target}{(isMet ? "" : ", missed")} |");
    }
}
