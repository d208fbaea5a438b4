using System.Runtime.InteropServices;
using DesignCheck.Engine.Quantities;

namespace DesignCheck.Engine.Kinds;

internal readonly record struct SitesOfType(SiteType Type, List<Site> Sites);

/// <summary>A component under one combination of loads.</summary>
/// <param name="expected">How many quantities it will have.</param>
internal sealed class Case(string name = Case.Default, Use use = Use.Both, int expected = Case.UsualQuantities)
{
    public const string Default = "default";
    public const int UsualQuantities = 32;

    private readonly List<SitesOfType> sites = [];
    private ModeMarks marks;

    public string Name => name;

    public ref ModeMarks Marks => ref marks;

    public ReadOnlySpan<SitesOfType> SitesByType => CollectionsMarshal.AsSpan(sites);

    public Values Values { get; } = new(expected);

    /// <summary>Why nothing in it can be trusted, or null.</summary>
    public string? Fault { get; set; }

    /// <summary>Whether the rules have been tried on it already, so that it has let its sites go.</summary>
    public bool IsSettled { get; private set; }

    public bool HasSites(SiteType type) => ListOf(type) is not null;

    public void Settle()
    {
        IsSettled = true;
        foreach (var each in sites)
        {
            each.Sites.Clear();
            each.Sites.TrimExcess();
        }
    }

    public bool Serves(Use wanted) => use == Use.Both || wanted == Use.Both || use == wanted;

    public void Add(SiteType type, Site site)
    {
        if (ListOf(type) is { } known)
            known.Add(site);
        else
            sites.Add(new(type, [site]));
    }

    /// <summary>It holds until a site is added.</summary>
    public ReadOnlySpan<Site> SitesOf(SiteType type) => CollectionsMarshal.AsSpan(ListOf(type));

    private List<Site>? ListOf(SiteType type)
    {
        foreach (var each in SitesByType)
        {
            if (each.Type == type)
                return each.Sites;
        }
        return null;
    }
}
