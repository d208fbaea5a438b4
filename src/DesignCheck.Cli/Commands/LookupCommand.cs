using System.CommandLine;
using DesignCheck.Engine.Library;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Cli.Commands;

/// <summary>A command that lists what is built in and what a library adds, or shows one such thing.</summary>
internal abstract class LookupCommand : Verb
{
    private readonly Argument<string?> name;
    private readonly Option<string?> library;

    protected LookupCommand(string verb, string description, string operand, string help, params string[] examples)
        : base(verb, description, examples)
    {
        name = Operand<string?>(operand, help, ArgumentArity.ZeroOrOne);
        library = Flag<string?>(
            "--library",
            "Include this library's own; by default the one that the current folder is in.",
            "DIR"
        );
    }

    public sealed override int Run(Session session)
    {
        var folder = new LibraryFolder([session.Get(library) ?? "."]);
        var definitions =
            folder.HasSettings || session.Get(library) is not null
                ? LibraryReader.Read(folder, [], new ParallelOptions()).Definitions
                : new Definitions(Snapshot.Empty, InputReader.NotStored);
        return Show(session, definitions, session.Get(name));
    }

    protected abstract int Show(Session session, Definitions definitions, string? wanted);
}
