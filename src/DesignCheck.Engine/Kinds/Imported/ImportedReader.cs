using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>Reads the spec of a member whose forces come from another program.</summary>
internal static class ImportedReader
{
    public static ImportedMember? Read(Spec spec)
    {
        var root = spec.Root;
        root.Require(Spec.SectionKey);
        var stock = spec.StockOf(root);
        var forces = new ImportedForces(spec);
        forces.Read();
        if (stock is null || spec.Log.Failed)
            return null;

        var length = root[ImportedKeys.Length].Or(forces.LastStation);
        if (!(length > 0))
        {
            root.Require(ImportedKeys.Length, "no station gives it");
            return null;
        }
        forces.RefuseStationsOff(length);
        if (stock.Section.Skew != 0 && IsHeldThroughout(root, length) && !forces.ActSideways)
            stock = stock.HeldSideways();
        var restraint = ReadRestraint(root, stock.Section, length) with
        {
            NetSection = NetSection.Read(root[NetSection.Key], stock.Section),
        };
        var braces = BraceKeys.Read(root, ColumnEnds.Unbraced.Key, length, field =>
            MemberPositions.Read(field, length, spec)
        );
        if (restraint.Weak > length)
            root[BraceKeys.Braces]
                .Error("these need both ends held sideways, and its k or its ends say that one is not");
        return new ImportedMember(spec, stock, restraint, braces, forces.Combinations(stock.Section, length))
        {
            ShearSense = forces.ShearSense,
        };
    }

    private static bool IsHeldThroughout(Field root, double length) =>
        root[ColumnEnds.Unbraced.Key].Number == 0 || BraceKeys.RunsThroughout(root, length);

    /// <summary>A single unbraced length is the flange's, as in a beam. A mapping is a column's.</summary>
    private static Restraint ReadRestraint(Field root, Section section, double length)
    {
        var held = root.HasAny(ColumnEnds.Ends.Key, ColumnEnds.K.Key)
            ? root.OneOf(ColumnEnds.Ends.Key, ColumnEnds.K.Key)
            : Field.Absent;
        var unbraced = root[ColumnEnds.Unbraced.Key];
        AxisBracing About(SectionAxis axis) =>
            ColumnEnds.Read(
                root,
                held,
                axis,
                section,
                length,
                unbraced.IsMap ? ColumnEnds.Unbraced.In(root, axis) : Field.Absent
            );
        var restraint = ColumnEnds.RestraintOf(root, length, About(SectionAxis.Strong), About(SectionAxis.Weak));
        if (unbraced.IsMap || !unbraced.IsGiven)
            return restraint;

        BraceKeys.RefuseTinyLength(unbraced, section);
        var beyondEnds = unbraced.Number > length ? unbraced.Number : 0;
        return restraint with
        {
            Unbraced = unbraced.Number,
            Weak = Math.Max(restraint.Weak, beyondEnds),
            Twist = Math.Max(restraint.Twist, beyondEnds),
        };
    }
}
