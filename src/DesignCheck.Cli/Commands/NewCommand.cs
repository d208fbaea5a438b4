using System.CommandLine;
using DesignCheck.Engine.Registry;

namespace DesignCheck.Cli.Commands;

internal sealed class NewCommand : Verb
{
    private readonly Argument<string> kind;

    public NewCommand()
        : base("new", "Print a commented spec that passes.", "new shaft > countershaft.yaml") =>
        kind = Operand<string>(
            "KIND",
            "beam, shaft, bar, column, pressure_vessel, truss and so on.",
            ArgumentArity.ExactlyOne
        );

    public override int Run(Session session)
    {
        var chosen = KindRegistry.Find(Session.Kinds([session.Get(kind)!])[0])!;
        // An id of its own, so that it can join a library that init made from the same examples.
        var example = $"id: new-{chosen.Name.Replace('_', '-')}\n{chosen.Example.Split('\n', 2)[1]}";
        if (session.Format == Format.Json)
            session.Tell("", json => json.WriteString("spec", example));
        else
            session.Terminal.Out.Write(example);
        return Exit.Done;
    }
}
