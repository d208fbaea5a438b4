using System.CommandLine;
using DesignCheck.Engine;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Rules;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Content;
using DesignCheck.Reports.Exports;

namespace DesignCheck.Cli.Commands;

internal sealed class RulesCommand : LookupCommand
{
    private readonly Option<bool> source;

    public RulesCommand()
        : base(
            "rules",
            "List the rule packs, or show one.",
            "PACK",
            "A pack's name, or its file.",
            "rules",
            "rules aisc360",
            "rules general --source"
        ) => source = Flag<bool>("--source", "Print the pack's YAML, to copy from.");

    protected override int Show(Session session, Definitions definitions, string? wanted)
    {
        if (wanted is not null && LibraryFolder.IsYaml(wanted))
            wanted = (
                definitions = new Definitions(LibraryReader.WithRules(definitions.Snapshot, [wanted]), definitions.File)
            )
                .Snapshot
                .Rules[0];
        List<Pack> packs =
        [
            .. (wanted is null ? definitions.Packs.Names : [wanted]).Select(name =>
                definitions.Packs.Find(name) ?? throw new DesignCheckException(definitions.Packs.Unknown(name))
            ),
        ];
        session.Say(packs.SelectMany(pack => pack.Log.Diagnostics));
        if (session.Get(source))
        {
            var documents = packs.SelectMany(pack =>
                Document
                    .BuiltIn($"Packs/{pack.Name}/")
                    .Concat(
                        definitions.Snapshot.Documents.Where(document =>
                            PackRegistry.NameIn(document, null) == pack.Name
                        )
                    )
            );
            session.Terminal.Out.Write(
                string.Join(
                    "---\n",
                    documents.Select(document => string.Join('\n', document.Text.Split('\n').Select(Marks.Harmless)))
                )
            );
            return Exit.Done;
        }
        session.Write(
            new Output(
                () =>
                    wanted is not null
                        ? Describe(packs[0])
                        :
                        [
                            new Grid(
                                ["Pack", "Version", "Rules", "Title"],
                                packs.ConvertAll(pack =>
                                    new GridCell[]
                                    {
                                        pack.Name,
                                        pack.Version,
                                        GridCell.Number(Numbers.Count(pack.Rules.Count)),
                                        pack.Title,
                                    }
                                )
                            ),
                        ],
                stream => Json.Document(stream, json => json.Objects("packs", packs, pack =>
                        {
                            json.WriteString("name", pack.Name);
                            json.WriteString("version", pack.Version);
                            json.WriteString("title", pack.Title);
                            json.Words("inputs", pack.Inputs.Keys);
                            json.Object("safety_factors", pack.Factors, factors =>
                                factors.ToList().ForEach(factor => json.Number(factor.Key, factor.Value.Value))
                            );
                            json.Objects("rules", pack.Rules, rule =>
                            {
                                json.WriteString("id", rule.Id);
                                json.WriteString("title", rule.Text.Title);
                                json.WriteString("reference", rule.Text.Reference);
                                json.WriteString("demand", rule.Text.Demand);
                                json.WriteString("capacity", rule.Text.Capacity);
                                json.Words("covers", rule.Covers.Names);
                            });
                        }))
            )
        );
        return Exit.Done;
    }

    private static IEnumerable<Block> Describe(Pack pack)
    {
        yield return new Heading(pack.Heading, 1);
        yield return new Grid(
            ["Check", "Title", "Factor", "Covers", "Reference"],
            pack.Rules.ConvertAll(rule =>
                new GridCell[]
                {
                    rule.Id,
                    rule.Text.Title,
                    rule.FactorName is { } name
                        ? $"{name} {Numbers.Round(pack.Factors[name].Value)}"
                        : Numbers.Round(rule.Factor),
                    string.Join(", ", rule.Covers.Names),
                    rule.Text.Reference,
                }
            )
        );
        if (pack.Screens.Count > 0)
        {
            yield return new Grid(
                ["Screen", "Rules out", "Where"],
                pack.Screens.ConvertAll(screen =>
                    new GridCell[] { screen.Id, string.Join(", ", screen.Covers.Names), screen.Text.Title }
                )
            );
        }
        if (pack.Inputs.Count > 0)
            yield return new Grid(
                ["Input", "Takes", "Default", "Meaning"],
                [
                    .. pack.Inputs.Values.Select(input =>
                        new GridCell[] { input.Name, Forms.Describe(input.Form), input.DefaultText, input.Note }
                    ),
                ]
            );
    }
}
