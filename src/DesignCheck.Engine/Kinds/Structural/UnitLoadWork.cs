using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Energy;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>One member's part in a displacement by virtual work.</summary>
/// <param name="RealForce">The axial force from the loads, as <paramref name="UnitForce"/> is from the unit load.</param>
internal sealed record MemberWork(string Name, double Length, Work Work, double RealForce, double UnitForce);

/// <summary>A displacement by the unit-load method (Gere, Mechanics of Materials), member by member; for linear elasticity.</summary>
/// <param name="AtSupports">The part of it that springs and settlements give.</param>
internal sealed record UnitLoadWork(UnitLoad Unit, double Total, double AtSupports, List<MemberWork> Members)
{
    private static readonly Quantity Displacement = new(
        "unit_loads.<name>.displacement",
        Measure.Length,
        "delta",
        "by virtual work, along the unit load"
    );
    private static readonly Quantity Share = new(
        "unit_loads.<name>.members.<member>",
        Measure.Length,
        "delta",
        "one member's share; in a straight member, one segment's"
    );

    public static readonly Quantity[] Quantities = [Displacement, Share];

    public static UnitLoadWork Of(StructuralModel model, Solution solution, UnitLoad unit)
    {
        var work = VirtualWork.Of(solution, unit.Load);
        var members = new List<MemberWork>();
        foreach (var shares in work.Shares.GroupBy(share => model.NameOf(share.Member, share.Piece)))
        {
            var first = shares.First();
            var underUnitLoad = work.Unit.Fields[first.Member].PieceAt(first.Piece.Start);
            var length = shares.Sum(share => share.Piece.Length);
            var total = shares.Aggregate(default(Work), (sum, share) => sum + share.Work);
            members.Add(
                new MemberWork(shares.Key, length, total, AxialAtStart(first.Piece), AxialAtStart(underUnitLoad))
            );
        }
        return new UnitLoadWork(unit, work.Displacement, work.Supports, members);
    }

    public void Publish(Values values)
    {
        values.Add(Displacement.NameFor(Unit.Name), Total, Unit.Measure.Unit);
        foreach (var member in Members)
            values.Add(Share.NameFor(Unit.Name, member.Name), member.Work.Total, Unit.Measure.Unit);
    }

    private static double AxialAtStart(Piece piece) => piece[Act.Axial].Force.At(0);
}
