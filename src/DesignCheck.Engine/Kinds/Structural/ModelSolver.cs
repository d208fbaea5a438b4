using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Printing;
using DesignCheck.Mechanics.Energy;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.SecondOrder;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>Solves a model for each combination, with its impact, its yielding, its energy and its check on itself.</summary>
internal sealed class ModelSolver
{
    // The solver's first guess at a missing stiffness is number 0.
    private const int SecondGuess = 1;

    private readonly StructuralModel model;
    private readonly Analysis analysis;
    private readonly OneWaySolver oneWay;
    private readonly Assembly assembly;
    private Arrangements? arrangements;
    private readonly bool actsAreApart;
    private readonly PackMethod[] methods;

    private ModelSolver(StructuralModel model, Analysis analysis, bool actsAreApart)
    {
        this.model = model;
        this.analysis = analysis;
        this.actsAreApart = actsAreApart;
        oneWay = new OneWaySolver(model.Structure);
        assembly = oneWay.Whole;
        methods = model.IsSecondOrder
            ? [.. analysis.Packs.Where(pack => pack.HasOwnMethod).Select(pack => new PackMethod(model, pack))]
            : [];
    }

    private bool HasSettlement => model.Structure.Supports.Any(support => support.Settlement != default);

    /// <param name="actsAreApart">Whether a stiffness missing in one act leaves the others' displacements known, as in a straight member.</param>
    /// <exception cref="MechanismException">The structure can move freely.</exception>
    public static IEnumerable<SolvedCase> SolveInTurn(StructuralModel model, Analysis analysis, bool actsAreApart)
    {
        var solver = new ModelSolver(model, analysis, actsAreApart);
        solver.NoteModel();
        analysis.Plan(model.Combinations);
        return model.Combinations.SelectMany(solver.CasesOf);
    }

    /// <summary>Words what a mechanism is free to do, such as "turn about z".</summary>
    public static string FreeMotion(MechanismException mechanism)
    {
        var axis = StructuralKeys.FreedomNames[mechanism.Freedom][^1];
        return Freedom.IsTranslation(mechanism.Freedom) ? $"move along {axis}" : $"turn about {axis}";
    }

    private static bool Acts(LoadEntry entry) =>
        entry.HasStrike
        || entry.Train?.Axles.Any(axle => axle.Force != default) == true
        || entry.Loads.Exists(load => !load.IsZero);

    /// <summary>The one entry with an impact, or null. Any further one is reported.</summary>
    private static LoadEntry? FindStruck(List<LoadEntry> acting)
    {
        var struck = acting.FindAll(entry => entry.HasStrike);
        foreach (var further in struck.Skip(1))
            further.Strike!.At.Error("two impacts cannot act in one combination; give each a combination of its own");
        return struck.FirstOrDefault();
    }

    /// <summary>Compares loads with reactions, and external work with strain energy.</summary>
    private static void CheckResiduals(SolvedCase solved, Work energy)
    {
        var residuals = Residuals.Of(solved.Solution, energy);
        if (!ReferenceEquals(solved.Solution, solved.FirstOrder))
            residuals = residuals with
            {
                Equilibrium = Math.Max(residuals.Equilibrium, DeformedBalance.Residual(solved.Solution)),
            };
        solved
            .Case.Values.Set(SolverQuantities.EquilibriumResidual, residuals.Equilibrium)
            .Set(SolverQuantities.EnergyResidual, residuals.Energy);
        if (residuals.AreSmall)
            return;
        solved.Case.Fault =
            $"The solution fails its own check: its residuals are {Numbers.Round(residuals.Equilibrium)} in equilibrium "
            + $"and {Numbers.Round(residuals.Energy)} in energy.";
    }

    private static void PublishEnergy(Values values, Work energy) =>
        values
            .Set(SolverQuantities.StrainEnergy, energy.Elastic)
            .Set(SolverQuantities.AxialEnergy, energy.Axial)
            .Set(SolverQuantities.BendingEnergy, energy.Bending)
            .Set(SolverQuantities.ShearEnergy, energy.Shear)
            .Set(SolverQuantities.TorsionEnergy, energy.Torsion);

    private void NoteModel()
    {
        foreach (var stock in model.Stocks)
        {
            NoteStock(stock.Start);
            if (stock.End is not null)
                NoteStock(stock.End);
        }
        analysis.LeftOutside[FailureMode.WebBearing] = WebLoadQuantities.NotDescribed;
        analysis.HasLoads = HasSettlement || model.Loads.Exists(Acts);
        var theory = model.IsSecondOrder ? "Elastic second-order theory" : "First-order theory";
        analysis.Assume($"{theory}, {(model.Structure.ShearDeformation ? "with" : "without")} shear deformation.");
        if (model.IsSecondOrder)
            SecondOrderCase.NoteScope(model, analysis);
    }

    private void NoteStock(Stock stock)
    {
        analysis.Uses(stock);
        if (stock.Section.Geometry.HasShearCentreAside)
            analysis.Assume(
                "Loads on a channel or an angle are taken to act through its shear centre, so that they do not twist it."
            );
    }

    private IEnumerable<SolvedCase> CasesOf(Combination combination)
    {
        var acting = model.Loads.FindAll(entry => combination.On(entry.Source) != 0);
        if (!Arrangements.Vary(combination, acting))
            return CasesOf(combination, acting);
        arrangements ??= new Arrangements(model, oneWay, analysis);
        return arrangements
            .Of(combination, acting)
            .SelectMany(each => CasesOf(combination with { Name = each.Name }, each.Acting));
    }

    /// <summary>A combination with an impact is also solved without it, since the blow may relieve what the rest causes.</summary>
    private List<SolvedCase> CasesOf(Combination combination, List<LoadEntry> acting)
    {
        var cases = new List<SolvedCase>(1);
        Add(Solve(combination, acting), cases);
        if (!acting.Exists(entry => entry.HasStrike))
            return cases;
        if (acting.Exists(entry => entry.HasSteadyLoads) || HasSettlement)
        {
            var before = combination with { Name = $"{combination.Name}, before the impact" };
            Add(Solve(before, acting.ConvertAll(entry => entry with { Strike = null })), cases);
        }
        return cases;
    }

    /// <summary>Each case is followed by those that the packs' own methods make of it.</summary>
    private void Add(SolvedCase solved, List<SolvedCase> cases)
    {
        cases.Add(solved);
        foreach (var method in solved.Case.Serves(Use.Strength) ? methods : [])
        {
            var differs = solved.HasForces && (model.CanSway || SecondOrderSolver.Matters(solved.FirstOrder));
            List<SolvedCase> own = differs
                ? [.. method.Solve(solved, each => CheckResiduals(each, Work.StrainEnergy(each.Solution)))]
                : [];
            cases.AddRange(own);
            foreach (var each in own.DefaultIfEmpty(solved))
                analysis.AddUnder(method.Pack, each.Case);
        }
    }

    private SolvedCase Solve(Combination combination, List<LoadEntry> acting)
    {
        var elastic = SolveElastically(combination, acting);
        if (!elastic.HasForces)
            return elastic.Refused(elastic.Unknown.Any);
        var solved = model.IsPlastic ? Yielding.Follow(model, elastic, analysis) : elastic;
        if (model.IsSecondOrder)
            solved = SecondOrderCase.Solve(solved, solved.Solution, solved.Case);
        var energy = Work.StrainEnergy(solved.Solution);
        CheckResiduals(solved, energy);
        if (solved.Unknown.Any is not null)
            return solved;
        PublishEnergy(solved.Case.Values, energy);
        return model.UnitLoads.Count == 0 ? solved : WithUnitLoads(solved);
    }

    private SolvedCase SolveElastically(Combination combination, List<LoadEntry> acting)
    {
        var result = analysis.NewCase(combination.Name, combination.Use);
        result.Values.Set(Sites.IsSecondOrder, model.IsSecondOrder);
        var loads = LoadEntry.Factored(combination, acting);
        var struck = FindStruck(acting);
        var impact = struck is null ? null : AddImpact(struck, combination, loads);
        impact?.Publish(result, analysis);

        var applied = new Loading(loads);
        var settled = oneWay.Solve(applied, model.IsSecondOrder ? SecondOrderCase.OrFirstOrder : null);
        var solution = settled ?? Solver.Solve(assembly, applied);
        var unknown = settled is null ? UnknownActs.All(OneWayKeys.Unsettled) : UnknownActs.Of(assembly.Gaps);
        var needsStiffness = struck is not null || model.IsPlastic || settled is null || solution.Assembly != assembly;
        var hasForces = unknown.Any is null || (!needsStiffness && IsDeterminate(solution));
        return new SolvedCase(result, solution, hasForces)
        {
            Unknown = actsAreApart ? unknown : UnknownActs.All(unknown.Any),
            Impact = impact,
            Applied = applied,
            Axles = [.. acting.SelectMany(entry => entry.Axles)],
        };
    }

    /// <summary>Adds the equivalent force to the loads.</summary>
    /// <returns>Null if there is none, or it rests on a guessed stiffness.</returns>
    private EquivalentImpact? AddImpact(LoadEntry struck, Combination combination, List<Load> loads)
    {
        var strike = struck.Strike!;
        var impact = EquivalentImpact.Of(strike, assembly);
        loads.Add(strike.Unit.Times(combination.On(struck.Source) * (impact?.Force ?? 0)));
        return assembly.Gaps.Missing.Count == 0 ? impact : null;
    }

    /// <summary>Whether the forces stay the same under another guess at the missing stiffnesses.</summary>
    private bool IsDeterminate(Solution solution)
    {
        var otherwise = new Assembly(model.Structure, new Gaps(SecondGuess));
        return solution.HasForcesOf(Solver.Solve(otherwise, solution.Loading));
    }

    private SolvedCase WithUnitLoads(SolvedCase solved)
    {
        var works = model.UnitLoads.ConvertAll(unit => UnitLoadWork.Of(model, solved.FirstOrder, unit));
        foreach (var work in works)
            work.Publish(solved.Case.Values);
        return solved with { UnitLoads = works };
    }
}
