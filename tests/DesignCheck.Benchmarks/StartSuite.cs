namespace DesignCheck.Benchmarks;

/// <summary>One spec from start to finish, against a .NET program that does nothing.</summary>
internal static class StartSuite
{
    public static void Run(Bench bench)
    {
        var project = Directory.CreateDirectory(bench.At("empty")).FullName;
        File.WriteAllText(
            Path.Join(project, "empty.csproj"),
            "<Project Sdk='Microsoft.NET.Sdk'><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>"
        );
        File.WriteAllText(Path.Join(project, "Program.cs"), "return 0;");
        bench.Time("dotnet", "publish", project, "-o", bench.At("empty/out"), "--disable-build-servers");
        var empty = Bench.Median(11, () => bench.Time(bench.At("empty/out/empty")).Seconds);
        var library = Specs.Library(bench.At("one"), 1, (random, _) => Specs.Beam(random));
        var count = 0;
        bench.Ratio(
            "one spec, into a new database",
            Bench.Median(7, () => bench.Check(library, $"one-{count++}.db").Seconds),
            "an empty program",
            empty,
            20
        );
        bench.Ratio(
            "one spec, into an existing database",
            Bench.Median(7, () => bench.Check(library, "one-0.db", "--full").Seconds),
            "an empty program",
            empty,
            20
        );
        Bench.Note(
            "one spec, with its PDFs",
            $"{Bench.Median(7, () => bench.Time(bench.Tool, "check", library, "--db", "one-0.db", "--reports", $"one-{count++}").Seconds):G2} s"
        );
    }
}
