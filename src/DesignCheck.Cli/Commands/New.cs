using System.CommandLine;
using DesignCheck.Engine.Kinds;

namespace DesignCheck.Cli.Commands;

internal sealed class New : Verb
{
    private readonly Argument<string> kind;

    public New()
        : base("new", "Print a commented spec that passes.", "new shaft > countershaft.yaml") => kind = Operand<string>("KIND", "beam, shaft, bar, column, pressure_vessel, truss and so on.", ArgumentArity.ExactlyOne);

    public override int Run(Session session)
    {
        var example = Kind.Find(Session.Kinds([session.Get(kind)!])[0])!.Example;
        if (session.Format == Format.Json)
            session.Tell("", json => json.WriteString("spec", example));
        else
            session.Terminal.Out.Write(example);
        return Exit.Done;
    }
}
