using System.CommandLine;
using System.Text.Json.Nodes;
using DesignCheck.Cli;
using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Registry;
using DesignCheck.Engine.Rules;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using static DesignCheck.Tests.Docs.Markdown;

namespace DesignCheck.Tests.Docs;

/// <summary>The manual's tables, made from the declarations that the program itself reads.</summary>
internal static class Reference
{
    private static readonly MapForm[] DescribedElsewhere =
    [
        Forms.Inner(Spec.MaterialKey.Form)!,
        Forms.Inner(Spec.SectionKey.Form)!,
    ];

    public static string Of(string name) =>
        name.Split(' ') switch
        {
            ["common"] => Keys(Spec.CommonKeys),
            ["material"] => Keys(MaterialReader.Keys.Keys),
            ["section"] => Keys(SectionReader.Keys.Keys),
            ["settings"] => Keys(Settings.Keys.Keys),
            ["recipe"] => Table(
                "key | takes | meaning",
                Recipe.Keys.Keys.SelectMany(key => Rows([key], "").Take(key.Name == "strength" ? 5 : 1))
            ),
            ["pack"] => Keys(PackKeys.All.Keys),
            ["waiver"] => Keys(Forms.Inner(Waivers.Keys.Keys[0].Form)!.Keys),
            ["approval"] => Keys(Forms.Inner(Approvals.Keys.Keys[0].Form)!.Keys),
            ["backed"] => Validation.ValidationPage.BackedChecks(),
            ["kinds"] => Table("kind | is", KindRegistry.All.Select(kind => new[] { $"`{kind.Name}`", kind.Summary })),
            ["keys", var kind] => Keys(KindRegistry.Find(kind)!.OwnKeys)
                + "\n"
                + Quantities(KindRegistry.Find(kind)!.Quantities),
            ["keys", var kind, var other] => Beyond(KindRegistry.Find(kind)!, KindRegistry.Find(other)!),
            ["stock"] => Quantities([.. MaterialQuantities.All, .. SectionQuantities.All]),
            ["sites"] => string.Join(
                '\n',
                KindRegistry.SiteTypes.Select(type =>
                    $"**`{type.Name}`**: {type.Help}.\n\n{Quantities(type.Quantities.DistinctBy(each => each.Name), marksInternal: false)}"
                )
            ),
            ["units"] => Table(
                "for | units",
                UnitTable
                    .Exact.OrderBy(unit => (unit.Value.Factor, unit.Key.Length))
                    .ThenBy(unit => unit.Key, StringComparer.Ordinal)
                    .GroupBy(
                        unit =>
                            Measure
                                .Of(unit.Value)
                                .Name.Replace("a value in s", "a time", StringComparison.Ordinal)
                                .Replace(" difference", "", StringComparison.Ordinal)
                                .Replace("a moment", "an energy", StringComparison.Ordinal),
                        unit => unit.Key
                    )
                    .OrderBy(alike => alike.Key, StringComparer.Ordinal)
                    .Select(alike => new[] { alike.Key, Codes(alike) })
            ),
            ["rules", var pack] => Table(
                "check | judges | covers | default factor",
                Pack(pack)
                    .Rules.Select(rule =>
                        new[]
                        {
                            $"`{rule.Id}`",
                            rule.Text.Title,
                            Codes(rule.Covers.Names),
                            rule.FactorName is { } factor ? $"`{factor}`, {Pack(pack).Factors[factor].Value}" : "",
                        }
                    )
            ),
            ["screens", var pack] => Table(
                "screen | rules out | where",
                Pack(pack)
                    .Screens.Select(screen =>
                        new[]
                        {
                            $"`{screen.Id}`",
                            Codes(screen.Covers.Names),
                            $"{screen.Text.Title}, at most `{screen.Text.Capacity}`",
                        }
                    )
            ),
            ["modes"] => Table(
                "mode | is | declared by",
                FailureMode.All.Select(mode => new[] { $"`{mode.Name}`", mode.Title, KindsWith(mode) })
            ),
            ["inputs", var pack] => Table(
                "input | takes | default | meaning",
                Pack(pack)
                    .Inputs.Values.Select(input =>
                        new[] { $"`{input.Name}`", Forms.Describe(input.Form), input.DefaultText, input.Note }
                    )
            ),
            ["limits"] => InputLimits(),
            ["commands"] => Commands(),
            ["views"] => WithRuns(box =>
                Table(
                    "view | columns",
                    box.Sql("SELECT name FROM sqlite_schema WHERE type = 'view'")
                        .Select(view =>
                            new[]
                            {
                                $"`{view[0]}`",
                                Codes(
                                    box.Sql($"SELECT name FROM pragma_table_info('{view[0]}')")
                                        .Select(column => (string)column[0]!)
                                ),
                            }
                        )
                )
            ),
            ["json"] => WithRuns(box =>
                Table(
                    "command | object | fields",
                    new[]
                    {
                        "results",
                        "diff",
                        "history a",
                        $"size {box.Library}/a.yaml --vary s --from 1MPa --to 9MPa",
                    }.SelectMany(command =>
                        Objects(box.Query(command.Split(' ')).Json, "")
                            .DistinctBy(each => each.Path)
                            .Select(
                                (each, i) =>
                                    new[] { i == 0 ? $"`{command.Split(' ')[0]}`" : "", each.Path, each.Fields }
                            )
                    )
                )
            ),
            ["validation"] => Validation.ValidationPage.Tables(),
            _ => throw new ArgumentException($"There is no table '{name}'.", nameof(name)),
        };

    private static string KindsWith(FailureMode mode)
    {
        var declared = KindRegistry
            .All.SelectMany(
                kind => kind.Modes.Where(each => each.Mode == mode),
                (kind, each) => (kind.Name, each.IsOutside)
            )
            .ToList();
        var judged = declared.Where(each => !each.IsOutside).Select(each => each.Name).ToList();
        var outside =
            declared.Count == judged.Count ? ""
            : judged.Count == 0 ? "outside the spec"
            : "; outside the spec in others";
        return string.Join(", ", judged) + outside;
    }

    private static Pack Pack(string name) => new PackRegistry(DecimalMark.Point).Find(name)!;

    private static string Keys(IEnumerable<Key> keys) => Table("key | takes | meaning", Rows(keys, ""));

    private static IEnumerable<string?[]> Rows(IEnumerable<Key> keys, string under) =>
        keys.SelectMany(key =>
            Rows(
                    Forms.Inner(key.Form) is { } inner && !DescribedElsewhere.Contains(inner) ? inner.Keys : [],
                    $"{under}{key.Name}{(key.Form is NamedForm ? ".<name>" : "")}."
                )
                .Prepend([
                    key.IsRequired ? $"**`{under}{key.Name}`**" : $"`{under}{key.Name}`",
                    Forms.Describe(key.Form),
                    key.Help,
                ])
        );

    private static string Quantities(IEnumerable<Quantity> quantities, bool marksInternal = true) =>
        Table(
            "quantity | unit | meaning",
            quantities.Select(each =>
                new[]
                {
                    $"`{each.Name}`{(each.IsInternal && marksInternal ? " †" : "")}",
                    DisplayUnits.Prettify(each.Unit),
                    each.Help,
                }
            )
        );

    private static string Beyond(Kind kind, Kind other)
    {
        var keys = kind.OwnKeys.ExceptBy(other.OwnKeys.Select(key => key.Name), key => key.Name).ToList();
        var quantities = kind
            .Quantities.ExceptBy(other.Quantities.Select(each => each.Name), each => each.Name)
            .ToList();
        return keys.Count + quantities.Count == 0
            ? $"A {kind.Name} has no further keys or quantities.\n"
            : $"{Keys(keys)}\n{Quantities(quantities)}";
    }

    private static string InputLimits() =>
        Table(
            "of | limit",
            [
                ["a YAML file", $"{Limits.YamlBytes >> 20} MiB"],
                ["nesting", $"{Limits.Nesting} levels"],
                [
                    "a document, with its aliases written out",
                    $"{Limits.Values:N0} values; a text counts one more for every {Limits.ValueCharacters} characters",
                ],
                [
                    "one text; a component's `meta`",
                    $"{Limits.TextCharacters:N0}; {Limits.MetaCharacters:N0} characters",
                ],
                [
                    "a formula",
                    $"{DesignCheck.Formulas.Syntax.Parser.DeepestNesting} levels and {DesignCheck.Formulas.Syntax.Parser.MostOperators} operators",
                ],
                ["a chain of parameters, of `base` or of `extends`", $"{Limits.ReferenceDepth} links, and no cycle"],
                ["a family", $"{Limits.FamilyRows:N0} rows"],
                ["a table of forces; of stresses", $"{Limits.ForceRows:N0} rows; {Limits.StressRows:N0}"],
                [
                    "the combinations of a recipe; the spans of a pattern",
                    $"{Limits.GeneratedCombinations:N0}; {Limits.PatternParts}",
                ],
                ["a table's row", $"{Limits.RowCharacters:N0} characters"],
                ["a data file", $"{Limits.DataBytes >> 20} MiB"],
                ["a workbook, unpacked", $"{Limits.UnpackedWorkbookBytes >> 20} MiB"],
                ["a truss or frame", $"{Limits.Members:N0} members"],
                ["a straight member", $"{Limits.Features:N0} each of segments, supports and loads"],
                ["combinations", $"{Limits.Combinations}"],
            ]
        );

    private static string Commands()
    {
        using var terminal = new Terminal(Stream.Null, TextWriter.Null);
        IEnumerable<string> SectionsCommand(Command command, string name) =>
            command is not Verb verb
                ? command.Subcommands.SelectMany(each => SectionsCommand(each, $"{name} {each.Name}".Trim()))
                :
                [
                    $"## `{name}`\n\n{verb.Description} Formats: {string.Join(", ", verb.Formats).ToLowerInvariant()}.\n"
                        + (
                            verb.Arguments.Count + verb.Options.Count == 0
                                ? ""
                                : "\n"
                                    + Table(
                                        "takes | meaning",
                                        [
                                            .. verb.Arguments.Select(each =>
                                                new[] { $"`{each.Name}`", each.Description }
                                            ),
                                            .. verb.Options.Select(each =>
                                                new[] { $"`{$"{each.Name} {each.HelpName}".Trim()}`", each.Description }
                                            ),
                                        ]
                                    )
                        ),
                ];
        return string.Join('\n', SectionsCommand(Program.Commands(terminal), ""));
    }

    private static string WithRuns(Func<Sandbox, string> describe)
    {
        using var box = new Sandbox()
            .Write(
                "w.yaml",
                "waivers: [{component: a, check: static.von_mises, reason: r, approved_by: a, expires: 2999-01-01}]"
            )
            .Write("b.yaml", "kind: none");
        foreach (var stress in (int[])[100, 900])
            box.Write(
                    "a.yaml",
                    $$"""
                    id: a
                    kind: stress_point
                    material: S355
                    parameters: {s: {{stress}} MPa}
                    stress: {sx: = s}
                    """
                )
                .Check();
        return describe(box);
    }

    private static IEnumerable<(string Path, string Fields)> Objects(JsonNode? node, string path) =>
        node switch
        {
            JsonArray items => items.SelectMany(item => Objects(item, path + "[]")),
            JsonObject fields => fields
                .Where(field => field.Key != "quantities")
                .SelectMany(field => Objects(field.Value, $"{path}.{field.Key}".TrimStart('.')))
                .Prepend((path.Length == 0 ? "the document" : $"`{path}`", Codes(fields.Select(field => field.Key)))),
            _ => [],
        };
}
