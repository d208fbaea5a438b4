using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>Lists the loads as they were understood, which matters where formulas or a table's row gave them.</summary>
internal static class LoadTable
{
    private const int MostRows = 200;

    public static Table OwnWeight(IEnumerable<Segment> segments)
    {
        static Cell At(Segment segment, double x) =>
            Cell.Of(UnitTable.Gravity * segment.MassPerLength(x), Measure.LineLoad);
        return new(
            "Self-weight",
            ["Segment", "Density × area × g", "At its end"],
            [
                .. segments
                    .Take(MostRows)
                    .Select(each =>
                        new Cell[]
                        {
                            each.Index + 1,
                            At(each, each.Start),
                            each.EndSection is null ? "" : At(each, each.End),
                        }
                    ),
            ]
        );
    }

    /// <param name="where">Words the place of a load, or of an impact.</param>
    /// <param name="places">The keys that say where, and so are no load.</param>
    public static void Add(
        Analysis analysis,
        List<Applied> loads,
        Func<Field, string> where,
        params ReadOnlySpan<Key> places
    )
    {
        var rows = new List<Cell[]>();
        foreach (var load in loads.Take(MostRows).Select(applied => applied.Source))
        {
            foreach (var holder in load.Items.Where(item => item.IsMap).Prepend(load))
            {
                foreach (var item in holder.Items)
                {
                    if (
                        item.IsMap
                        || item.Key == Combinations.CaseKey
                        || item.Key == StructuralKeys.Direction
                        || places.Contains(item.Key)
                    )
                        continue;
                    var measure = (
                        (item.Key!.Form as EitherForm)?.Short as NumberForm ?? item.Key.Form as NumberForm
                    )?.Measure;
                    Cell Value(int end) =>
                        measure is null
                            ? item.Text ?? ""
                            : Cell.Of(item.Items.Length == 2 ? item.Items[end].Number : item.Number, measure);
                    var name =
                        holder == load
                            ? item.Name
                            : $"impact along {holder[StructuralKeys.Direction].Text}: {item.Name}";
                    rows.Add([
                        load[Combinations.CaseKey].Text ?? "",
                        where(holder),
                        name,
                        Value(0),
                        item.Items.Length == 2 ? Value(1) : "",
                    ]);
                }
            }
        }
        if (rows.Count > 0)
            analysis.Sheet.Tables.Add(
                new Table(
                    "Loads",
                    ["Case", "Where", "Load", "Value", "At its end"],
                    rows,
                    loads.Count > MostRows ? $"The first {MostRows} of {loads.Count} loads." : null
                )
            );
    }
}
