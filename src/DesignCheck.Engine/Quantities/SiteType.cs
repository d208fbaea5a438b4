namespace DesignCheck.Engine.Quantities;

/// <summary>
/// A sort of place that a rule can be tried at, as named by <c>for_each</c>. Two kinds may each declare one of the same
/// name with their own quantities, so it is known by its name alone.
/// </summary>
internal sealed record SiteType(string Name, string Help, params Quantity[] Quantities)
{
    public bool Equals(SiteType? other) => Name == other?.Name;

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);
}
