using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Printing;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>
/// Gives each joint between layers its site, with the shear flow VQ/I (Gere, Mechanics of Materials, built-up beams). It
/// holds while the layers do not slip.
/// </summary>
/// <param name="describe">Words a position and a point of the section.</param>
internal sealed class LayerJointSites(Case result, Analysis analysis, Func<double, string?, string> describe)
{
    public static readonly Quantity JointStress = Sites.JointStress.Under("joints.<n>");
    public static readonly Quantity JointFlow = Sites.JointFlow.Under("joints.<n>");

    /// <summary>By the joint's number, from 1 at the bottom.</summary>
    private readonly Dictionary<int, JointPeak> peaks = [];

    public void Add(Piece piece, Stock stock, string? member)
    {
        var plane = stock.Section.Rotated ? Act.BendingZ : Act.BendingY;
        var shear = Extremes.Resultant(piece[plane].Shear, default, piece.Length);
        var profile = stock.Section.AlongHeight.Profile!;
        var uncovered = WhyNotCovered(piece, stock.Section);
        foreach (var (index, joint) in stock.Joints.Index())
        {
            var number = index + 1;
            var flow = uncovered is null
                ? shear.Value * Math.Abs(profile.ShearFlow(profile.Low + joint.Height))
                : double.NaN;
            NotePeak(number, flow / joint.Width, flow);
            var site = new PlainSite(ValuesOf(joint, flow, uncovered), () =>
                describe(piece.Start + shear.At, $"joint {number}")
            )
            {
                Name = member,
                Material = stock.LayerMaterials[index],
                Section = stock.CrossSection,
            };
            result.Add(Sites.Joints, site);
        }
        NoteLimits(stock);
    }

    /// <summary>Sets the largest stress and flow in each joint.</summary>
    public void Publish()
    {
        foreach (var (number, peak) in peaks)
        {
            result.Values.Set(JointStress, Numbers.Count(number), peak.Stress);
            result.Values.Set(JointFlow, Numbers.Count(number), peak.Flow);
        }
    }

    private static string? WhyNotCovered(Piece piece, Section section)
    {
        if (piece.IsTwisted())
            return "The shear that torsion puts on a joint is not covered.";
        if (piece.Heating != 0 && section.Geometry.Layers.DistinctBy(layer => layer.Expansion).Count() > 1)
            return "The shear that unequal expansion puts on the ends of a joint is not covered.";
        return null;
    }

    private static Values ValuesOf(LayerJoint joint, double flow, string? uncovered) =>
        new Values()
            .Set(Sites.JointStress, flow / joint.Width, uncovered)
            .Set(Sites.JointFlow, flow, uncovered)
            .Set(Sites.JointStrength, joint.GlueStrength)
            .Set(Sites.FastenerCapacity, joint.FastenerCapacity)
            .Set(Sites.FastenerSpacing, joint.FastenerSpacing);

    private void NotePeak(int number, double stress, double flow)
    {
        var known = peaks.GetValueOrDefault(number);
        peaks[number] = new JointPeak(Math.Max(known.Stress, stress), Math.Max(known.Flow, flow));
    }

    private void NoteLimits(Stock stock)
    {
        analysis.Assume("The layers act as one, with no slip between them.");
        if (!Array.TrueForAll(stock.Joints, joint => joint.GlueStrength > 0 || joint.FastenerCapacity > 0))
            analysis.LeftOutside[FailureMode.LayerJoints] =
                "Shear between layers that give no joint_strength or fasteners.";
    }

    private readonly record struct JointPeak(double Stress, double Flow);
}
