using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>What a rule finds at a nozzle, besides the quantities and the material of the part that it pierces.</summary>
internal static class NozzleQuantities
{
    public static readonly Quantity Outer = new(
        "nozzle.outer_diameter",
        Measure.Length,
        "d_o",
        "the neck's outside diameter"
    );
    public static readonly Quantity Thickness = new(
        "nozzle.thickness",
        Measure.Length,
        "t_nom",
        "the neck's nominal wall, new"
    );
    public static readonly Quantity Tolerance = new(
        "nozzle.tolerance",
        Measure.Number,
        "u",
        "the share of that wall that may be missing"
    );
    public static readonly Quantity Corrosion = new(
        "nozzle.corrosion_allowance",
        Measure.Length,
        "c_n",
        "the neck's corrosion allowance"
    );
    public static readonly Quantity Allowable = new(
        "nozzle.allowable_stress",
        Measure.Stress,
        "S_n",
        "the neck's allowable stress"
    );
    public static readonly Quantity StandardWall = new(
        "nozzle.standard_wall",
        Measure.Length,
        "t_std",
        "the wall of standard pipe of its size"
    );
    public static readonly Quantity Projection = new("nozzle.projection", Measure.Length, "h_out", "outside the wall");
    public static readonly Quantity Inward = new("nozzle.inward_projection", Measure.Length, "h_in", "inside the wall");
    public static readonly Quantity Weld = new("nozzle.weld", Measure.Length, "w_n", "the leg of the neck's fillet");
    public static readonly Quantity At = new(
        "nozzle.at",
        Measure.Length,
        "x_n",
        "along a shell, or from a head's axis"
    );
    public static readonly Quantity Angle = new("nozzle.angle", Measure.Angle, "theta_n", "from the wall's normal");
    public static readonly Quantity Crowding = new(
        "nozzle.crowding",
        Measure.Number,
        "k_near",
        "its limit of reinforcement and a neighbour's, over their distance; above 1 they overlap"
    );
    public static readonly Quantity IsInCluster = Quantity.Flag(
        "nozzle.in_cluster",
        "whether it is one of three or more that are near each other, by UG-36(c)(3)(d)"
    );
    public static readonly Quantity ToThinner = new(
        "nozzle.to_thinner_course",
        Measure.Length,
        "x_next",
        "from its axis to a thinner course or head, if that is within its limit of reinforcement"
    );
    public static readonly Quantity ThinnerWall = new(
        "nozzle.thinner_course",
        Measure.Length,
        "t_next",
        "the corroded wall of that part"
    );
    public static readonly Quantity SeamEfficiency = new(
        "nozzle.seam_efficiency",
        Measure.Number,
        "E_1",
        "of the seam that it cuts; else 1"
    );
    public static readonly Quantity WallForExternal = new(
        "nozzle.wall_for_external",
        Measure.Length,
        "t_r_ext",
        "the wall that the part needs for external pressure, by UG-28 or UG-33"
    );
    public static readonly Quantity NeckForExternal = new(
        "nozzle.neck_for_external",
        Measure.Length,
        "t_rn_ext",
        "the wall that the neck needs for it, over its projection"
    );
    public static readonly Quantity IsSetOn = Quantity.Flag("nozzle.set_on", "whether the neck abuts the wall");
    public static readonly Quantity IsAccess = Quantity.Flag("nozzle.access", "whether it is for access alone");
    public static readonly Quantity HasPipingLoads = Quantity.Flag("nozzle.piping_loads", "whether pipework loads it");
    public static readonly Quantity PadDiameter = new(
        "pad.outer_diameter",
        Measure.Length,
        "D_p",
        "the pad's outside diameter; 0 with no pad"
    );
    public static readonly Quantity PadThickness = new(
        "pad.thickness",
        Measure.Length,
        "t_e",
        "the pad's thickness; 0 with no pad"
    );
    public static readonly Quantity PadWeld = new("pad.weld", Measure.Length, "w_p", "the leg of the pad's fillet");
    public static readonly Quantity PadAllowable = new(
        "pad.allowable_stress",
        Measure.Stress,
        "S_p",
        "the pad's allowable stress"
    );

    public static readonly SiteType Nozzles = new(
        "nozzles",
        "a vessel's nozzles, each with the quantities and the material of its part, taken as seamless",
        [
            Outer,
            Thickness,
            Tolerance,
            Corrosion,
            Allowable,
            StandardWall,
            Projection,
            Inward,
            Weld,
            At,
            Angle,
            Crowding,
            IsInCluster,
            ToThinner,
            ThinnerWall,
            SeamEfficiency,
            WallForExternal,
            NeckForExternal,
            IsSetOn,
            IsAccess,
            HasPipingLoads,
            PadDiameter,
            PadThickness,
            PadWeld,
            PadAllowable,
            .. PartQuantities.All,
        ]
    );

    public static void Set(Values values, Nozzle nozzle, Vessel vessel)
    {
        var part = nozzle.Part;
        var padMaterial = nozzle.Pad?.Material ?? part.Material;
        values
            .Set(Outer, nozzle.OuterDiameter)
            .Set(Thickness, nozzle.Size.Nominal)
            .Set(Tolerance, nozzle.Size.Tolerance)
            .Set(Corrosion, nozzle.Corrosion)
            .Set(
                Allowable,
                nozzle.Material[MaterialQuantities.AllowableStress],
                "The nozzle's material needs an allowable_stress."
            )
            .Set(StandardWall, PipeSizes.StandardWall(nozzle.OuterDiameter))
            .Set(Projection, nozzle.Projection)
            .Set(Inward, nozzle.Inward)
            .Set(Weld, nozzle.Weld)
            .Set(At, nozzle.At)
            .Set(Angle, nozzle.Angle)
            .Set(Crowding, vessel.Nozzles.Max(other => nozzle.CrowdingBy(other, vessel)))
            .Set(IsInCluster, nozzle.IsInCluster(vessel))
            .Set(SeamEfficiency, nozzle.IsInSeam ? Math.Min(part.JointEfficiency, part.GirthEfficiency) : 1)
            .Set(IsSetOn, nozzle.IsSetOn)
            .Set(IsAccess, nozzle.IsAccess)
            .Set(HasPipingLoads, nozzle.HasPipingLoads)
            .Set(PadDiameter, nozzle.Pad?.OuterDiameter ?? 0)
            .Set(PadThickness, nozzle.Pad?.Thickness ?? 0)
            .Set(PadWeld, nozzle.Pad?.Weld ?? 0)
            .Set(
                PadAllowable,
                padMaterial[MaterialQuantities.AllowableStress],
                "The pad's material needs an allowable_stress."
            );
        if (nozzle.ThinnerCourse(vessel) is var (course, distance))
            values.Set(ToThinner, distance).Set(ThinnerWall, course.Wall.Thickness);
    }

    /// <param name="wall">What its part needs.</param>
    public static void SetExternal(Values values, Nozzle nozzle, double pressure, double wall)
    {
        // A neck's wall for vacuum is so slight that its part's chart serves where it has none.
        var material = nozzle.Material.ChartPoints.Length > 0 ? nozzle.Material : nozzle.Part.Material;
        var length = double.IsNaN(nozzle.Projection) ? double.PositiveInfinity : nozzle.Projection;
        var neck = CollapseShape.Tube(nozzle.OuterDiameter, length).ThicknessFor(pressure, material.Chart);
        values
            .Set(WallForExternal, wall, CollapseQuantities.NoChart)
            .Set(NeckForExternal, neck, CollapseQuantities.NoChart);
    }
}
