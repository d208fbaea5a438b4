using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Pipeline;

/// <summary>Finds the first value that passes. Every trial is a full check, and nothing is assumed about how utilization varies.</summary>
/// <param name="only">The ids or groups of the checks that count; all if empty.</param>
internal sealed class Sizer(
    Definitions definitions,
    SpecSource source,
    IReadOnlyList<string> only,
    ParallelOptions parallel
)
{
    private const int AnswerFigures = 6;

    /// <summary>Just under half a unit of the last figure, which makes rounding go one way and leaves a round number as it is.</summary>
    private const double Nudge = 0.4999;

    private const int TrialsAtOnce = 16;

    /// <summary>The trial that came nearest to passing.</summary>
    public Trial? Nearest { get; private set; }

    public string Unit { get; private set; } = "";

    /// <summary>Null if nothing in the range passes.</summary>
    /// <exception cref="DesignCheckException">The parameter or the range makes no sense.</exception>
    public Trial? Vary(string parameter, string from, string to, string? step, bool largest)
    {
        var name = ParameterNamed(parameter);
        var range = new SizingRange(from, to, definitions.Mark);
        RefuseOtherDimension(name, from, range.Unit);
        range.Read(to, step);
        Unit = Measure.Of(range.Unit).Unit;

        Trial Try(double value) =>
            Check(value, null, new() { [name] = range.Typed(value) }) with
            {
                Typed = range.Typed(value),
            };
        var trials = Until([.. largest ? range.Values().Reverse() : range.Values()], Try);
        var found = range.IsStepped ? trials.Find(trial => trial.Passes) : new PassingEdge(Try).First(trials);
        if (found is null)
            return null;

        // The answer is rounded to the safe side and checked again, so that it passes as it is printed.
        var round = RoundedTowards(found.Value, largest ? -1 : 1);
        if (!range.IsStepped && range.Contains(round) && Try(round) is { Passes: true } confirmed)
            found = confirmed;
        return found with { Value = found.Value * range.Unit.Factor };
    }

    public static bool Names(string id, CheckResult check) =>
        Rules.Choices.Same(id, check.Id)
        || Rules.Choices.Same(id, $"{check.Pack}:{check.Id}")
        || check.Id.StartsWith(id + ".", StringComparison.OrdinalIgnoreCase);

    /// <summary>The catalogue section of least area that passes, or the one of most.</summary>
    /// <exception cref="DesignCheckException">The spec has no section, or none matches.</exception>
    /// <param name="name">The word "section", or a parameter that names one.</param>
    public Trial? Among(string name, string pattern, bool largest)
    {
        var parameter = name == Spec.SectionKey.Name ? null : ParameterNamed(name);
        if (parameter is null && Root()?[Spec.SectionKey.Name] is null)
            throw new DesignCheckException("The spec has no 'section' of its own to vary.");
        var candidates = definitions
            .Sections.Matching(pattern)
            .Select(entry => new Candidate(entry.Name, AreaOf(entry)));
        var ordered = candidates
            .Where(each => each.Area > 0)
            .OrderBy(each => largest ? -each.Area : each.Area)
            .ToList();
        if (ordered.Count == 0)
            throw new DesignCheckException(
                $"No catalogue section matches '{pattern}'. 'designcheck sections' lists them."
            );

        Trial Try(Candidate section) =>
            Check(section.Area, section.Name, parameter is null ? null : new() { [parameter] = section.Name });
        return Until(ordered, Try).Find(trial => trial.Passes);
    }

    /// <param name="sense">1 for upwards, −1 for downwards.</param>
    private static double RoundedTowards(double value, int sense)
    {
        if (value == 0)
            return 0;
        var lastFigure = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - (AnswerFigures - 1));
        return SizingRange.Rounded(value + (sense * Nudge * lastFigure), AnswerFigures);
    }

    /// <summary>NaN for a section of layers, or one with a mistake.</summary>
    private double AreaOf(CatalogEntry entry)
    {
        var binder = new Binder(new Log(), entry.IsBuiltIn ? DecimalMark.Point : definitions.Mark);
        var map = binder.Bind(entry.Node, SectionReader.Keys, "");
        return SectionReader.Read(map) is { IsLayered: false } shape
            ? new Section(shape, SectionReader.ReadStated(map, Field.Absent)).Area
            : double.NaN;
    }

    private void RefuseOtherDimension(string name, string from, Unit unit)
    {
        if (
            Declared(name) is not { } now
            || !ValueReader.TryRead(now, null, definitions.Mark, out var amount, out var usual, out _)
        )
            return;
        if (amount != 0 && usual.Dimension != unit.Dimension)
            throw new DesignCheckException(
                $"--from '{from}' does not have the dimension of '{name}', which is now {now}."
            );
    }

    private Node? Root() => source.Parsed ?? YamlReader.Read(source.Document, new Log());

    /// <summary>A parameter's value as its row or the spec gives it.</summary>
    private string? Declared(string name)
    {
        if (source.Cells.FirstOrDefault(cell => cell.Name == name && cell.Text.Length > 0) is { } filled)
            return filled.Text;
        return Root()?[Spec.ParametersKey.Name]?.Entries.FirstOrDefault(entry => entry.Key.Text == name).Value?.Text;
    }

    private string ParameterNamed(string typed)
    {
        var root = Root();
        var declared = root?[Spec.ParametersKey.Name]?.Keys.Select(key => key.Text) ?? [];
        var columns = source.Cells.Where(cell => !cell.IsMeta).Select(cell => cell.Name);
        var names = new Names<bool>();
        foreach (var name in declared.Concat(columns))
            names[name] = true;
        if (names.Match(typed) is not { } found)
        {
            var advice =
                names.Count == 0
                    ? " Declare it under 'parameters', and write '= name' where it belongs."
                    : Spelling.SuggestOrList(typed, names.All);
            throw new DesignCheckException($"The spec has no parameter '{typed}'.{advice}");
        }
        if (!Parameters.NamesIn(root!).Any(name => names.Match(name) == found))
            throw new DesignCheckException(
                $"No formula reads the parameter '{found}'; write '= {found}' where it belongs."
            );
        return found;
    }

    /// <summary>The trials in order, at least as far as the first that passes.</summary>
    private List<Trial> Until<T>(List<T> candidates, Func<T, Trial> attempt)
    {
        var trials = new List<Trial>();
        foreach (var chunk in candidates.Chunk(TrialsAtOnce).TakeWhile(_ => !trials.Exists(trial => trial.Passes)))
        {
            var done = new Trial[chunk.Length];
            Parallel.For(0, chunk.Length, parallel, i => done[i] = attempt(chunk[i]));
            trials.AddRange(done);
        }
        Nearest = trials.MinBy(trial => (trial.Utilization, trial.Result.Verdict));
        return trials;
    }

    private Trial Check(double value, string? section, Dictionary<string, string>? parameters)
    {
        parallel.CancellationToken.ThrowIfCancellationRequested();
        var evaluator = new Evaluator(definitions, source)
        {
            Trial = parameters,
            TrialSection = parameters is null ? section : null,
            Presents = false,
        };
        var result = evaluator.Run()!;
        return new(value, section, result, [.. result.Checks.Where(Counts)]);
    }

    private bool Counts(CheckResult check) => only.Count == 0 || only.Any(id => Names(id, check));

    private sealed record Candidate(string Name, double Area);
}
