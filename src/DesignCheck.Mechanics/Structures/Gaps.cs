namespace DesignCheck.Mechanics.Structures;

internal enum Stiffness
{
    ElasticModulus,
    ShearModulus,
    Area,
    StrongSecondMoment,
    WeakSecondMoment,
    TorsionConstant,
    ShearArea,
}

/// <summary>
/// Stands in for stiffnesses that are not known. Forces that come out the same under two different guesses do not depend on
/// them, as in a determinate structure; displacements always do.
/// </summary>
internal sealed class Gaps(int guess = 0)
{
    private static readonly double[] Typical = [2e11, 8e10, 1e-3, 1e-6, 1e-6, 1e-6, 1e-3];
    private readonly Dictionary<(object Owner, Stiffness Property), double> filled = [];

    public List<(Stiffness Property, Act Act, int Segment)> Missing { get; } = [];

    /// <param name="owner">The substance or section; one owner gets one guess.</param>
    public double Fill(double value, object owner, Stiffness property, Act act, Segment segment)
    {
        if (!double.IsNaN(value))
            return value;
        Missing.Add((property, act, segment.Index));
        if (!filled.TryGetValue((owner, property), out value))
            filled[(owner, property)] = value =
                Typical[(int)property] * (1 + (guess * (1 + ((filled.Count + 1) * 0.618034 % 1))));
        return value;
    }
}
