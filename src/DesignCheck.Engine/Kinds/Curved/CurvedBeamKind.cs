using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Curved;

internal sealed class CurvedBeamKind : ClosureKind
{
    private static readonly Key InnerRadius = Key.Positive(
            "inner_radius",
            Measure.Length,
            "to the section's bottom, which faces the centre of curvature"
        )
        .Required();
    private static readonly Key Moment = Key.Number(
        "moment",
        Measure.Moment,
        "about the centroid; positive opens the curve"
    );
    private static readonly Key Axial = Key.Number("axial_force", Measure.Force, "tension positive");

    private static readonly Quantity NeutralRadius = new(
        "neutral_radius",
        Measure.Length,
        "r_n",
        "radius of the neutral axis in pure bending"
    );
    private static readonly Quantity InnerStress = new("inner_stress", Measure.Stress, "sigma_i", "at the inner fibre");
    private static readonly Quantity OuterStress = new("outer_stress", Measure.Stress, "sigma_o", "at the outer fibre");
    private static readonly Quantity Distortion = new(
        "distortion",
        Measure.Number,
        "x_B",
        "b²/(r t) of its thin flange or wall; 0 for a solid section"
    )
    {
        IsInternal = true,
    };

    public CurvedBeamKind()
        : base(
            "curved_beam",
            "One section of a hook, a ring or a C-frame, by Winkler's theory.",
            [InnerRadius, Spec.SectionKey, Moment, Axial],
            [NeutralRadius, InnerStress, OuterStress, StressSite.MaxVonMises, Distortion]
        ) { }

    public override IReadOnlyList<ModeDeclaration> Modes { get; } =
    [
        CommonModes.Strength,
        ModeDeclaration.OfWhole(
            FailureMode.Distortion,
            result => result.Values[Distortion] > 0,
            "Its section is solid."
        ),
        CommonModes.SteadyLoads,
        ModeDeclaration.Outside(FailureMode.Elsewhere, "Other sections of the part, their shear, and its buckling."),
        .. CommonModes.Surroundings,
    ];

    public override Action<Analysis> Read(Spec spec)
    {
        var root = spec.Root;
        var section = root.Require(Spec.SectionKey);
        var stock = spec.StockOf(root);
        if (stock?.Section.Shape is Shape.Properties or Shape.Layers)
            section.Error("a curved beam needs a drawn shape in one material");
        return analysis =>
        {
            analysis.Uses(stock!);
            analysis.HasLoads = root[Moment].Or(0) != 0 || root[Axial].Or(0) != 0;
            var inner = root[InnerRadius].Number;
            var result = analysis.NewCase();
            var beam = new CurvedBeam(stock!.Section, inner);
            double Stress(double radius) => beam.StressAt(radius, root[Moment].Or(0), root[Axial].Or(0));
            foreach (var (radius, label) in new[] { (inner, "inner fibre"), (beam.OuterRadius, "outer fibre") })
                result.Add(
                    Sites.StressPoints,
                    new StressSite(Principals.OfBeam(Stress(radius), 0), label)
                    {
                        Material = stock.Material,
                        Section = stock.CrossSection,
                    }
                );
            AddWebJunctions(result, stock, inner, beam.OuterRadius, Stress);
            var inside = Stress(inner);
            var outside = Stress(beam.OuterRadius);
            result
                .Values.Set(NeutralRadius, beam.NeutralRadius)
                .Set(Distortion, CurvedWalls.Distortion(stock.Section, inner))
                .Set(InnerStress, inside)
                .Set(OuterStress, outside)
                .Set(StressSite.MaxVonMises, Math.Max(Math.Abs(inside), Math.Abs(outside)));
            analysis.Assume(
                "Plane sections stay plane (Winkler's theory); the axial force is spread evenly over the section."
            );
            static Cell Length(double value) => Cell.Of(value, Measure.Length);
            Cell[] Row(string fibre, double radius) =>
                [
                    fibre,
                    Cell.Of(root[Axial].Or(0), Measure.Force),
                    Cell.Of(root[Moment].Or(0), Measure.Moment),
                    Length(radius),
                    Length(beam.CentroidRadius),
                    Length(beam.NeutralRadius),
                    Length(beam.CentroidRadius - beam.NeutralRadius),
                    Cell.Of(Stress(radius), Measure.Stress),
                ];
            analysis.Sheet.Tables.Add(
                new Table(
                    "Stress by Winkler's theory",
                    ["Fibre", "N", "M", "Radius r", "Centroid rc", "Neutral rn", "e", "Stress σ"],
                    [Row("inner", inner), Row("outer", beam.OuterRadius)],
                    "σ = N/A + M (rn − r) / (A e r), where rn = A / ∫dA/r and e = rc − rn."
                )
            );
            var worst = Math.Abs(inside) >= Math.Abs(outside) ? inner : beam.OuterRadius;
            analysis.Sheet.Figures.AddRange(
                SectionFigures.Drawing(stock),
                new Figure(
                    "Stress across the section",
                    Layout.Chart,
                    [
                        Trace.Of(
                            Stroke.Area,
                            Enumerable
                                .Range(0, 25)
                                .Select(i => inner + (i * (beam.OuterRadius - inner) / 24))
                                .Select(radius => (radius, Stress(radius)))
                        ),
                        Trace.At(Stroke.Mark, worst, Stress(worst), value: Cell.Of(Stress(worst), Measure.Stress)),
                    ],
                    new("radius", Measure.Length.Unit),
                    new("stress", Measure.Stress.Unit)
                )
            );
        };
    }

    /// <summary>A thin web carries the radial stress of its flanges, which can exceed the bending stress.</summary>
    private static void AddWebJunctions(
        Case result,
        Stock stock,
        double inner,
        double outer,
        Func<double, double> stressAt
    )
    {
        var section = stock.Section;
        var hasWeb =
            section.Shape == Shape.Box || (section.Shape is Shape.I or Shape.Channel or Shape.Tee && !section.Rotated);
        if (!hasWeb)
            return;
        var flange =
            (section.Shape == Shape.Box ? section.Geometry.Web : section.Geometry.Flange)
            + (section.Shape == Shape.Box ? 0 : section.Geometry.Radius);
        foreach (var radius in (double[])[inner + flange, (inner + outer) / 2, outer - flange])
        {
            var principals = Principals.Sorted(
                stressAt(radius),
                CurvedWalls.RadialStress(section, inner, radius, stressAt),
                0
            );
            var site = new StressSite(principals, "web, with its radial stress")
            {
                Material = stock.Material,
                Section = stock.CrossSection,
            };
            result.Add(Sites.StressPoints, site);
        }
    }
}
