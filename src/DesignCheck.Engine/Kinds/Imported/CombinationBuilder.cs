using System.Runtime.InteropServices;
using DesignCheck.Engine.Tables;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>Sorts a member's rows of forces into combinations, in the axes of its section.</summary>
/// <param name="isHeightWise">Whether they are in the axes of SAP2000 and ETABS.</param>
internal sealed class CombinationBuilder(Section section, double length, bool isHeightWise)
{
    /// <summary>A table does not say to which side an angle's or a channel's flanges point, so both sides are tried.</summary>
    public List<ImportedCombination> Of(List<ForceRun> runs)
    {
        var groups = ByCombination(runs);
        if (isHeightWise && section.Geometry.HasShearCentreAside)
            groups.AddRange(groups.FindAll(BendSideways).Select(alike => alike.ConvertAll(Mirrored)));
        var combinations = new List<ImportedCombination>(groups.Count);
        foreach (var alike in groups)
            AddCombinations(alike, combinations);
        return combinations;
    }

    private static bool BendSideways(List<ForceRun> runs) =>
        runs.Exists(run => run.Rows.Exists(row => row.MomentWeak != 0));

    private static ForceRun Mirrored(ForceRun run) =>
        run with
        {
            Combination = $"{run.Combination}, section mirrored",
            Rows = run.Rows.ConvertAll(row =>
                row with
                {
                    ShearWeak = -row.ShearWeak,
                    Torque = -row.Torque,
                    MomentWeak = -row.MomentWeak,
                }
            ),
        };

    /// <summary>In the order that they first appear.</summary>
    private static List<List<ForceRun>> ByCombination(List<ForceRun> runs)
    {
        var byName = new Dictionary<string, List<ForceRun>>(runs.Count);
        var groups = new List<List<ForceRun>>(runs.Count);
        foreach (var run in runs)
        {
            if (!byName.TryGetValue(run.Combination, out var alike))
            {
                alike = new(1);
                byName.Add(run.Combination, alike);
                groups.Add(alike);
            }
            alike.Add(run);
        }
        return groups;
    }

    private void AddCombinations(List<ForceRun> runs, List<ImportedCombination> into)
    {
        var name = runs[0].Combination.Length == 0 ? Case.Default : runs[0].Combination;
        if (runs.Exists(run => run.Step != StepType.Coincident))
        {
            into.Add(EnvelopeOf(name, runs));
            return;
        }

        var stations = StationsOf(runs is [var only] ? only.Rows : [.. runs.SelectMany(run => run.Rows)]);
        if (StationOrder.Rises(stations))
            into.Add(new(name, stations));
        else if (StationOrder.Passes(stations, length) is [_, ..] passes)
            into.AddRange(
                passes.Select(
                    (pass, i) => new ImportedCombination($"{name}, set {i + 1}", pass) { HasSeveralDiagrams = true }
                )
            );
        else if (StationOrder.IsOneDiagram(stations))
            into.Add(new(name, StationOrder.Sorted(stations)));
        else
            into.Add(new(name, stations, EnvelopeOf(name, runs).Envelope) { HasSeveralDiagrams = true });
    }

    private ImportedCombination EnvelopeOf(string name, List<ForceRun> runs)
    {
        var steps = runs.Select(run => run.Step).Where(step => step != StepType.Coincident).Distinct();
        var hasBothExtremes = steps.Count() != 1;
        var stations = EnvelopeRows.ByStation(runs);
        var worst = stations.ConvertAll(station =>
            StationsOf([.. EnvelopeRows.WorstTogether(station, hasBothExtremes).Distinct()])
        );
        List<LoadedStation>[] outlines = hasBothExtremes ? [.. EnvelopeRows.Outlines(stations).Select(StationsOf)] : [];
        return new(name, [.. worst.SelectMany(each => each)], new Envelope(worst, outlines));
    }

    private List<LoadedStation> StationsOf(List<ForceRow> along)
    {
        var stations = new List<LoadedStation>(along.Count);
        foreach (ref readonly var row in CollectionsMarshal.AsSpan(along))
            stations.Add(new(Math.Clamp(row.At, 0, length), InSection(row)));
        return stations;
    }

    /// <summary>A program's own axes lie along an angle's legs.</summary>
    private Forces InSection(in ForceRow row)
    {
        var isAlongY = isHeightWise ? !section.Rotated : section.IsStrongAlongY;
        var forces = isAlongY
            ? new Forces(row.Axial, row.Torque, row.MomentStrong, row.ShearStrong, row.MomentWeak, row.ShearWeak)
            : new Forces(row.Axial, row.Torque, -row.MomentWeak, -row.ShearWeak, row.MomentStrong, row.ShearStrong);
        return isHeightWise ? forces.InAxesAt(section.Skew) : forces;
    }
}
