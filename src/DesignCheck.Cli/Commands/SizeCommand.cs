using System.CommandLine;
using System.Text.Json;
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
        if (!HasOneRange(session))
            throw new DesignCheckException("Give --from and --to for a parameter, or --among for a section.");
        var library = LibraryReader.Read(new LibraryFolder([session.Get(path)!]), [], parallel);
        var source = Choose(library, session.Get(id));
        if (new Evaluator(library.Definitions, source) { Judges = false }.Run() is { Kind: null } unread)
            return Refuse(session, unread);
        var sizer = new Sizer(library.Definitions, source, session.List(checks), parallel);
        var found = Search(session, sizer, name);
        var unit = session.Get(among) is null ? sizer.Unit : null;
        Tell(session, new SizingAnswer(IdOf(source), name, unit, found, found ?? sizer.Nearest!));
        return Exit.Of(found is not null);
    }

    private bool HasOneRange(Session session) =>
        session.Get(among) is null
            ? session.Get(from) is not null && session.Get(to) is not null
            : (session.Get(from) ?? session.Get(to) ?? session.Get(step)) is null;

    private Trial? Search(Session session, Sizer sizer, string name) =>
        session.Get(among) is { } pattern
            ? sizer.Among(name, pattern, session.Get(largest))
            : sizer.Vary(name, session.Get(from)!, session.Get(to)!, session.Get(step), session.Get(largest));

    private void Tell(Session session, SizingAnswer answer)
    {
        if (answer.Nearest.Result.Verdict == Status.Invalid)
            session.Say(answer.Nearest.Result.Diagnostics);
        RefuseUnknownChecks(session.List(checks), answer);
        var sentence = Sentence(answer);
        if (answer.Found is null && session.Format == Format.Json)
            session.Terminal.Say(sentence);
        session.Tell(sentence, json => Fields(json, answer));
    }

    private static void RefuseUnknownChecks(string[] wanted, SizingAnswer answer)
    {
        var known = answer.Nearest.Result.Checks.Select(check => check.Id).Distinct().ToList();
        var unknown = wanted.FirstOrDefault(each => !answer.Nearest.Checks.Any(check => Sizer.Names(each, check)));
        if (known.Count > 0 && unknown is not null)
            throw new DesignCheckException(
                $"--check: '{answer.Component}' has no check '{unknown}'.{Spelling.SuggestOrList(unknown, known)}"
            );
    }

    private static string Sentence(SizingAnswer answer)
    {
        var nearest = answer.Nearest;
        var at = $"{answer.Parameter} = {nearest.Section ?? nearest.Typed}";
        var governing =
            $"{nearest.Governing?.Id} governs at a utilization of {Numbers.Utilization(nearest.Governing?.Utilization)}";
        if (answer.Found is not null)
            return $"{answer.Component}: {at} passes; {governing}.";
        var why = double.IsFinite(nearest.Utilization)
            ? $"where {governing}."
            : $"which has no verdict. {Spreadsheet.Trouble(nearest.Result)}";
        return $"{answer.Component}: nothing in the range passes. The nearest is {at}, {why}";
    }

    private static void Fields(Utf8JsonWriter json, SizingAnswer answer)
    {
        json.WriteString("id", answer.Component);
        json.WriteString("parameter", answer.Parameter);
        if (answer.Found?.Section is { } section)
            json.WriteString("value", section);
        else
            json.Number("value", answer.Found?.Value);
        json.WriteString("unit", answer.Unit);
        json.Number("utilization", answer.Found?.Utilization);
        json.WriteString("governing", answer.Found?.Governing?.Id);
    }

    private static int Refuse(Session session, ComponentResult unread)
    {
        session.Say(unread.Diagnostics);
        return Exit.NotAccepted;
    }

    private static string IdOf(SpecSource source) => source.StatedId ?? source.Document.File;

    private static SpecSource Choose(LoadedLibrary library, string? wanted)
    {
        var matches = library.Specs.Where(source => wanted is null || IdOf(source) == wanted).Take(2).ToList();
        if (matches is [var only])
            return only;
        var ids = library.Specs.Take(Session.MostToSuggestFrom).Select(IdOf);
        throw new DesignCheckException(
            (matches, wanted) switch
            {
                ([], null) => "No component was found there.",
                ([], _) => $"There is no component '{wanted}' there.{Spelling.SuggestOrList(wanted, ids)}",
                (_, null) => "There are several components there; choose one with --id.",
                _ => $"The id '{wanted}' is used more than once.",
            }
        );
    }

    /// <param name="Found">Null if nothing passes.</param>
    /// <param name="Nearest">What was found, or else what came closest.</param>
    private sealed record SizingAnswer(string Component, string Parameter, string? Unit, Trial? Found, Trial Nearest);
}
