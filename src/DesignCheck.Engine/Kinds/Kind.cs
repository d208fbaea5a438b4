using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Engine.Tables;

namespace DesignCheck.Engine.Kinds;

/// <summary>A kind of component. It declares its keys and quantities once, and everything else about them follows from that.</summary>
internal abstract class Kind
{
    /// <param name="keys">Besides those that every component has.</param>
    protected Kind(string name, string summary, Key[] keys, Quantity[] quantities)
    {
        Name = name;
        Summary = summary;
        OwnKeys = keys;
        Keys = new MapForm([.. Spec.CommonKeys, .. keys]);
        Quantities = quantities;
    }

    public string Name { get; }

    public string Summary { get; }

    public Key[] OwnKeys { get; }

    public MapForm Keys { get; }

    public Quantity[] Quantities { get; }

    /// <summary>Every way in which such a part can fail.</summary>
    public abstract IReadOnlyList<ModeDeclaration> Modes { get; }

    /// <summary>The sorts of site that its analysis can give.</summary>
    public virtual SiteType[] SiteTypes => [Sites.StressPoints];

    /// <summary>A commented spec that passes.</summary>
    public string Example =>
        string.Concat(Input.Document.BuiltIn($"Examples/{Name}.yaml").Select(document => document.Text));

    /// <summary>The table of forces that it will read, if any. It reports no mistake.</summary>
    public virtual ForceSource? TableOf(Spec spec) => null;

    /// <summary>Reads a spec and, if it has no mistake, solves it. Mistakes go to the spec's log.</summary>
    /// <param name="presents">False where nothing will be printed, so that no table or figure is made.</param>
    public abstract void Analyse(Spec spec, Analysis analysis, bool presents);
}

/// <summary>A kind's work in three steps, each of which can be read and tested alone.</summary>
/// <typeparam name="TModel">The component as its spec describes it.</typeparam>
/// <typeparam name="TSolution">What solving it found, as far as the sheet shows that.</typeparam>
internal abstract class Kind<TModel, TSolution>(string name, string summary, Key[] keys, Quantity[] quantities)
    : Kind(name, summary, keys, quantities)
    where TModel : class
    where TSolution : class
{
    /// <summary>Reports every mistake that it can find. After one, it may return null.</summary>
    public abstract TModel? Read(Spec spec);

    /// <summary>Adds the cases, with their quantities and sites, for rules to judge.</summary>
    /// <returns>Null after a mistake that only solving can find, such as a mechanism.</returns>
    public abstract TSolution? Solve(TModel model, Analysis analysis);

    /// <summary>Adds the tables and figures. No verdict depends on it.</summary>
    public abstract void Present(TSolution solution, Sheet sheet);

    /// <summary>NaN if it has no volume, or no density.</summary>
    protected virtual double MassOf(TModel model) => double.NaN;

    public sealed override void Analyse(Spec spec, Analysis analysis, bool presents)
    {
        var model = Read(spec);
        if (model is null || spec.Log.Failed)
            return;
        analysis.Mass = MassOf(model);
        var solution = Solve(model, analysis);
        if (presents && solution is not null && !spec.Log.Failed)
            Present(solution, analysis.Sheet);
    }
}
