using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;

namespace DesignCheck.Engine.Kinds;

/// <summary>A place in a component that a rule can be tried at.</summary>
internal abstract class Site
{
    private ModeMarks marks;

    public ref ModeMarks Marks => ref marks;

    /// <summary>The part, member or notch. Each name gets an entry of its own in the results; the nameless share one.</summary>
    public string? Name { get; init; }

    public Material? Material { get; init; }

    public CrossSection? Section { get; init; }

    /// <summary>Where exactly it is, in words.</summary>
    public abstract string? Place { get; }

    public abstract double this[Quantity quantity] { get; }

    public abstract string? WhyMissing(Quantity quantity);

    /// <summary>Whether it has a value, or ought to have one.</summary>
    public bool IsGiven(Quantity quantity) => !double.IsNaN(this[quantity]) || WhyMissing(quantity) is not null;
}

/// <summary>A site that simply holds its values.</summary>
internal sealed class PlainSite(Values values, Func<string>? place = null) : Site
{
    public override string? Place => place?.Invoke();

    public override double this[Quantity quantity] => values[quantity];

    public override string? WhyMissing(Quantity quantity) => values.WhyMissing(quantity);
}
