namespace DesignCheck.Mechanics.Stress;

/// <summary>Adds one section's stresses to the end of a list, leaving out any that repeats another of that section.</summary>
internal readonly struct DistinctStresses(List<PointStress> into)
{
    private readonly int first = into.Count;

    public void Add(PointStress point)
    {
        for (var i = first; i < into.Count; i++)
        {
            if (into[i].Direct == point.Direct && into[i].Shear == point.Shear && into[i].Layer == point.Layer)
                return;
        }

        into.Add(point);
    }
}
