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

/// <param name="Segment">The <see cref="Structures.Segment.Index"/> of the one that lacks it.</param>
internal readonly record struct MissingStiffness(Stiffness Property, Act Act, int Segment);

/// <summary>
/// Stands in for stiffnesses that are not known. Forces that come out the same under two different guesses do not depend on
/// them, as in a determinate structure; displacements always do.
/// </summary>
/// <param name="guess">0 for typical values; 1 for values that differ from those, each by its own factor.</param>
internal sealed class Gaps(int guess = 0)
{
    // Multiples of the golden ratio never repeat their fractional parts, so no two guesses keep their proportion.
    private const double GoldenRatio = 0.618034;

    private readonly Dictionary<OwnedProperty, double> guesses = [];

    public List<MissingStiffness> Missing { get; } = [];

    /// <param name="owner">The substance or section; one owner gets one guess.</param>
    public double Fill(double value, object owner, Stiffness property, Act act, Segment segment)
    {
        if (!double.IsNaN(value))
            return value;
        Missing.Add(new(property, act, segment.Index));
        var key = new OwnedProperty(owner, property);
        guesses.TryAdd(key, NextGuess(property));
        return guesses[key];
    }

    /// <summary>Of a small steel member, in SI. They need only keep the equations well scaled.</summary>
    private static double Typical(Stiffness property)
    {
        const double ElasticModulus = 2e11;
        const double ShearModulus = 8e10;
        const double Area = 1e-3;
        const double SecondMoment = 1e-6;
        return property switch
        {
            Stiffness.ElasticModulus => ElasticModulus,
            Stiffness.ShearModulus => ShearModulus,
            Stiffness.Area or Stiffness.ShearArea => Area,
            _ => SecondMoment,
        };
    }

    private double NextGuess(Stiffness property)
    {
        var scatter = (guesses.Count + 1) * GoldenRatio % 1;
        return Typical(property) * (1 + (guess * (1 + scatter)));
    }

    private readonly record struct OwnedProperty(object Owner, Stiffness Property);
}
