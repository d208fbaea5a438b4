using System.CommandLine;
using DesignCheck.Engine;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Pipeline;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Printing;
using DesignCheck.Reports.Exports;

namespace DesignCheck.Cli.Commands;

internal sealed class SizeCommand : Verb
{
    private readonly Argument<string> path;
    private readonly Option<string?> vary;
    private readonly Option<string?> from;
    private readonly Option<string?> to;
    private readonly Option<string?> step;
    private readonly Option<string?> among;
    private readonly Option<string?> id;
    private readonly Option<string[]> checks;
    private readonly Option<bool> largest;
    private readonly Option<int?> jobs;

    public SizeCommand()
        : base(
            "size",
            "Find the smallest value of a parameter that passes, or the lightest section. It changes no file and stores no run.",
            "size rod.yaml --vary d --from \"5 mm\" --to \"50 mm\" --step \"1 mm\"",
            "size beam.yaml --vary section --among \"IPE *\""
        )
    {
        path = Operand<string>("PATH", "The spec.", ArgumentArity.ExactlyOne);
        vary = Flag<string?>("--vary", "A parameter's name, or section.", "NAME");
        from = Flag<string?>("--from", "The low end of the range.", "VALUE");
        to = Flag<string?>("--to", "The high end.", "VALUE");
        step = Flag<string?>("--step", "Try only --from plus multiples of this.", "VALUE");
        among = Flag<string?>("--among", "The catalogue sections to try.", "GLOB");
        largest = Flag<bool>("--largest", "Find the largest value that passes.");
        id = Flag<string?>("--id", "The component, where the path holds several.", "ID");
        checks = Several("--check", "Only these checks, or groups of checks, count.", "ID");
        jobs = JobsFlag();
    }

    public override int Run(Session session)
    {
        var parallel = session.Parallel(jobs);
        var name = session.Get(vary)
            ?? throw new DesignCheckException("Say what to vary, as in --vary d or --vary section.");
        var pattern = session.Get(among);
        if (
            pattern is null
                ? session.Get(from) is null || session.Get(to) is null
                : (session.Get(from) ?? session.Get(to) ?? session.Get(step)) is not null
        )
            throw new DesignCheckException("Give --from and --to for a parameter, or --among for a section.");
        var library = LibraryReader.Read(new LibraryFolder([session.Get(path)!]), [], parallel);
        var (component, source) = Choose(library, session.Get(id));
        if (new Evaluator(library.Definitions, source) { Judges = false }.Run() is { Kind: null } unread)
            return Refuse(session, unread);
        var sizer = new Sizer(library.Definitions, source, session.List(checks), parallel);
        var found = pattern is null
            ? sizer.Vary(name, session.Get(from)!, session.Get(to)!, session.Get(step), session.Get(largest))
            : sizer.Among(name, pattern, session.Get(largest));
        var nearest = found ?? sizer.Nearest!;
        if (nearest.Result.Verdict == Status.Invalid)
            session.Say(nearest.Result.Diagnostics);
        var known = nearest.Result.Checks.Select(check => check.Id).Distinct().ToList();
        foreach (
            var unknown in session
                .List(checks)
                .Where(each => known.Count > 0 && !nearest.Checks.Any(check => Sizer.Names(each, check)))
        )
            throw new DesignCheckException(
                $"--check: '{component}' has no check '{unknown}'.{Spelling.SuggestOrList(unknown, known)}"
            );
        var at = $"{name} = {nearest.Section ?? nearest.Typed}";
        var governing =
            $"{nearest.Governing?.Id} governs at a utilization of {Numbers.Utilization(nearest.Governing?.Utilization)}";
        var sentence = found is not null
            ? $"{component}: {at} passes; {governing}."
            : $"{component}: nothing in the range passes. The nearest is {at}, {(double.IsFinite(nearest.Utilization) ? $"where {governing}." : $"which has no verdict. {Spreadsheet.Trouble(nearest.Result)}")}";
        if (found is null && session.Format == Format.Json)
            session.Terminal.Say(sentence);
        session.Tell(sentence, json =>
        {
            json.WriteString("id", component);
            json.WriteString("parameter", name);
            if (found?.Section is { } section)
                json.WriteString("value", section);
            else
                json.Number("value", found?.Value);
            json.WriteString("unit", pattern is null ? sizer.Unit : null);
            json.Number("utilization", found?.Utilization);
            json.WriteString("governing", found?.Governing?.Id);
        });
        return found is null ? Exit.NotAccepted : Exit.Done;
    }

    private static int Refuse(Session session, ComponentResult unread)
    {
        session.Say(unread.Diagnostics);
        return Exit.NotAccepted;
    }

    private static (string Id, SpecSource Source) Choose(LoadedLibrary library, string? wanted)
    {
        var all = library.Specs.Select(source => (Id: source.StatedId ?? source.Document.File, Source: source));
        return all.Where(each => wanted is null || each.Id == wanted).Take(2).ToList() switch
        {
            [var only] => only,
            [] => throw new DesignCheckException(
                wanted is null
                    ? "No component was found there."
                    : $"There is no component '{wanted}' there.{Spelling.SuggestOrList(wanted, all.Take(5000).Select(each => each.Id))}"
            ),
            _ => throw new DesignCheckException(
                wanted is null
                    ? "There are several components there; choose one with --id."
                    : $"The id '{wanted}' is used more than once."
            ),
        };
    }
}
