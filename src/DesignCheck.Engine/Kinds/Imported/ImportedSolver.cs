using System.Runtime.InteropServices;
using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Stress;
using DesignCheck.Mechanics.Tipping;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>Gives an imported member its sites in each combination.</summary>
internal sealed class ImportedSolver(ImportedMember member, Analysis analysis)
{
    public static readonly Quantity[] Quantities =
    [
        Sites.AxialForce,
        Sites.MaxMoment,
        StressSite.MaxVonMises,
        StabilityQuantities.ThrustRatio,
        StabilityQuantities.LateralFactor,
    ];

    private readonly Stock stock = member.Stock;
    private readonly StationSites stressPoints = new(member, analysis.IsRead(Sites.StressPoints));
    private readonly bool hasWallSites = analysis.IsRead(Sites.Walls);
    private readonly bool hasFreeFlange = member.HasHeldFlange && MomentReverses(member);

    private ImportedSolution? worst;

    public ImportedSolution Solve()
    {
        analysis.Uses(stock);
        analysis.HasLoads = member.Combinations.Exists(each =>
            each.Stations.Exists(station => station.Forces != default)
        );
        analysis.KeepsOnlyGoverning = true;
        analysis.Assume(
            member.Restraint.IsSecondOrder
                ? "The forces are taken as given, with their second-order effects."
                : "The forces are taken as given, and as first-order. Only its own k allows for the sway of its frame."
        );
        foreach (var combination in member.Combinations)
            AddCase(combination);
        return worst!;
    }

    private static bool MomentReverses(ImportedMember member)
    {
        var isAlongY = member.Stock.Section.IsStrongAlongY;
        var moments = member
            .Combinations.SelectMany(each => each.Stations)
            .Select(station => isAlongY ? station.Forces.MomentY : station.Forces.MomentZ)
            .ToList();
        var sagging = moments.Max();
        var hogging = -moments.Min();
        return Math.Min(sagging, hogging) > FreeFlange.Negligible * Math.Max(sagging, hogging);
    }

    private void AddCase(ImportedCombination combination)
    {
        var result = analysis.NewCase(combination.Name, Use.Both, expected: 1 + Quantities.Length);
        var effects = new MemberEffects(stock, hasWallSites);
        var vonMises = 0.0;
        foreach (ref readonly var station in CollectionsMarshal.AsSpan(combination.Stations))
            vonMises = Math.Max(vonMises, AddStation(combination, station, effects));
        stressPoints.AddTo(result, combination.Stations);

        // Under its largest torque all along, from one held end or from both.
        effects.SectionTurn =
            effects.Torque
            * member.Length
            / effects.Twisting.SaintVenantStiffness
            / (member.Restraint.Twist > member.Length ? 1 : 2);
        if (new MissedPeaks(member, combination).Describe() is { } missed)
            analysis.LeftOpen[FailureMode.Strength] = missed;
        effects.AddTo(analysis, result, null, null, RestraintOf(combination, effects, result));
        result
            .Values.Set(Sites.AxialForce, effects.AxialForce)
            .Set(Sites.MaxMoment, effects.Moment)
            .Set(StressSite.MaxVonMises, vonMises)
            .Set(StabilityQuantities.ThrustRatio, 0);
    }

    /// <returns>Its largest von Mises stress.</returns>
    private double AddStation(ImportedCombination combination, in LoadedStation station, MemberEffects effects)
    {
        var peaks = SectionStress.Peaks(stock.Section, station.Forces);
        effects.Add(station.Forces);
        effects.BendingStress = Math.Max(effects.BendingStress, peaks.Bending);
        effects.ShearStress = Math.Max(effects.ShearStress, peaks.Shear);
        var vonMises = peaks.VonMises;
        if (worst is null || vonMises > worst.VonMises)
            worst = new(member, combination, station, vonMises);
        return vonMises;
    }

    private Restraint RestraintOf(ImportedCombination combination, MemberEffects effects, Case result)
    {
        if (member.Braces is not null)
            return Braced(new StationDiagram(member, combination), effects, result);
        return hasFreeFlange && effects.MomentStrong != 0 ? WithFreeFlange(combination, effects) : member.Restraint;
    }

    private Restraint WithFreeFlange(ImportedCombination combination, MemberEffects effects)
    {
        var diagram = new StationDiagram(member, combination);
        analysis.Assume(FreeFlange.TopIsHeld);
        var hogging = combination.Stations.Max(station => -diagram.Moment(station.Forces));
        if (hogging <= 0)
            return member.Restraint;
        return member.Restraint with
        {
            FreeFlange = diagram.IsWhole
                ? FreeFlange.Bottom(diagram.Line(effects.Twisting))
                : FreeFlange.Uniform(hogging, member.Length),
        };
    }

    /// <summary>Forces that show no diagram are taken as uniform. A member that lies flat has braces in its strong direction.</summary>
    private Restraint Braced(StationDiagram diagram, MemberEffects effects, Case result)
    {
        analysis.Assume(BracedRestraint.Assumption);
        var line = new BracedLine(diagram.Line(effects.Twisting));
        var restraint = member.Restraint;
        var hasMoreBraces = member.Braces!.Count > 0;
        var isUpright = stock.Section.IsStrongAlongY;
        if (hasMoreBraces && effects.Compression > 0)
        {
            var held = isUpright ? line : new BracedLine(diagram.WithEveryBrace(line.Line));
            restraint = restraint.WithBuckling(held, effects, held.TwistLength(0, member.Length), isUpright);
        }
        if (diagram.EnvelopeLine(effects.Twisting) is { } uniform)
            return restraint.WithTipping(new BracedLine(uniform), 0, member.Length) with { Between = Between };
        if (!diagram.IsWhole)
            return restraint with { Unbraced = line.TwistLength(0, member.Length) };
        if (line.MayBuckle && double.IsFinite(line.Factor))
            result.Values.Set(StabilityQuantities.LateralFactor, line.Factor);
        return restraint.WithTipping(line, 0, member.Length) with
        {
            Between = Between,
            StrongDiagram = MomentDiagram.Of(line.Line, 0, member.Length, hasFreeEnd: false),
            WeakDiagram =
                effects.MomentWeak > 0 && !hasMoreBraces
                    ? MomentDiagram.Of(
                        diagram.Line(effects.Twisting, strong: false),
                        0,
                        member.Length,
                        hasFreeEnd: false
                    )
                    : null,
        };
    }

    private string Between(double start, double end) => $"x = {member.Show(start)} to {member.Show(end)}";
}
