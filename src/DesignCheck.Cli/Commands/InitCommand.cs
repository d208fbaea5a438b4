using System.CommandLine;
using DesignCheck.Engine;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Registry;
using DesignCheck.Reports.Exports;

namespace DesignCheck.Cli.Commands;

internal sealed class InitCommand : Verb
{
    private const string SchemaFile = "designcheck.schema.json";
    private const string Modeline = $"# yaml-language-server: $schema={SchemaFile}\n";

    private const string StarterSettings = """
        title: My library
        # name: my-library       # keeps its history together if the folder moves
        units: si                # or us; for display only
        # rules: general         # or aisc360, en1993, asme-viii-1, or a pack of your own
        # safety_factors: {static: 1.5, buckling: 3, fatigue: 1.5}
        # exclude: [drafts/]
        report:
          paper: A4              # or Letter
          # company: Your company

        """;

    private readonly Argument<string?> folder;

    public InitCommand()
        : base("init", "Write a small library that passes, with a schema for editors.", "init my-library") =>
        folder = Operand<string?>("DIR", "Where; by default here.", ArgumentArity.ZeroOrOne);

    public override int Run(Session session)
    {
        var root = session.Get(folder) ?? ".";
        static string Example(string kind) => Modeline + KindRegistry.Find(kind)!.Example;
        (string Name, string Text)[] files =
        [
            (Settings.FileName, Modeline + StarterSettings),
            ("floor-beam.yaml", Example("beam")),
            ("drive-shaft.yaml", Example("shaft")),
            ("air-receiver.yaml", Example("pressure_vessel")),
            (SchemaFile, SchemaCommand.Text),
        ];
        foreach (var (name, _) in files.Where(file => Path.Exists(Path.Join(root, file.Name))))
            throw new DesignCheckException(
                $"'{Path.Join(root, name)}' exists already, and init replaces nothing. Choose an empty folder."
            );
        Directory.CreateDirectory(Path.Join(root, ".vscode"));
        Array.ForEach(files, file => File.WriteAllText(Path.Join(root, file.Name), file.Text));
        if (Path.Join(root, ".vscode", "settings.json") is var editor && !File.Exists(editor))
            File.WriteAllText(editor, $"{{\n  \"yaml.schemas\": {{\"./{SchemaFile}\": [\"*.yaml\", \"*.yml\"]}}\n}}\n");
        session.Tell(
            $"Wrote a library in '{root}'. Check it with: designcheck check {(root.Contains(' ', StringComparison.Ordinal) ? $"\"{root}\"" : root)}",
            json => json.Words("files", files.Select(file => file.Name))
        );
        return Exit.Done;
    }
}
