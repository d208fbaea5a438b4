using System.Text.RegularExpressions;
using YamlDotNet.RepresentationModel;

namespace DesignCheck.Tests.Docs;

/// <summary>The manual is true: its tables are the program's, its links lead somewhere, and its examples run.</summary>
public partial class ManualTests
{
    /// <summary>It takes ten minutes, and its results are timings.</summary>
    private const string Benchmarks = "dotnet run -c Release --project tests/DesignCheck.Benchmarks";

    public static TheoryData<string> Pages => [.. Markdown.Pages];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_tables_are_those_of_the_program(string page)
    {
        var fresh = Generated()
            .Replace(Markdown.Read(page), match =>
                $"<!-- generated: {match.Groups[1].Value} -->\n\n{Reference.Of(match.Groups[1].Value)}\n<!-- end -->"
            );
        Golden.Hold(page, fresh);
    }

    [Fact]
    public void Every_link_leads_somewhere() =>
        Assert.All(
            Markdown.Pages.SelectMany(page => Link().Matches(Markdown.Read(page)), (page, link) => (page, link)),
            each =>
            {
                var target = Path.Join(Path.GetDirectoryName(each.page), each.link.Groups[1].Value);
                var anchor = each.link.Groups[2].Value;
                Assert.True(Path.Exists(Path.Join(Sandbox.Repository, target)), target);
                Assert.True(
                    anchor.Length == 0
                        || Markdown
                            .Read(target)
                            .Contains($"# {anchor.Replace('-', ' ')}\n", StringComparison.OrdinalIgnoreCase),
                    anchor
                );
            }
        );

    /// <summary>Each page in a folder of its own, beside the example library. A block of text is part of what the commands before it printed.</summary>
    [Needs("bash")]
    public void Every_example_runs() => Assert.All(Markdown.Pages, page =>
        {
            using var box = new Sandbox();
            Sandbox.Copy(Path.Join(Sandbox.Repository, "specs"), box.At("checks/specs"));
            var printed = "";
            foreach (var block in Block().Matches(Markdown.Read(page)).Select(match => match.Groups))
            {
                var text = block["text"].Value;
                var file = block["file"].Value;
                var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
                switch (block["language"].Value)
                {
                    case "yaml" when file.StartsWith(".github/", StringComparison.Ordinal):
                        var workflow = new YamlStream();
                        workflow.Load(new StringReader(text));
                        Run(
                            box,
                            workflow
                                .Documents[0]
                                .AllNodes.OfType<YamlMappingNode>()
                                .Where(step => step.Children.ContainsKey("run"))
                                .Select(step => $"{step["run"]} || [ $? = 1 ]")
                        );
                        break;
                    case "yaml" or "csv" when file.Length > 0:
                        box.Write($"../checks/{file}", text);
                        break;
                    case "sh":
                        printed = Run(box, lines);
                        break;
                    case "cron":
                        Run(
                            box,
                            lines.Select(line => line.Split(' ', 6)[5].Replace("\\%", "%", StringComparison.Ordinal))
                        );
                        break;
                    case "text":
                        Assert.All(lines, line =>
                            Assert.True(printed.Contains(line.Trim(), StringComparison.Ordinal), printed)
                        );
                        break;
                    case "sql":
                        Assert.NotEmpty(box.Sql(text, box.At("checks/designcheck.db")));
                        break;
                    case "csharp":
                        Assert.Contains(
                            string.Join("\n        ", lines),
                            Markdown.Read("tests/DesignCheck.Tests/Libraries/PublicApiTests.cs"),
                            StringComparison.Ordinal
                        );
                        break;
                    default:
                        Assert.Equal("nginx", block["language"].Value);
                        break;
                }
            }
        });

    /// <summary>The SDK's commands cannot run within a test, so CI must run them.</summary>
    private static string Run(Sandbox box, IEnumerable<string> commands) =>
        string.Concat(
            commands
                .Where(command => !command.StartsWith(Benchmarks, StringComparison.Ordinal))
                .Select(command =>
                {
                    if (command.StartsWith("dotnet ", StringComparison.Ordinal))
                    {
                        Assert.Contains($"  {command}\n", Markdown.Read(".ci/run"), StringComparison.Ordinal);
                        return "";
                    }
                    var serves = command.StartsWith("designcheck serve", StringComparison.Ordinal);
                    var process = box.Start([
                        "bash",
                        "-c",
                        $"HOME=$PWD; cd checks; designcheck() {{ dotnet '{Sandbox.Tool[1]}' \"$@\"; }}; {command}{(serves ? " --port 0" : "")}",
                    ]);
                    if (serves)
                    {
                        var greeting = process.StandardOutput.ReadLine();
                        process.Kill(entireProcessTree: true);
                        Assert.StartsWith(
                            "Serving",
                            greeting + Sandbox.Finish(process).Error,
                            StringComparison.Ordinal
                        );
                        return "";
                    }
                    var ran = Sandbox.Finish(process);
                    Assert.True(
                        ran.Exit == (command.EndsWith("# exits 1", StringComparison.Ordinal) ? 1 : 0),
                        $"{command} exits {ran.Exit}: {ran.Error}{ran.Out}"
                    );
                    return ran.Out;
                })
        );

    [GeneratedRegex("<!-- generated: (.*?) -->.*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Generated();

    [GeneratedRegex(@"\]\(([^)#]+)(?:#([^)]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(
        @"(?:`(?<file>[^`\n]+)`:\n\n)?^```(?<language>\w*)\n(?<text>.*?)^```",
        RegexOptions.Singleline | RegexOptions.Multiline
    )]
    private static partial Regex Block();
}
