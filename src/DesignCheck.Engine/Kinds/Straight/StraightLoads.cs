using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>Reads the loads on a straight member.</summary>
internal static class StraightLoads
{
    private static readonly Key[] AtPoint = [.. StructuralKeys.Forces, StraightKeys.Torque, StraightKeys.Power];
    private static readonly Key[] OverLength = [.. StraightKeys.Lines, StructuralKeys.Heating, StructuralKeys.Misfit];

    public static List<Applied> Read(Spec spec, StraightMember line) =>
        [
            .. spec.Root[StraightKeys.Loads]
                .Items.Select(item => Read(item, spec.Root[StraightKeys.Speed], line))
                .Where(applied => applied.Loads.Count > 0 || applied.Strike is not null),
        ];

    public static string Where(Field load, Spec spec) =>
        load[StraightKeys.At].Or(load[StraightKeys.RequiredAt]) is { IsGiven: true } at
            ? $"x = {spec.Show(at.Number, Measure.Length)}"
        : load.HasAny(StraightKeys.From, StraightKeys.To)
            ? $"{spec.Show(load[StraightKeys.From].Or(0), Measure.Length)} to {(load[StraightKeys.To].IsGiven ? spec.Show(load[StraightKeys.To].Number, Measure.Length) : "the end")}"
        : "whole length";

    /// <summary>The size of a load in each freedom.</summary>
    public static Vector6 Size(Load load, StraightMember line)
    {
        static Vector6 Abs(Vector6 v) =>
            Vector6.Of([
                Math.Abs(v[0]),
                Math.Abs(v[1]),
                Math.Abs(v[2]),
                Math.Abs(v[3]),
                Math.Abs(v[4]),
                Math.Abs(v[5]),
            ]);
        return load switch
        {
            NodeLoad node => Abs(node.Value),
            PointLoad point => Abs(point.Value),
            LineLoad spread => (
                Math.Min(spread.To, line.Nodes[spread.Member + 1]) - Math.Max(spread.From, line.Nodes[spread.Member])
            )
                / 2
                * (Abs(spread.Start) + Abs(spread.End)),
            _ => default,
        };
    }

    private static Applied Read(Field item, Field speed, StraightMember line)
    {
        var loads = new List<Load>(1);
        if (item.HasAny(AtPoint))
        {
            var x = line.Position(item.Require(StraightKeys.At, "a force or a moment acts at a position"));
            var torque =
                item[StraightKeys.Torque].Or(0)
                + (item[StraightKeys.Power].IsGiven ? item[StraightKeys.Power].Number / speed.Number : 0);
            if (!speed.IsGiven)
                item[StraightKeys.Power].Error("power gives a torque only with a shaft's 'speed'");
            if (item[StraightKeys.Torque].IsGiven)
                item.Refuse("'torque' is 'mx'; give one of them", StructuralKeys.Forces[3]);
            if (line.Hinges.Contains(x))
                item.Refuse(
                    "a couple at a hinge could act on either side; move it a little to the one that it acts on",
                    StructuralKeys.Forces[4],
                    StructuralKeys.Forces[5]
                );
            loads.Add(line.LoadAt(x, StructuralKeys.SixOf(item, StructuralKeys.Forces) + (torque * Vector6.Unit(3))));
        }
        else if (item.IsSound)
        {
            item.Refuse(
                "this belongs to a force or a moment, and there is none; a distributed load takes 'from' and 'to'",
                StraightKeys.At
            );
        }
        if (item.HasAny(OverLength))
            AddSpread(item, line, loads);
        else if (item.IsSound)
            item.Refuse("this belongs to a distributed load, and there is none", StraightKeys.From, StraightKeys.To);
        if (item[StructuralKeys.SelfWeight].IsTrue)
        {
            StructuralKeys.RequireProperty(
                item[StructuralKeys.SelfWeight],
                line.Stocks.Select(stock => stock.Start),
                Material.Density
            );
            loads.AddRange(
                line.MembersOver(0, line.Length)
                    .Select(member => new Weight(member, new Vector3D(0, -UnitTable.Gravity, 0)))
            );
        }
        if (
            item.IsMap
            && item.IsSound
            && !item.HasAny([
                .. AtPoint,
                .. OverLength,
                StructuralKeys.SelfWeight,
                StraightKeys.Impact,
                StraightKeys.At,
                StraightKeys.From,
                StraightKeys.To,
            ])
        )
            item.Error("this load is empty");
        var impact = item[StraightKeys.Impact];
        return new(
            item,
            loads,
            impact.IsMap
                ? StructuralKeys.ReadStrike(impact, force =>
                    line.LoadAt(line.Position(impact[StraightKeys.RequiredAt]), force)
                )
                : null
        );
    }

    private static void AddSpread(Field item, StraightMember line, List<Load> loads)
    {
        var from = item[StraightKeys.From].IsGiven ? line.Position(item[StraightKeys.From]) : 0;
        var to = item[StraightKeys.To].IsGiven ? line.Position(item[StraightKeys.To]) : line.Length;
        if (from >= to)
            item[StraightKeys.To].Or(item[StraightKeys.From]).Error("'from' must lie before 'to'");
        if (item[StraightKeys.At].IsGiven && item.HasAny(AtPoint) && !item.HasAny(StraightKeys.From, StraightKeys.To))
            item[StraightKeys.At]
                .Error("give a distributed load as an entry of its own; it would not start at this position");
        if (item[StructuralKeys.Heating].IsGiven)
            StructuralKeys.RequireProperty(
                item[StructuralKeys.Heating],
                line.Segments.Where(segment => segment.End > from && segment.Start < to)
                    .Select(segment => line.Stocks[segment.Index].Start),
                Material.Expansion
            );
        var (start, end) = StructuralKeys.LineOf(item, StraightKeys.Lines);
        foreach (var member in line.MembersOver(from, to))
        {
            if (item.HasAny(StraightKeys.Lines))
                loads.Add(new LineLoad(member, from, to, start, end));
            if (item.HasAny(StructuralKeys.Heating, StructuralKeys.Misfit))
                loads.Add(
                    new FreeStrain(
                        member,
                        from,
                        to,
                        item[StructuralKeys.Heating].Or(0),
                        item[StructuralKeys.Misfit].Or(0) / (to - from)
                    )
                );
        }
    }
}
