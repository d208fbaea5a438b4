using System.Runtime.CompilerServices;
using DesignCheck.Engine.Catalogs;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>Gives an imported member its stress points.</summary>
/// <param name="areRead">Whether any pack reads them. The design codes judge a member's forces, and read none.</param>
internal sealed class StationSites(ImportedMember member, bool areRead)
{
    private readonly Stock stock = member.Stock;
    private readonly List<PointStress> points = [];
    private readonly Func<double, string?, string> describe = (x, point) =>
        double.IsNaN(x) ? point! : $"x = {member.Show(x)}, {point}";

    /// <summary>Where no pack reads them, one is enough to tell whether a failure of strength can arise.</summary>
    public void AddTo(Case result, List<LoadedStation> stations)
    {
        if (areRead)
        {
            foreach (var station in stations)
                AddPoints(result, station);
            return;
        }

        var loaded = stations[Math.Max(0, stations.FindIndex(CarriesMoreThanTorque))];
        var first = SectionStress.First(stock.Section, loaded.Forces);
        result.Add(Sites.StressPoints, SiteAt(loaded.At, new(loaded.Forces), first));
    }

    private static bool CarriesMoreThanTorque(LoadedStation station) =>
        station.Forces is not { Axial: 0, Moment: 0, Shear: 0 };

    private void AddPoints(Case result, LoadedStation station)
    {
        var forces = new StrongBox<Forces>(station.Forces);
        points.Clear();
        SectionStress.Collect(stock.Section, station.Forces, points);
        foreach (var point in points)
            result.Add(Sites.StressPoints, SiteAt(station.At, forces, point));
    }

    private StressSite SiteAt(double x, StrongBox<Forces> forces, in PointStress point) =>
        new(point.Principals, point.Name, describe, x)
        {
            Material = stock.MaterialOf(point.Layer),
            Section = stock.CrossSection,
            Cause = new(forces, point.Direct, point.Shear),
            Unknown = double.IsNaN(point.Direct + point.Shear)
                ? StressSite.WhyUnknown(stock.Section, forces.Value)
                : null,
        };
}
