using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Registry;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Syntax;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Tests.Input;

/// <summary>Seeded mutations of good input. Only diagnostics may come out. DESIGNCHECK_FUZZ multiplies the number of cases.</summary>
public partial class FuzzTests
{
    private static readonly int Effort = int.TryParse(
        Environment.GetEnvironmentVariable("DESIGNCHECK_FUZZ"),
        out var times
    )
        ? times
        : 1;

    private static readonly string[] Pieces =
    [
        "0",
        "-1",
        "1e29",
        "1e-29",
        "NaN",
        "0 m",
        "1 um",
        "9 km",
        "true",
        "~",
        "[]",
        "{}",
        "[1, 2]",
        "{a: 1}",
        "= x",
        "= 1 / 0",
        "'",
        "\"",
        ",",
        ":",
        "(",
        ")",
        "^",
        "/",
        "\t",
        "\n",
        "é",
        "\0",
        "*a",
        "&a ",
        "- ",
        ";",
        " ",
    ];

    [Fact]
    public void A_mutated_quantity_is_read_or_refused() => ForAll(5000 * Effort, random =>
        {
            var isRead = ValueReader.TryRead(
                Mutate(random, random.Pick("8 ft 6-1/2 in", "2 500,5 kN·m", "-12e-6 /K", "355 N/mm²")),
                random.Pick(null, Measure.Length, Measure.Stress),
                (DecimalMark)random.Next(4),
                out var value,
                out _,
                out var problem
            );
            Assert.True(isRead ? double.IsFinite(value) : problem.Length > 0);
        });

    [Fact]
    public void A_mutated_formula_is_evaluated_or_refused() =>
        ForAll(5000 * Effort, random =>
            Assert.True(
                Record.Exception(() =>
                    ValueScope.Evaluate(
                        Parser.Parse(
                            Mutate(
                                random,
                                "if(a <= 3 mm and not given(a), sqrt(a^2), interpolate(2, 1, a, 3, max(a, 0)) * lookup(\"b\", \"b\", 2))"
                            )
                        ),
                        _ => new(1, FormulaType.Number(Measure.Length))
                    )
                )
                    is null
                        or FormulaException
            )
        );

    [Fact]
    public void A_mutated_spec_is_judged_or_refused()
    {
        var specs = Examples();
        ForAll(6000 * Effort, random =>
        {
            var spec = Mutate(random, Comment().Replace(random.Pick(specs), ""), random.Pick(specs))
                .Replace("id:", "meta:", StringComparison.Ordinal);
            var result = Check(spec);
            Assert.True(
                result.Status == Status.Invalid == result.Diagnostics.Any(each => each.Severity == Severity.Error),
                spec
            );
        });
    }

    [Fact]
    public void The_quick_scanner_agrees_with_the_full_parser_or_gives_up()
    {
        string[] specs =
        [
            .. Examples(),
            """
                a:
                - b: 1
                  c:
                  - x
                  d: 'q'
                - [1, {e: f g}]
                h:
                    i: "j" # k

                """,
            """
                ---
                # note
                a: -1
                b: .5 m
                c:
                  d:
                    - e

                """,
        ];
        var agreed = 0;
        ForAll(30_000 * Effort, random =>
        {
            var text = Mutate(random, random.Pick(random.Next(3) == 0 ? specs : specs[^2..]), random.Pick(specs));
            var quick = new List<YamlEvent>();
            text =
                random.Next(2) == 0
                    ? text
                    : text.Insert(
                        random.Next(text.Length + 1),
                        $"{random.Pick(" \n#:-?,[]{}'\"|>.\\!%".ToCharArray())}"
                    );
            if (!SimpleYaml.TryScan(text, quick))
                return;
            var parser = new YamlDotNet.Core.Parser(new StringReader(text));
            var full = new List<YamlEvent>();
            Assert.True(
                Record.Exception(() =>
                    full.AddRange(
                        Enumerable
                            .Repeat(parser, int.MaxValue)
                            .TakeWhile(each => each.MoveNext())
                            .Select(each => YamlEvent.Of(each.Current!))
                    )
                )
                    is null,
                text
            );
            Assert.True(
                full[2..^2].SequenceEqual(quick),
                $"{full[2..].Zip(quick).FirstOrDefault(pair => pair.First != pair.Second)} in\n{text}"
            );
            agreed++;
        });
        Assert.InRange(agreed, 2000, int.MaxValue);
    }

    [Fact]
    public void A_short_number_is_read_as_the_runtime_reads_it() => ForAll(5000 * Effort, random =>
        {
            var text = ((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(9))).ToString(
                $"F{random.Next(12)}",
                null
            );
            Assert.True(
                NumberReader.TryRead(text, DecimalMark.Unknown, out var point, out _, out _)
                    & NumberReader.TryRead(text.Replace('.', ','), DecimalMark.Comma, out var comma, out _, out _)
            );
            Assert.Equal((double.Parse(text, null), double.Parse(text, null)), (point, comma));
        });

    [Fact]
    public void A_mutated_table_is_read_or_refused() => ForAll(3 * Effort, random =>
        {
            using var box = new Sandbox();
            for (var i = 0; i < 150; i++)
            {
                var table = Mutate(
                    random,
                    random
                        .Pick("id,s [MPa],n\na#,12.5,\"x\"\nb#,3,y\n", "Title\nid;s (MPa)\r\na#;12,5\r\nb#;3\r\n")
                        .Replace("#", $"{i}", StringComparison.Ordinal)
                );
                var workbook = Workbook.Of(
                    (
                        "One",
                        [
                            ["id", "s [MPa]"],
                            [$"c{i}", 1],
                            [$"d{i}", 2],
                        ]
                    )
                );
                workbook[random.Next(workbook.Length)] ^= (byte)random.Next(256);
                var name = i % 5 == 0 ? $"{i}.xlsx" : $"{i}.csv";
                box.Write(name, i % 5 == 0 ? workbook : System.Text.Encoding.UTF8.GetBytes(table))
                    .Write(
                        $"{i}.yaml",
                        $$"""
                        kind: stress_point
                        material: S355
                        stress: {sx: = s}
                        table: {file: {{name}}}
                        ---
                        id: h{{i}}
                        kind: fatigue_member
                        material: S355
                        history: {file: {{name}}, column: {{random.Pick("s", "2")}}, unit: MPa}
                        """
                    );
            }
            var ran = box.Query("validate", box.Library);
            Assert.Equal(1, ran.Exit);
            Assert.DoesNotContain("fault in DesignCheck", ran.Out, StringComparison.Ordinal);
        });

    [Fact]
    public void A_mutated_table_of_forces_is_judged_or_refused() => ForAll(2 * Effort, random =>
        {
            const string Table = """
                Frame,Station,OutputCase,StepType,P,V2,V3,T,M2,M3
                Text,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m
                7,0,U,,-12.5,4,0,0,0,8
                7,2,U,,-12.25,4,0,0,0,0
                7,0,E,Max,30,4,1,0.5,2,8
                7,0,E,Min,-30,-4,-1,0,-2,-8
                8,1,U,,1,2,3,4,5,6

                """;
            using var box = new Sandbox();
            for (var i = 0; i < 150; i++)
                box.Write($"{i}.csv", Mutate(random, Table, Table))
                    .Write(
                        $"{i}.yaml",
                        $$"""
                        id: m{{i}}
                        kind: member
                        rules: {{random.Pick("general", "en1993", "aisc360")}}
                        material: S355
                        section: IPE 300
                        braces: supports
                        forces: {file: {{i}}.csv, member: 7}
                        """
                    );
            var ran = box.Query("check", box.Library, "--pdf", "none");
            Assert.Equal(1, ran.Exit);
            Assert.Contains("\"pass\"", ran.Out, StringComparison.Ordinal);
            Assert.DoesNotContain("fault in DesignCheck", ran.Out, StringComparison.Ordinal);
        });

    private static string[] Examples() =>
        [
            .. KindRegistry.All.Select(kind => kind.Example),
            .. Directory
                .GetFiles(Path.Join(Sandbox.Repository, "specs"), "*.yaml", SearchOption.AllDirectories)
                .Order()
                .Select(File.ReadAllText),
        ];

    /// <param name="donor">Lends lines and words.</param>
    private static string Mutate(Random random, string text, string? donor = null)
    {
        for (var edits = random.Next(1, 4); edits > 0 && Word().Matches(text) is { Count: > 0 } words; edits--)
        {
            var word = words[random.Next(words.Count)];
            var at = random.Next(text.Length);
            var lines = text.Split('\n').ToList();
            text = random.Next(8) switch
            {
                0 => text.Insert(at, random.Pick(Pieces)),
                1 => text.Remove(at, Math.Min(text.Length - at, random.Next(1, 6))),
                2 when lines.Count > 1 => string.Join('\n', lines.Where((_, i) => i != at % lines.Count)),
                3 when donor is not null => $"{text}\n{random.Pick(donor.Split('\n'))}",
                4 => text.Remove(word.Index, word.Length).Insert(word.Index, words[random.Next(words.Count)].Value),
                _ => text.Remove(word.Index, word.Length)
                    .Insert(word.Index, char.IsDigit(word.Value[^1]) ? random.Pick(Pieces[..5]) : random.Pick(Pieces)),
            };
        }
        return text;
    }

    [GeneratedRegex(@"[\w.]+")]
    private static partial Regex Word();

    [GeneratedRegex(" *#.*")]
    private static partial Regex Comment();
}
