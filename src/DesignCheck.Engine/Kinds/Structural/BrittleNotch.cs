using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds.Fatigue;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>A brittle material cannot yield its stress concentration away, so the static criteria see it.</summary>
internal static class BrittleNotch
{
    public const string UndeclaredStep =
        "In brittle material, a step with no notch declared counts as a sharp shoulder: Kt = 2.7, Kts = 2.2.";

    // Two sections that differ by less are one section, written twice.
    private const double SameSize = 1e-9;

    public static bool IsStep(Section before, Section after)
    {
        var isSameHeight = Math.Abs((before.Geometry.Height / after.Geometry.Height) - 1) < SameSize;
        var isSameArea = Math.Abs((before.Area / after.Area) - 1) < SameSize;
        var isSameUndrawn = before.Shape == Shape.Properties && before.Stated == after.Stated;
        return before != after && !isSameUndrawn && !(isSameHeight && isSameArea);
    }

    /// <summary>Adds the stress points of the notched section.</summary>
    /// <param name="member">The member's name, in a truss or a frame.</param>
    public static void Add(
        Case result,
        Station at,
        Material material,
        NotchFactors factors,
        string notch,
        string? member = null
    )
    {
        var points = new List<PointStress>();
        SectionStress.Collect(at.Piece.SectionAt(at.S), at.Forces with { ShearY = 0, ShearZ = 0 }, points);
        foreach (var point in points)
        {
            var principals = Principals.OfBeam(factors.OnDirect(point.Direct), factors.OnShear(point.Shear));
            var site = new StressSite(principals, $"{notch}, with its stress concentration")
            {
                Name = member,
                Material = material,
                Unknown = factors.Missing,
                IsConcentrated = true,
            };
            result.Add(Sites.StressPoints, site);
        }
    }

    /// <summary>At a step, the smaller section is the notched one, and it bears the forces of either side.</summary>
    /// <param name="materialAt">The material of a side.</param>
    public static void AddStep(
        Analysis analysis,
        Case result,
        Station[] sides,
        Func<Station, Material> materialAt,
        string notch,
        string? member = null
    )
    {
        var small = sides.MinBy(side => side.Piece.SectionAt(side.S).Area);
        if (!materialAt(small).IsBrittle)
            return;
        analysis.Assume(UndeclaredStep);

        // Members of a frame have axes of their own, so there each side's forces suit only its own section.
        foreach (var side in member is null ? sides : [small])
            Add(
                result,
                small with
                {
                    Forces = side.Forces,
                },
                materialAt(small),
                NotchFactors.UndeclaredStep,
                notch,
                member
            );
    }
}
