using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Structures;
using S = DesignCheck.Engine.Kinds.Structural.StructuralKeys;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>The keys of beams, shafts and bars.</summary>
internal static class StraightKeys
{
    public static readonly Freedoms[] SupportTypes =
    [
        Freedoms.All,
        Freedoms.Translations | Freedoms.Rx,
        Freedoms.Y | Freedoms.Z | Freedoms.Rx,
        Freedoms.Y | Freedoms.Z,
        Freedoms.Translations,
    ];

    public static readonly Key[] Lines = [.. S.Lines, S.Line("wt", Measure.LineTorque, "a torque")];

    private static readonly NumberForm Position = new(Measure.Length);

    public static readonly Key Length = Key.Positive("length", Measure.Length, "along x"),
        EndSection =
            new("end_section", SectionReader.NameOrMap, "the same shape at its far end; the dimensions vary linearly"),
        Segments = Key.ListOf(
            "segments",
            "in place of one length and section",
            Length,
            Spec.SectionKey,
            EndSection,
            Spec.MaterialKey
        ),
        At = new("at", Position, "from the near end"),
        RequiredAt = At.Required(),
        SupportType = Key.Option(
            "type",
            "fixed holds all six; pin x y z rx; roller y z rx; bearing y z; thrust_bearing x y z",
            "fixed",
            "pin",
            "roller",
            "bearing",
            "thrust_bearing"
        ),
        SlopeLimit = Key.Positive("slope_limit", Measure.Slope, "the slope that this bearing tolerates"),
        Supports = Key.ListOf(
            "supports",
            "what holds it",
            RequiredAt,
            S.Name,
            SupportType,
            S.Fix,
            S.Springs,
            S.Settlement,
            SlopeLimit
        ),
        Hinges = new("hinges", new ListForm(Position), "positions that carry no bending moment"),
        From =
            new(
                "from",
                Position,
                "where a distributed load, a temperature change or a misfit starts; by default the near end"
            ),
        To = new("to", Position, "where it ends; by default the far end"),
        Torque = Key.Number("torque", Measure.Moment, "the same as mx"),
        Power = Key.Number("power", Measure.Power, "a torque of power / speed"),
        Impact = S.Impact(RequiredAt),
        Loads = Key.ListOf(
            "loads",
            "what acts on it",
            [
                At,
                .. S.Forces,
                Torque,
                Power,
                From,
                To,
                .. Lines,
                S.Heating,
                S.Misfit,
                S.SelfWeight,
                Impact,
                Combinations.CaseKey,
            ]
        ),
        Deflection =
            new("deflection", Form.Any, "a length, or L/360: of each span or cantilever, and of twice an overhang"),
        Slope = Key.Positive("slope", Measure.Slope, "anywhere"),
        Twist = Key.Positive("twist", Measure.Angle, "between any two sections"),
        Elongation = Key.Positive("elongation", Measure.Length, "between any two sections"),
        Limits = Key.Map(
            "limits",
            "checked under the service combinations, whatever the packs",
            Deflection,
            Slope,
            Twist,
            Elongation
        ),
        Unbraced = Key.AtLeast(
            "unbraced_length",
            Measure.Length,
            0,
            "of the compression flange; by default each span's length, and twice an overhang's; 0 m if one flange is held throughout"
        ),
        StockDiameter = Key.Positive(
            "stock_diameter",
            Measure.Length,
            "the size that a round member gets its strength at; by default its largest"
        ),
        Probes = new("probes", new NamedForm(Position), "named positions whose displacements are reported"),
        UnitLoads = S.UnitLoads(RequiredAt),
        Speed = Key.Positive("speed", Measure.Speed, "with it, fatigue and the critical speed are checked"),
        Masses = Key.ListOf("masses", "discs, for inertia only; list their weights under loads", RequiredAt, S.Mass),
        Notches = Key.ListOf(
            "notches",
            "a step with none counts as a sharp shoulder",
            [S.RequiredName, RequiredAt, Fatigue.NotchFactors.Type, .. Fatigue.NotchFactors.Keys]
        );

    public static readonly Key[] Common =

        [
            Length,
            Spec.SectionKey,
            Segments,
            Supports,
            Hinges,
            Loads,
            Combinations.Key,
            Limits,
            Unbraced,
            StockDiameter,
            Probes,
            UnitLoads,
            S.ShearDeformation,
            S.Plastic,
        ],
        OfShaft = [Speed, Masses, Notches, Fatigue.FatigueKeys.OfShaft];
}
