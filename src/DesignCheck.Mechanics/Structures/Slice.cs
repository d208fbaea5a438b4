using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// A length over which each compliance (1/EA, 1/GJ, 1/EI, 1/GAs) is one polynomial: a constant if prismatic, and a cubic,
/// good to 10⁻⁵, on a short length of a taper. All integration along a member is then exact.
/// </summary>
internal sealed class Slice
{
    private Slice(double start, double end, Segment? segment)
    {
        Start = start;
        End = end;
        Segment = segment;
    }

    public double Start { get; }

    public double End { get; }

    /// <summary>Null in a spring or a rigid member.</summary>
    public Segment? Segment { get; }

    /// <summary>By act.</summary>
    public Polynomial[] Compliance { get; } = new Polynomial[4];

    public Polynomial[] ShearCompliance { get; } = new Polynomial[4];

    public static List<Slice> Of(Member member, bool[] acts, bool shearDeformation, Gaps gaps)
    {
        if (member.Type is MemberType.Spring or MemberType.Rigid)
        {
            var only = new Slice(member.Start, member.End, null);
            only.Compliance[(int)Act.Axial] =
                member.Type == MemberType.Spring ? new Polynomial(1 / (member.Stiffness * member.Length)) : default;
            return [only];
        }
        var slices = new List<Slice>(member.Segments.Count);
        foreach (var segment in member.Segments)
        {
            var start = Math.Max(segment.Start, member.Start);
            var end = Math.Min(segment.End, member.End);
            if (end > start)
                Split(segment, start, end, slices);
        }
        foreach (var slice in slices)
        {
            for (var act = Act.Axial; act <= Act.BendingZ; act++)
            {
                if (acts[(int)act])
                    slice.Fill(act, shearDeformation, gaps);
            }
        }
        return slices;
    }

    public Polynomial MassPerLength() =>
        Segment is not { } segment ? default
        : segment.EndSection is null ? new Polynomial(segment.MassPerLength(Start))
        : Polynomial.Fit(s => segment.MassPerLength(Start + s), End - Start);

    private static void Split(Segment segment, double start, double end, List<Slice> slices)
    {
        static bool Near(Axis a, Axis b) => Math.Abs(Math.Log(a.SecondMoment / b.SecondMoment)) < 0.25;
        var share = (end - start) / (segment.End - segment.Start);
        if (
            segment.EndSection is null
            || share < 1e-5
            || (
                share < 0.3
                && (segment.SectionAt(start), segment.SectionAt(end)) is var (a, b)
                && Near(a.Y, b.Y)
                && Near(a.Z, b.Z)
            )
        )
        {
            slices.Add(new Slice(start, end, segment));
            return;
        }
        Split(segment, start, (start + end) / 2, slices);
        Split(segment, (start + end) / 2, end, slices);
    }

    private void Fill(Act act, bool shearDeformation, Gaps gaps)
    {
        var segment = Segment!;
        double Known(double value, object owner, Stiffness property) => gaps.Fill(value, owner, property, act, segment);
        double E() => Known(segment.Substance.ElasticModulus, segment.Substance, Stiffness.ElasticModulus);
        double G() => Known(segment.Substance.ShearModulus, segment.Substance, Stiffness.ShearModulus);
        Axis Plane(Section section) => act == Act.BendingY ? section.Y : section.Z;
        Polynomial Inverse(Func<Section, double> rigidity) =>
            segment.EndSection is null
                ? new Polynomial(1 / rigidity(segment.Section))
                : Polynomial.Fit(s => 1 / rigidity(segment.SectionAt(Start + s)), End - Start);

        Compliance[(int)act] = Inverse(section =>
            act switch
            {
                Act.Axial => E() * Known(section.Area, section, Stiffness.Area),
                Act.Torsion => G() * Known(section.TorsionConstant, section, Stiffness.TorsionConstant),
                _ => E()
                    * Known(
                        Plane(section).SecondMoment,
                        section,
                        Plane(section) == section.Strong ? Stiffness.StrongSecondMoment : Stiffness.WeakSecondMoment
                    ),
            }
        );
        if (shearDeformation && act.Bends())
            ShearCompliance[(int)act] = Inverse(section =>
                G() * Known(Plane(section).ShearArea, section, Stiffness.ShearArea)
            );
    }
}
