using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Kinds;

/// <summary>A kind of component. It declares its keys and quantities once, and everything else about them follows from that.</summary>
internal abstract class Kind
{
    /// <param name="keys">Besides those that every component has.</param>
    protected Kind(string name, string summary, Key[] keys, Quantity[] quantities) =>
        (Name, Summary, OwnKeys, Keys, Quantities) = (name, summary, keys, new MapForm([.. Spec.CommonKeys, .. keys]), quantities);

    public static Kind[] All { get; } =
    [
        Straight.StraightKind.Beam(),
        Straight.StraightKind.Shaft(),
        Straight.StraightKind.Bar(),
        new Columns.ColumnKind(),
        new Vessels.VesselKind(),
        new Fatigue.FatigueMemberKind(),
        new Points.StressPointKind(),
        Frameworks.FrameworkKind.Truss(),
        Frameworks.FrameworkKind.Frame(),
        new Compound.CompoundBarKind(),
        new Curved.CurvedBeamKind(),
        new Custom.CustomKind(),
    ];

    public static string[] Names => Array.ConvertAll(All, kind => kind.Name);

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
    public string Example => string.Concat(Input.Document.BuiltIn($"Examples/{Name}.yaml").Select(document => document.Text));

    public static Kind? Find(string? name) =>
        Array.Find(All, kind => kind.Name.Equals(name?.Trim().Replace(' ', '_').Replace('-', '_'), StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// Reports every mistake that it can find, and returns the analysis. That runs only if there was none, and may report more,
    /// such as a mechanism.
    /// </summary>
    public abstract Action<Analysis> Read(Spec spec);
}
