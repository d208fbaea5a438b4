using System.Text.Json;

namespace DesignCheck.Benchmarks;

/// <summary>A database of 100,000 components and 30 runs: its growth, its queries, and its web site.</summary>
internal static class HistorySuite
{
    private const int Runs = 30;
    private const int EditsANight = 200;

    private static readonly string[] Pages =
    [
        "/",
        "/runs",
        "/runs/30",
        "/runs/30?sort=utilization&page=500",
        "/runs/30?sort=title",
        "/runs/30?q=art+0999",
        "/runs/30?q=part",
        "/runs/30?status=fail&kind=beam&tag=line-4",
        "/runs/30?material=S275&min_utilization=0.5",
        "/runs/30?check=buckling",
        "/runs/30/components/part-050004",
        "/runs/30/components/part-050004/pdf",
        "/components/part-050004",
        "/diff/29/30",
        "/diff/1/30",
    ];

    public static void Run(Bench bench)
    {
        var large = Specs.Library(bench.At("large"), LibrarySuite.Count, Specs.Mixed);
        var tiny = Specs.Library(bench.At("tiny"), 120, Specs.Mixed);
        var random = new Random(20);
        long Size() => new FileInfo(bench.At("large.db")).Length;
        for (var (run, before) = (1, 0L); run <= Runs; (run, before) = (run + 1, Size()))
        {
            foreach (
                var i in Enumerable.Range(0, run <= 2 ? 0 : EditsANight).Select(_ => random.Next(LibrarySuite.Count))
            )
                File.WriteAllText(
                    Path.Join(large, $"{i / 1000:D3}", $"part-{i:D6}.yaml"),
                    $"id: part-{i:D6}\ntitle: Part {i}\n{Specs.Mixed(random, i)}\n"
                );
            bench.Check(large, "large.db");
            if (run == 2)
                bench.Limit(
                    "an unchanged night, for each component",
                    (double)(Size() - before) / LibrarySuite.Count,
                    "bytes",
                    100
                );
        }
        bench.Check(tiny, "tiny.db");
        foreach (
            var query in (string[])
                [
                    "history part-000012",
                    "results --status fail --limit 50",
                    "results --kind beam --min-utilization 0.5 --limit 50",
                    "results --tag line-7 --material S355 --limit 50",
                ]
        )
        {
            double On(string database) =>
                Bench.Median(9, () => bench.Time(bench.Tool, [.. query.Split(' '), "--db", database]).Seconds);
            bench.Ratio($"`{query}`", On("large.db"), "a tiny database", On("tiny.db"), 1.5);
        }
        Browse(bench, large);
    }

    private static void Browse(Bench bench, string library)
    {
        using var server = bench.Start(bench.Tool, "serve", "--db", "large.db", "--port", "0", "--format", "json");
        try
        {
            using var started = JsonDocument.Parse(server.StandardOutput.ReadLine()!);
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
            {
                BaseAddress = new Uri(started.RootElement.GetProperty("url").GetString()!),
            };
            double Fetch(string page) =>
                1000 * Bench.Seconds(() => client.GetByteArrayAsync(new Uri(page, UriKind.Relative)).Wait());
            // These are other pages, so the code is warm and nothing that is measured has been remembered.
            Array.ForEach(["/runs/1", "/diff/3/4", "/runs/1/components/part-000001/pdf"], page => Fetch(page));
            var (page, slowest) = Pages.Select(each => (each, Fetch(each))).MaxBy(each => each.Item2);
            bench.Limit($"the slowest of {Pages.Length} web pages, `{page}`", slowest, "ms", 300);
            var writing = Task.Run(() => bench.Check(library, "large.db", "--full"));
            var served = 0;
            for (; !writing.IsCompleted; served++)
                Fetch(Pages[served % Pages.Length]);
            writing.Wait();
            Bench.Note("pages served without error while a check wrote", $"{served}");
        }
        finally
        {
            server.Kill();
        }
    }
}
