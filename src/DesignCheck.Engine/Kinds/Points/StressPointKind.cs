using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Points;

internal sealed class StressPointKind : ClosureKind
{
    private static readonly Key[] Components =
    [
        .. "sx sy sz txy tyz tzx"
            .Split(' ')
            .Select(name =>
                Key.Number(name, Measure.Stress, name[0] == 's' ? "direct stress, tension positive" : "shear stress")
            ),
    ];

    private static readonly Key Ex = Key.Number("ex", Measure.Strain, "strain along x");
    private static readonly Key Ey = Key.Number("ey", Measure.Strain, "strain along y");
    private static readonly Key Gxy = Key.Number("gxy", Measure.Strain, "engineering shear strain");
    private static readonly Key State = Key.Option("state", "what holds along z", "plane_stress", "plane_strain")
        .Required();
    private static readonly Key Angle = Key.Number("angle", Measure.Angle, "from x, anticlockwise").Required();
    private static readonly Key Reading = Key.Number("strain", Measure.Strain, "the gauge's reading").Required();
    private static readonly Key StressKey = Key.Map(
        "stress",
        "the stress tensor; what is left out is zero",
        Components
    );
    private static readonly Key StrainKey = Key.Map("strain", "total in-plane strains", Ex, Ey, Gxy, State);
    private static readonly Key RosetteKey = Key.ListOf(
        "rosette",
        "three or more gauges on a free surface",
        Angle,
        Reading
    );
    private static readonly Key Heating = Key.Number(
        "temperature_change",
        Measure.TemperatureChange,
        "adds free thermal strain"
    );

    private static readonly Quantity MaxShear = new(
        "max_shear_stress",
        Measure.Stress,
        "tau_max",
        "absolute maximum shear stress"
    );
    private static readonly Quantity InPlaneShear = new(
        "in_plane_shear",
        Measure.Stress,
        "tau_xy_max",
        "largest shear stress in the x-y plane"
    );
    private static readonly Quantity PrincipalAngle = new(
        "principal_angle",
        Measure.Angle,
        "theta_p",
        "from x to the larger in-plane principal, anticlockwise"
    );
    private static readonly Quantity StrainX = new("strain_x", Measure.Strain, "epsilon_x", "total strain along x");
    private static readonly Quantity StrainY = new("strain_y", Measure.Strain, "epsilon_y", "total strain along y");
    private static readonly Quantity StrainZ = new("strain_z", Measure.Strain, "epsilon_z", "total strain along z");
    private static readonly Quantity Strain1 = new(
        "principal_strain_1",
        Measure.Strain,
        "epsilon_1",
        "larger in-plane principal strain"
    );
    private static readonly Quantity Strain2 = new(
        "principal_strain_2",
        Measure.Strain,
        "epsilon_2",
        "smaller in-plane principal strain"
    );
    private static readonly Quantity Dilatation = new("dilatation", Measure.Strain, "e", "change of volume per volume");
    private static readonly Quantity Energy = new(
        "energy_density",
        Measure.EnergyDensity,
        "u",
        "strain energy per volume"
    );
    private static readonly Quantity Distortion = new(
        "distortion_energy_density",
        Measure.EnergyDensity,
        "u_d",
        "the part that changes shape"
    );
    private static readonly Quantity Volumetric = new(
        "volumetric_energy_density",
        Measure.EnergyDensity,
        "u_v",
        "the part that changes volume"
    );

    public StressPointKind()
        : base(
            "stress_point",
            "The stress at one point, from a stress tensor, from strains or from a rosette.",
            [StressKey, StrainKey, RosetteKey, Heating],
            [
                Sites.Principal1,
                Sites.Principal2,
                Sites.Principal3,
                MaxShear,
                InPlaneShear,
                PrincipalAngle,
                StressSite.MaxVonMises,
                StrainX,
                StrainY,
                StrainZ,
                Strain1,
                Strain2,
                Dilatation,
                Energy,
                Distortion,
                Volumetric,
                Heat.StrengthRetention,
            ]
        ) { }

    public override IReadOnlyList<ModeDeclaration> Modes { get; } =
    [
        CommonModes.Strength,
        CommonModes.Temperature,
        CommonModes.SteadyLoads,
        ModeDeclaration.Outside(FailureMode.Elsewhere, "Every other point of the part, and its buckling."),
        .. CommonModes.Surroundings,
    ];

    public override Action<Analysis> Read(Spec spec)
    {
        var root = spec.Root;
        var material = spec.MaterialOf(spec.Root);
        var given = spec.Root.OneOf(StressKey, StrainKey, RosetteKey);
        var strain =
            given.Key == StrainKey ? new Tensor(given[Ex].Or(0), given[Ey].Or(0), 0, given[Gxy].Or(0) / 2) : default;
        if (given.Key == RosetteKey && given.IsSound && given.Items.All(gauge => gauge.Items.Length == 2))
        {
            var fitted = Rosette.Strain([.. given.Items.Select(gauge => (gauge[Angle].Number, gauge[Reading].Number))]);
            if (fitted is null)
                given.Error(
                    "a rosette needs gauges in three directions; gauges that are parallel, or 180° apart, count as one"
                );
            strain = fitted ?? default;
        }
        foreach (
            var reading in (
                given.Key == RosetteKey
                    ? given.Items.Select(gauge => gauge[Reading])
                    : [given[Ex], given[Ey], given[Gxy]]
            ).Where(field => Math.Abs(field.Number) >= 1)
        )
            reading.Error("a strain is a small ratio; if this is in microstrain, write that unit");
        return analysis =>
        {
            analysis.Uses(material!);
            var readings =
                given.Key == RosetteKey
                    ? given.Items.Select(gauge => gauge[Reading])
                    : given.Items.Where(item => item.Key != State);
            analysis.HasLoads = readings.Any(item => item.Number != 0) || root[Heating].Or(0) != 0;
            var hooke = new Hooke(material![Material.ElasticModulus], material[Material.PoissonRatio]);
            var thermal = root[Heating].Or(0) is not 0 and var heating ? heating * material[Material.Expansion] : 0;
            var v = Array.ConvertAll(Components, key => given[key].Or(0));
            var stress =
                given.Key == StressKey
                    ? new Tensor(v[0], v[1], v[2], v[3], v[4], v[5])
                    : hooke.Stress(strain, given[State].Text == "plane_strain", thermal);
            var unknown =
                given.Key == StressKey
                    ? null
                    : material.Lacks(Material.ElasticModulus, Material.PoissonRatio)
                        ?? (double.IsNaN(thermal) ? material.Lacks(Material.Expansion) : null);
            var result = analysis.NewCase();
            Heat.Note(result, material, Heat.RoomTemperature + root[Heating].Number);
            var principals = unknown is null ? stress.Principals() : new Principals(double.NaN, double.NaN, double.NaN);
            result.Add(Sites.StressPoints, new StressSite(principals, null) { Material = material, Unknown = unknown });
            var total = hooke.Strain(stress, thermal);
            var plane = given.Key == StressKey ? total : strain;
            result
                .Values.Set(Sites.Principal1, principals.First, unknown)
                .Set(Sites.Principal2, principals.Second, unknown)
                .Set(Sites.Principal3, principals.Third, unknown)
                .Set(MaxShear, principals.MaxShear, unknown)
                .Set(InPlaneShear, stress.InPlaneRadius, unknown)
                .Set(StressSite.MaxVonMises, principals.VonMises, unknown)
                .Set(PrincipalAngle, (given.Key == StressKey ? stress : strain).PrincipalAngle)
                .Set(StrainX, plane.X)
                .Set(StrainY, plane.Y)
                .Set(StrainZ, given[State].Text == "plane_strain" ? 0 : total.Z)
                .Set(Strain1, plane.InPlane.Larger)
                .Set(Strain2, plane.InPlane.Smaller)
                .Set(Dilatation, total.Trace);
            if (unknown is null)
            {
                var distortion = hooke.DistortionEnergy(stress);
                var volumetric = hooke.VolumetricEnergy(stress);
                result
                    .Values.Set(Energy, distortion + volumetric)
                    .Set(Distortion, distortion)
                    .Set(Volumetric, volumetric);
            }
            if (given.Key != StressKey)
                analysis.Assume("Stress follows from strain by Hooke's law for an isotropic material.");
            if (given.Items.Length > 3 && given.Key == RosetteKey)
                analysis.Assume("With more than three gauges, the strain is their least-squares fit.");
        };
    }
}
