using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Energy;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>Solves a model for each combination, with its impact, its yielding, its energy and its check on itself.</summary>
internal sealed class ModelSolver
{
    private static readonly Quantity StrainEnergy = new(
        "strain_energy",
        Measure.Energy,
        "U",
        "the sum of the four below"
    );
    private static readonly Quantity AxialEnergy = new(
        "axial_energy",
        Measure.Energy,
        "U_N",
        "∫N²/2EA, and spring members"
    );
    private static readonly Quantity BendingEnergy = new("bending_energy", Measure.Energy, "U_M", "∫M²/2EI");
    private static readonly Quantity ShearEnergy = new(
        "shear_energy",
        Measure.Energy,
        "U_V",
        "∫fs·V²/2GA, with shear_deformation"
    );
    private static readonly Quantity TorsionEnergy = new("torsion_energy", Measure.Energy, "U_T", "∫T²/2GJ");
    private static readonly Quantity ImpactForce = new(
        "impact_force",
        Measure.Force,
        "F_eq",
        "the equivalent static force"
    );
    private static readonly Quantity ImpactFactor = new(
        "impact_factor",
        Measure.Number,
        "n_i",
        "its ratio to the weight"
    );
    private static readonly Quantity Equilibrium = new(
        "equilibrium_residual",
        Measure.Number,
        "r_F",
        "the worst out-of-balance force, relative"
    );
    private static readonly Quantity EnergyBalance = new(
        "energy_residual",
        Measure.Number,
        "r_U",
        "external work less strain energy, relative"
    );

    public static readonly Quantity[] Quantities =
    [
        StrainEnergy,
        AxialEnergy,
        BendingEnergy,
        ShearEnergy,
        TorsionEnergy,
        ImpactForce,
        ImpactFactor,
        Equilibrium,
        EnergyBalance,
        StabilityQuantities.ThrustRatio,
        Heat.StrengthRetention,
        .. Yielding.Quantities,
        .. VirtualWorkSheet.Quantities,
    ];

    private readonly StructuralModel model;
    private readonly Analysis analysis;
    private readonly Assembly assembly;
    private readonly bool actsAreApart;

    /// <param name="actsAreApart">Whether a stiffness missing in one act leaves the others' displacements known, as in a straight member.</param>
    /// <exception cref="MechanismException">The structure can move freely.</exception>
    public ModelSolver(StructuralModel model, Analysis analysis, bool actsAreApart)
    {
        this.model = model;
        this.analysis = analysis;
        this.actsAreApart = actsAreApart;
        assembly = new Assembly(model.Structure);
        foreach (
            var stock in model.Stocks.SelectMany(each =>
                each.End is null ? [each.Start] : new[] { each.Start, each.End }
            )
        )
        {
            analysis.Uses(stock);
            if (stock.Section.Shape == Mechanics.Sections.Shape.Channel)
                analysis.Assume(
                    "Loads on a channel are taken to act through its shear centre, so that they do not twist it."
                );
        }
        analysis.HasLoads =
            HasSettlement
            || model.Loads.Exists(applied => applied.Strike is not null || applied.Loads.Exists(load => !load.IsZero));
        analysis.Assume(
            model.Structure.ShearDeformation
                ? "First-order theory, with shear deformation."
                : "First-order theory, without shear deformation."
        );
        Combinations.Tabulate(model.Combinations, analysis);
    }

    private bool HasSettlement => model.Structure.Supports.Any(support => support.Settlement != default);

    /// <summary>Each combination in turn. One with an impact is also solved without it, since the blow may relieve what the rest causes.</summary>
    public IEnumerable<SolvedCase> SolveAll()
    {
        foreach (var combination in model.Combinations)
        {
            var acting = model.Loads.FindAll(applied => combination.On(applied.Source) != 0);
            yield return Solve(combination, acting);
            if (
                acting.Exists(applied => applied.Strike is not null)
                && (acting.Exists(applied => applied.Loads.Count > 0) || HasSettlement)
            )
                yield return Solve(
                    combination with
                    {
                        Name = $"{combination.Name}, before the impact",
                    },
                    acting.ConvertAll(applied => applied with { Strike = null })
                );
        }
    }

    private SolvedCase Solve(Combination combination, List<Applied> acting)
    {
        var result = analysis.NewCase(combination.Name, combination.Use);
        var loads = new List<Load>();
        foreach (var applied in acting)
        {
            var factor = combination.On(applied.Source);
            loads.AddRange(factor == 1 ? applied.Loads : applied.Loads.ConvertAll(load => load.Times(factor)));
        }
        var strikes = acting.FindAll(applied => applied.Strike is not null);
        foreach (var second in strikes.Skip(1))
            second.Strike!.At.Error("two impacts cannot act in one combination; give each a combination of its own");
        if (strikes is [{ Strike: { } strike } first, ..])
            loads.Add(strike.Unit.Times(combination.On(first.Source) * Equivalent(strike, result)));
        var solution = Solver.Solve(assembly, new Loading(loads));
        var unknown = Missing();
        var why = Array.Find(unknown, reason => reason is not null);
        var hasForces =
            why is null
            || (
                strikes.Count == 0
                && !model.IsPlastic
                && solution.HasForcesOf(Solver.Solve(new Assembly(model.Structure, new Gaps(1)), solution.Loading))
            );
        var solved = new SolvedCase(result, solution, hasForces)
        {
            Unknown = actsAreApart ? unknown : [why, why, why, why],
        };
        if (!hasForces)
            return solved.Refused(why);
        solved = model.IsPlastic ? Yielding.Of(model, solved, analysis) : solved;
        var energy = Work.StrainEnergy(solved.Solution);
        var residuals = Residuals.Of(solved.Solution, energy);
        result.Values.Set(Equilibrium, residuals.Equilibrium).Set(EnergyBalance, residuals.Energy);
        if (!residuals.AreSmall)
            result.Fault =
                $"The solution fails its own check: its residuals are {Numbers.Round(residuals.Equilibrium)} in equilibrium and {Numbers.Round(residuals.Energy)} in energy.";
        if (solved.AnyUnknown is not null)
            return solved;
        result
            .Values.Set(StrainEnergy, energy.Elastic)
            .Set(AxialEnergy, energy.Axial)
            .Set(BendingEnergy, energy.Bending)
            .Set(ShearEnergy, energy.Shear)
            .Set(TorsionEnergy, energy.Torsion);
        foreach (var unit in model.UnitLoads)
            VirtualWorkSheet.Add(model, solved, unit, analysis);
        return solved;
    }

    /// <summary>The split of the strain energy, if there is more than one part to it.</summary>
    public static IEnumerable<Figure> EnergySplit(Case result, bool always)
    {
        var parts = new[]
        {
            ("axial", AxialEnergy),
            ("bending", BendingEnergy),
            ("shear", ShearEnergy),
            ("torsion", TorsionEnergy),
        }
            .Where(part => result.Values[part.Item2] > 0)
            .ToList();
        if (parts.Count > (always ? 0 : 1))
            yield return new Figure(
                "Strain energy",
                Layout.Shares,
                parts.ConvertAll(part =>
                    Trace.At(
                        Stroke.Share,
                        result.Values[part.Item2],
                        0,
                        part.Item1,
                        Cell.Of(result.Values[part.Item2], Measure.Energy)
                    )
                )
            );
    }

    /// <summary>Why a stiffness is not known.</summary>
    public static string WhyMissing(Stiffness property) =>
        property switch
        {
            Stiffness.ElasticModulus => "'material.elastic_modulus' is needed, and not given.",
            Stiffness.ShearModulus => "'material.shear_modulus' or 'material.poisson_ratio' is needed, and not given.",
            _ =>
                $"'section.{property switch { Stiffness.Area => "area", Stiffness.StrongSecondMoment => "i_strong", Stiffness.WeakSecondMoment => "i_weak", Stiffness.TorsionConstant => "torsion_constant", _ => "shear_area" }}' is needed, and not given.",
        };

    private static string ImpactFormula(Strike strike)
    {
        if (double.IsNaN(strike.Height))
            return "v √(m k)";
        return double.IsNaN(strike.Velocity) ? "W (1 + √(1 + 2 h k / W))" : "W (1 + √(1 + v² k / (g W)))";
    }

    private string?[] Missing()
    {
        var unknown = new string?[4];
        foreach (var (property, act, _) in assembly.Gaps.Missing)
            unknown[(int)act] ??= WhyMissing(property);
        return unknown;
    }

    private double Equivalent(Strike strike, Case result)
    {
        var flexibility = Impact.Flexibility(assembly, strike.Unit);
        var weight = strike.Mass * UnitTable.Gravity;
        if (!(flexibility > 1e-18))
        {
            strike.At.Error(
                "the mass strikes a support, or a point that cannot move that way, so nothing absorbs its energy"
            );
            return 0;
        }
        var force = double.IsNaN(strike.Height)
            ? Impact.Moving(strike.Mass, strike.Velocity, flexibility)
            : Impact.Falling(weight, strike.Height, flexibility);
        if (assembly.Gaps.Missing.Count > 0)
            return force;
        result.Values.Set(ImpactForce, force).Set(ImpactFactor, force / weight);
        analysis.Assume("In an impact the structure stays elastic, has no mass of its own, and takes all the energy.");
        analysis.LeftOutside[FailureMode.Rebound] = "The rebound after the impact, and stress waves.";
        if (!analysis.Sheet.Tables.Exists(table => table.Title == "Impact"))
        {
            analysis.Sheet.Tables.Add(
                new Table(
                    "Impact",
                    ["Item", "Basis", "Value"],
                    [
                        ["Weight W", "m g", Cell.Of(weight, Measure.Force)],
                        ["Stiffness k at the point", "by virtual work", Cell.Of(1 / flexibility, Measure.LineLoad)],
                        ["Equivalent force", ImpactFormula(strike), Cell.Of(force, Measure.Force)],
                    ]
                )
            );
        }
        return force;
    }
}
