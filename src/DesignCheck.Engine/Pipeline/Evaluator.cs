using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Rules;

namespace DesignCheck.Engine.Pipeline;

/// <summary>Takes one component from its text to its verdict. Whatever goes wrong makes that component invalid, and nothing more.</summary>
internal sealed class Evaluator
{
    private readonly Log log = new();
    private readonly Analysis analysis = new();
    private readonly Definitions definitions;
    private readonly SpecSource source;
    private readonly ComponentReader component;

    public Evaluator(Definitions definitions, SpecSource source)
    {
        this.definitions = definitions;
        this.source = source;
        component = new ComponentReader(definitions, source, log);
    }

    /// <summary>Parameters that replace the spec's own, and its row's.</summary>
    public IReadOnlyDictionary<string, string>? Trial { get; init; }

    /// <summary>A catalogue section that replaces the spec's own.</summary>
    public string? TrialSection { get; init; }

    /// <summary>False to stop before the rules are tried.</summary>
    public bool Judges { get; init; } = true;

    /// <summary>False where no sheet will be printed.</summary>
    public bool Presents { get; init; } = true;

    /// <summary>Which components are to be analysed.</summary>
    public Filter Filter { get; init; } = Filter.None;

    /// <summary>Null if the filter does not take it.</summary>
    public ComponentResult? Run()
    {
        Judge? judge = null;
        try
        {
            component.ReadsAhead = Filter.IsNone;
            component.Read(Trial, TrialSection);
            if (component is { Kind: { } kind, Spec: { } spec, Rules: { } rules })
            {
                if (!Filter.IsNone && !Filter.Takes(kind.Name, component.Tags()))
                    return null;
                analysis.Packs = rules.Packs.ConvertAll(pack => new PackAnalysis(pack, rules, analysis));
                analysis.Units = spec.Units;
                var ahead = Judges ? new Judge(kind, rules, analysis) : null;
                analysis.TryRules = ahead is null ? null : ahead.TryDueCases;
                kind.Analyse(spec, analysis, Presents);
                judge = ahead is null || log.Failed ? null : RunRules(ahead);
            }
        }
        catch (Exception problem) when (problem is not (OperationCanceledException or DesignCheckException))
        {
            log.Add(Severity.Error, source.Document, source.Document.FirstLine, 1, Explain(problem));
        }
        return Result(judge);
    }

    private static string Explain(Exception problem) =>
        problem is OutOfMemoryException
            ? "there is not enough memory to check this component"
            : $"this component could not be checked, which is a fault in DesignCheck ({problem.GetType().Name}: {problem.Message})";

    private Judge RunRules(Judge judge)
    {
        judge.Run();
        foreach (var warning in judge.Warnings)
            log.Warn(component.Root!, warning);
        return judge;
    }

    /// <summary>The best status that it can have, whatever its checks say.</summary>
    private Status AtBest(Judge? judge)
    {
        if (judge is null || (analysis.HasLoads && judge.HasApplied))
            return log.Failed ? Status.Invalid : Status.Pass;
        var packs = string.Join(" or ", component.Rules!.Packs.Select(pack => pack.Name));
        var why = analysis.HasLoads
            ? $"no rule of {packs} applies to this {component.Kind!.Name}"
            : "it has no loads, or only zeros";
        log.Warn(component.Root!, $"{why}, so nothing is verified", DiagnosticCode.NothingVerified);
        return Status.Unverified;
    }

    /// <summary>One that states none is known by its place.</summary>
    private string Id()
    {
        var document = source.Document;
        if (source.Supplement?.Id is { } ofRow)
            return ofRow;
        if (component.Text(Spec.Id) is { Length: > 0 } own)
            return own;
        return document.FirstLine > 1 && component.Root is not null
            ? $"{document.File}:{document.FirstLine}"
            : document.File;
    }

    private Sheet Sheet()
    {
        var isSound = !log.Failed && Presents;
        var sheet = isSound
            ? SheetWriter.Complete(analysis, component.Kind!, component.Rules!, component.Spec!)
            : new Sheet();
        sheet.Drawing = component.Text(Spec.Drawing);
        sheet.Revision = component.Text(Spec.Revision);
        sheet.Notes = component.Text(Spec.Notes);
        sheet.Units = component.Spec?.Units == definitions.Settings.Units ? null : component.Spec?.Units;
        return sheet;
    }

    private ComponentResult Result(Judge? judge)
    {
        var atBest = AtBest(judge);
        IReadOnlyCollection<Dependency> basis = component.Spec?.Catalogs.Basis ?? [];
        var catalogued = basis.Where(each => each.Cause == Cause.Material).Select(each => each.Name);
        return new ComponentResult(Id(), source.Document.File)
        {
            Kind = component.Kind?.Name,
            Title = component.Cell(Spec.Title) ?? component.Text(Spec.Title),
            Tags = component.Tags(),
            Diagnostics = log.Diagnostics,
            Checks = judge?.Checks ?? [],
            Coverage = judge?.Coverage ?? [],
            Quantities = log.Failed ? [] : SheetWriter.Quantities(analysis, judge?.Checks ?? []),
            AtBest = atBest,
            Materials = [.. analysis.Materials.Select(material => material.Name).Union(catalogued)],
            Meta = component.Meta,
            Sheet = Sheet(),
            Basis = [.. definitions.Common, .. basis],
        };
    }
}
