using System.Text.Encodings.Web;
using System.Text.Json;
using DesignCheck.Engine.Library;

namespace DesignCheck.Cli.Commands;

internal sealed class SchemaCommand()
    : Verb(
        "schema",
        "Print the JSON Schema of specs, packs, catalogues, waivers and settings.",
        "schema > designcheck.schema.json"
    )
{
    public static string Text =>
        JsonSchema
            .Write()
            .ToJsonString(
                new JsonSerializerOptions
                {
                    WriteIndented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            ) + "\n";

    public override int Run(Session session)
    {
        session.Terminal.Out.Write(Text);
        return Exit.Done;
    }
}
