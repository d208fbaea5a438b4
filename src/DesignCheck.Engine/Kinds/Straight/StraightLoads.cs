using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;
using K = DesignCheck.Engine.Kinds.Straight.StraightKeys;
using S = DesignCheck.Engine.Kinds.Structural.StructuralKeys;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>Reads the loads on a straight member.</summary>
internal static class StraightLoads
{
    private static readonly Key[] AtPoint = [.. S.Forces, K.Torque, K.Power],
        OverLength = [.. K.Lines, S.Heating, S.Misfit];

    public static List<Applied> Read(Spec spec, StraightMember line) =>
        [
            .. spec.Root[K.Loads]
                .Items.Select(item => Read(item, spec.Root[K.Speed], line))
                .Where(applied => applied.Loads.Count > 0 || applied.Strike is not null),
        ];

    public static string Where(Field load, Spec spec) =>
        load[K.At].Or(load[K.RequiredAt]) is { IsGiven: true } at ? $"x = {spec.Show(at.Number, Measure.Length)}"
        : load.HasAny(K.From, K.To)
            ? $"{spec.Show(load[K.From].Or(0), Measure.Length)} to {(load[K.To].IsGiven ? spec.Show(load[K.To].Number, Measure.Length) : "the end")}"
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
            var x = line.Position(item.Require(K.At, "a force or a moment acts at a position"));
            var torque = item[K.Torque].Or(0) + (item[K.Power].IsGiven ? item[K.Power].Number / speed.Number : 0);
            if (!speed.IsGiven)
                item[K.Power].Error("power gives a torque only with a shaft's 'speed'");
            if (item[K.Torque].IsGiven)
                item.Refuse("'torque' is 'mx'; give one of them", S.Forces[3]);
            if (line.Hinges.Contains(x))
                item.Refuse(
                    "a couple at a hinge could act on either side; move it a little to the one that it acts on",
                    S.Forces[4],
                    S.Forces[5]
                );
            loads.Add(line.LoadAt(x, S.SixOf(item, S.Forces) + (torque * Vector6.Unit(3))));
        }
        else if (item.IsSound)
        {
            item.Refuse(
                "this belongs to a force or a moment, and there is none; a distributed load takes 'from' and 'to'",
                K.At
            );
        }
        if (item.HasAny(OverLength))
            AddSpread(item, line, loads);
        else if (item.IsSound)
            item.Refuse("this belongs to a distributed load, and there is none", K.From, K.To);
        if (item[S.SelfWeight].IsTrue)
        {
            S.RequireProperty(item[S.SelfWeight], line.Stocks.Select(stock => stock.Start), Material.Density);
            loads.AddRange(
                line.MembersOver(0, line.Length)
                    .Select(member => new Weight(member, new Vector3D(0, -UnitTable.Gravity, 0)))
            );
        }
        if (
            item.IsMap
            && item.IsSound
            && !item.HasAny([.. AtPoint, .. OverLength, S.SelfWeight, K.Impact, K.At, K.From, K.To])
        )
            item.Error("this load is empty");
        var impact = item[K.Impact];
        return new(
            item,
            loads,
            impact.IsMap ? S.ReadStrike(impact, force => line.LoadAt(line.Position(impact[K.RequiredAt]), force)) : null
        );
    }

    private static void AddSpread(Field item, StraightMember line, List<Load> loads)
    {
        var (from, to) = (
            item[K.From].IsGiven ? line.Position(item[K.From]) : 0,
            item[K.To].IsGiven ? line.Position(item[K.To]) : line.Length
        );
        if (from >= to)
            item[K.To].Or(item[K.From]).Error("'from' must lie before 'to'");
        if (item[K.At].IsGiven && item.HasAny(AtPoint) && !item.HasAny(K.From, K.To))
            item[K.At].Error("give a distributed load as an entry of its own; it would not start at this position");
        if (item[S.Heating].IsGiven)
            S.RequireProperty(
                item[S.Heating],
                line.Segments.Where(segment => segment.End > from && segment.Start < to)
                    .Select(segment => line.Stocks[segment.Index].Start),
                Material.Expansion
            );
        var (start, end) = S.LineOf(item, K.Lines);
        foreach (var member in line.MembersOver(from, to))
        {
            if (item.HasAny(K.Lines))
                loads.Add(new LineLoad(member, from, to, start, end));
            if (item.HasAny(S.Heating, S.Misfit))
                loads.Add(new FreeStrain(member, from, to, item[S.Heating].Or(0), item[S.Misfit].Or(0) / (to - from)));
        }
    }
}
