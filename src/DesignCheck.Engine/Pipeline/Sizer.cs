using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Pipeline;

/// <summary>One value tried, and what came of it.</summary>
/// <param name="Checks">Those that count.</param>
internal sealed record Trial(double Value, string? Section, ComponentResult Result, IReadOnlyList<CheckResult> Checks)
{
    /// <summary>The value as it was written into the spec.</summary>
    public string? Typed { get; init; }

    public bool Passes =>
        Result.AtBest == Status.Pass && Checks.Count > 0 && Checks.All(check => check.Verdict == Status.Pass);

    public CheckResult? Governing => Checks.MaxBy(check => check.Utilization ?? -1);

    /// <summary>Infinite where there is no verdict.</summary>
    public double Utilization =>
        Result.AtBest == Status.Pass && Checks.Count > 0
            ? Checks.Max(check => check.Utilization ?? double.PositiveInfinity)
            : double.PositiveInfinity;
}

/// <summary>Finds the first value that passes. Every trial is a full check, and nothing is assumed about how utilization varies.</summary>
/// <param name="only">The ids or groups of the checks that count; all if empty.</param>
internal sealed class Sizer(
    Definitions definitions,
    SpecSource source,
    IReadOnlyList<string> only,
    ParallelOptions parallel
)
{
    private const int Scanned = 400;
    private const int MostSteps = 100_000;
    private const double Precision = 1e-6;

    /// <summary>The trial that came nearest to passing.</summary>
    public Trial? Nearest { get; private set; }

    public string Unit { get; private set; } = "";

    /// <summary>Null if nothing in the range passes.</summary>
    /// <exception cref="DesignCheckException">The parameter or the range makes no sense.</exception>
    public Trial? Vary(string parameter, string from, string to, string? step, bool largest)
    {
        var name = ParameterNamed(parameter);
        // Trials are written in the unit of --from, so that a scale such as degC, or lb, means what it does in the spec.
        var (_, unit) = Split(from, "--from") is { Unit.Length: > 0 } typed ? typed : Split(to, "--to");
        var (scale, zero) = ScaleOf(unit);
        if (
            Declared(name) is { } now
            && ValueReader.TryRead(now, null, definitions.Settings.Mark, out var amount, out var usual, out _)
            && amount != 0
            && usual.Dimension != scale.Dimension
        )
            throw new DesignCheckException(
                $"--from '{from}' does not have the dimension of '{name}', which is now {now}."
            );
        double Read(string text, string flag, bool isStep) =>
            Split(text, flag) is var (number, own) && (own == unit || (number == 0 && own.Length == 0)) ? number
            : UnitReader.TryRead(own, null, out var read, out _) && read.Dimension == scale.Dimension && own.Length > 0
                ? ((number * read.Factor) + (isStep ? 0 : read.Zero - zero)) / scale.Factor
            : throw new DesignCheckException($"{flag} '{text}' does not have the dimension of '{from}'.");
        var low = Read(from, "--from", false);
        var high = Read(to, "--to", false);
        var stride = step is null ? double.NaN : Read(step, "--step", true);
        if (!(low < high) || stride <= 0 || (high - low) / stride > MostSteps)
            throw new DesignCheckException(
                low < high
                    ? $"--step must be above zero, and give at most {MostSteps} values."
                    : "--from must be less than --to."
            );
        Unit = Measure.Of(scale).Unit;
        string Typed(double value) => $"{Numbers.Exact(value)} {unit}".TrimEnd();
        Trial Try(double value) => Check(value, null, new() { [name] = Typed(value) }) with { Typed = Typed(value) };
        var values = step is null
            ? Scan(low, high)
            : Enumerable
                .Range(0, (int)Math.Floor(((high - low) / stride) + 1e-9) + 1)
                .Select(i => Rounded(low, 13, i * stride));
        var trials = Until([.. largest ? values.Reverse() : values], Try);
        var found = step is null ? Refine(trials, Try) : trials.Find(trial => trial.Passes);
        // The answer is rounded to the safe side and checked again, so that it passes as it is printed.
        if (
            step is null
            && found is not null
            && Rounded(found.Value, largest ? -1 : 1) is var round
            && round >= low
            && round <= high
            && Try(round) is { Passes: true } confirmed
        )
            found = confirmed;
        return found is null ? null : found with { Value = found.Value * scale.Factor };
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
        var areas = definitions
            .Sections.Matching(pattern)
            .Select(entry =>
            {
                var map = new Binder(new Log(), entry.IsBuiltIn ? DecimalMark.Point : definitions.Settings.Mark).Bind(
                    entry.Node,
                    SectionReader.Keys,
                    ""
                );
                return (
                    entry.Name,
                    Area: SectionReader.Read(map) is { Shape: not Mechanics.Sections.Shape.Layers } shape
                        ? new Mechanics.Sections.Section(shape, SectionReader.ReadStated(map, Field.Absent)).Area
                        : double.NaN
                );
            })
            .Where(each => each.Area > 0)
            .OrderBy(each => largest ? -each.Area : each.Area)
            .ToList();
        return areas.Count == 0
            ? throw new DesignCheckException(
                $"No catalogue section matches '{pattern}'. 'designcheck sections' lists them."
            )
            : Until(areas, each =>
                    Check(each.Area, each.Name, parameter is null ? null : new() { [parameter] = each.Name })
                )
                .Find(trial => trial.Passes);
    }

    private static double Rounded(double value, int figures, double nudge) =>
        double.Parse(Numbers.Round(value + nudge, figures), System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>To six figures, upwards or downwards.</summary>
    private static double Rounded(double value, int sense) =>
        value == 0 ? 0 : Rounded(value, 6, sense * 0.4999 * Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - 5));

    private static IEnumerable<double> Scan(double low, double high) =>
        Enumerable
            .Range(1, Scanned - 1)
            .SelectMany(i =>
                new[]
                {
                    low + ((high - low) * i / Scanned),
                    low > 0 && high > 4 * low ? low * Math.Pow(high / low, (double)i / Scanned) : low,
                }
            )
            .Append(low)
            .Append(high)
            .Distinct()
            .Order();

    private static (Unit Scale, double Zero) ScaleOf(string unit) =>
        unit.Length == 0 ? (Formulas.Units.Unit.One, 0)
        : UnitReader.TryRead(unit, null, out var read, out var problem) ? (read, read.Zero)
        : throw new DesignCheckException($"The range's unit cannot be read: {problem}.");

    /// <summary>Closes in on the first pass. A window narrower than the scan shows as a dip in utilization, so each dip before it is searched.</summary>
    private static Trial? Refine(List<Trial> trials, Func<double, Trial> attempt)
    {
        Trial Edge(double failing, Trial passing)
        {
            for (var i = 0; i < 200 && Math.Abs(passing.Value - failing) > Precision * Math.Abs(passing.Value); i++)
                (failing, passing) =
                    attempt((failing + passing.Value) / 2) is var middle && middle.Passes
                        ? (failing, middle)
                        : (middle.Value, passing);
            return passing;
        }

        foreach (var (i, trial) in trials.Index())
        {
            if (trial.Passes)
                return i == 0 ? trial : Edge(trials[i - 1].Value, trial);
            var before = trials[Math.Max(0, i - 1)];
            var after = trials[Math.Min(trials.Count - 1, i + 1)];
            if (
                !double.IsFinite(trial.Utilization)
                || trial.Utilization > Math.Min(before.Utilization, after.Utilization)
                || before.Utilization == after.Utilization
            )
                continue;
            Trial? inside = null;
            Mechanics.Numerics.Search.Peak(
                value =>
                    attempt(value) is var tried && tried.Passes ? -(inside ??= tried).Utilization : -tried.Utilization,
                before.Value,
                after.Value
            );
            if (inside is not null)
                return Edge(before.Value, inside);
        }
        return null;
    }

    private (double Number, string Unit) Split(string text, string flag) =>
        NumberReader.TryRead(text.Trim(), definitions.Settings.Mark, out var number, out var length, out var problem)
            ? (number, text.Trim()[length..].Trim())
            : throw new DesignCheckException($"{flag}: {problem}.");

    private Node? Root() => source.Parsed ?? YamlReader.Read(source.Document, new Log());

    private string? Declared(string name) =>
        source.Supplement?.Cells?.FirstOrDefault(cell => cell.Name == name && cell.Text.Length > 0)?.Text
        ?? (
            Root()?[Spec.ParametersKey.Name] is { } declared
                ? declared.Keys.Zip(declared.Items).FirstOrDefault(entry => entry.First.Text == name).Second?.Text
                : null
        );

    private string ParameterNamed(string typed)
    {
        var root = Root();
        var names = new Names<bool>();
        foreach (
            var name in (root?[Spec.ParametersKey.Name]?.Keys.Select(key => key.Text) ?? []).Concat(
                source.Supplement?.Cells?.Where(cell => !cell.IsMeta).Select(cell => cell.Name) ?? []
            )
        )
            names[name] = true;
        var found = names.Match(typed)
            ?? throw new DesignCheckException(
                $"The spec has no parameter '{typed}'.{(names.Count == 0 ? " Declare it under 'parameters', and write '= name' where it belongs." : Spelling.SuggestOrList(typed, names.All))}"
            );
        return Parameters.NamesIn(root!).Any(name => names.Match(name) == found)
            ? found
            : throw new DesignCheckException(
                $"No formula reads the parameter '{found}'; write '= {found}' where it belongs."
            );
    }

    /// <summary>The trials in order, at least as far as the first that passes.</summary>
    private List<Trial> Until<T>(List<T> candidates, Func<T, Trial> attempt)
    {
        var trials = new List<Trial>();
        foreach (var chunk in candidates.Chunk(16).TakeWhile(_ => !trials.Exists(trial => trial.Passes)))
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
        var result = new Evaluator(definitions, source)
        {
            Trial = parameters,
            TrialSection = parameters is null ? section : null,
        }.Run()!;
        return new(
            value,
            section,
            result,
            [.. result.Checks.Where(check => only.Count == 0 || only.Any(id => Names(id, check)))]
        );
    }
}
