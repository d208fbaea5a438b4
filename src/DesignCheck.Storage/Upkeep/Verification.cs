using DesignCheck.Engine;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Pipeline;
using DesignCheck.Formulas.Printing;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Storage.Upkeep;

/// <summary>Something that a stored run holds and that its inputs do not give again.</summary>
/// <param name="Id">The component's; null where an input or the run itself is at fault.</param>
internal sealed record Discrepancy(string? Id, string Message);

/// <summary>Recomputes a run from the database alone, and compares.</summary>
internal static class Verification
{
    /// <summary>Another machine's mathematical library may round the last digits otherwise.</summary>
    private const double Tolerance = 1e-9;

    public static List<Discrepancy> Of(Database database, Run run, ParallelOptions parallel)
    {
        var found = Integrity.OfRun(database, run).ConvertAll(problem => new Discrepancy(null, problem));
        try
        {
            var definitions = database.Inputs.DefinitionsOf(run);
            var waivers = definitions.Waivers.ToLookup(waiver => waiver.Component);
            found.AddRange(
                database
                    .Waivers(run)
                    .Select(outcome => outcome.Waiver)
                    .Except(definitions.Waivers)
                    .Select(waiver => new Discrepancy(waiver.Component, $"the waiver of {waiver.Check} is not among the stored inputs"))
            );
            foreach (var rows in database.Select(run, new Selection()).Chunk(256))
            {
                var stored = Array.ConvertAll(rows, row =>
                    (
                        Result: database.Results.Load(row, Depth.Everything),
                        Source: database.Inputs.SourceOf(row.ResultId),
                        Key: database.Inputs.KeyOf(row.ResultId)
                    )
                );
                var differences = new List<string>[rows.Length];
                Parallel.For(0, rows.Length, parallel, i =>
                {
                    var fresh = new Evaluator(definitions, stored[i].Source).Run()!;
                    foreach (var waiver in waivers[fresh.Id])
                        Waivers.Apply(waiver, fresh, run.Today);
                    differences[i] = [.. Compare(rows[i], stored[i].Result, fresh).Take(5)];
                    if (stored[i].Source.Key != stored[i].Key)
                        differences[i].Add("its file or its row no longer matches its hash");
                });
                found.AddRange(rows.Zip(differences).SelectMany(each => each.Second, (each, message) => new Discrepancy(each.First.Id, message)));
            }
        }
        // What is damaged cannot be read, and the damage is reported already.
        catch (Exception problem) when (found.Count > 0 && problem is DesignCheckException or System.Text.Json.JsonException or FormatException)
        {
            found.Add(new(null, "the rest could not be recomputed"));
        }
        return found;
    }

    private static IEnumerable<string> Compare(Row row, ComponentResult stored, ComponentResult fresh)
    {
        var then = Facts(stored, row.Status, row.Utilization, row.Governing).ToList();
        var now = Facts(fresh, fresh.Status, fresh.Utilization, fresh.Governing).ToLookup(fact => fact.Name);
        // What only a newer engine computes is no difference; what it no longer gives is.
        foreach (var (name, value, scale) in then)
        {
            var again = now[name].FirstOrDefault().Value;
            if (!(Equals(value, again) || (value is double a && again is double b && Math.Abs(a - b) <= Tolerance * Math.Max(scale, Math.Abs(a)))))
                yield return $"{name} was stored as {Show(value)}, and is now {Show(again)}";
        }
    }

    private static string Show(object? value) => value is double number ? Figures.Round(number, 10) : value?.ToString() ?? "none";

    /// <summary>Each with the size below which it is rounding: the largest value in the same unit.</summary>
    private static IEnumerable<(string Name, object? Value, double Scale)> Facts(
        ComponentResult result,
        Status status,
        double? utilization,
        string? governing
    )
    {
        yield return ("the id", result.Id, 0);
        yield return ("the description", string.Join(" | ", [result.Kind, result.Title, .. result.Tags, .. result.Materials]), 0);
        yield return ("the status", status.Word(), 0);
        yield return ("the status of its checks", result.Status.Word(), 0);
        yield return ("the utilization", utilization, 0);
        yield return ("the governing check", governing, 0);
        yield return ("the number of checks", (double)result.Checks.Count, 0);
        foreach (
            var check in result
                .Checks.Index()
                .GroupBy(each => (each.Item.Pack, each.Item.Id))
                .SelectMany(alike => alike.Select((each, n) => (Name: n == 0 ? each.Item.Id : $"{each.Item.Id} ({n + 1})", each.Item)))
        )
        {
            var (name, each) = ($"{check.Item.Pack}:{check.Name}", check.Item);
            (string, object?)[] facts =
            [
                ("status", each.Status.Word()),
                ("demand", each.Demand),
                ("capacity", each.Capacity),
                ("required factor", each.RequiredFactor),
                ("utilization", each.Utilization),
                ("site", each.Site),
                ("combination", each.Combination),
                ("waiver", each.Waiver),
            ];
            foreach (var (field, value) in facts.Concat(each.Working.Used.Select(step => ($"value {step.Name}", (object?)step.Value))))
                yield return ($"the {field} of {name}", value, 0);
        }
        foreach (var mode in result.Coverage)
            yield return ($"the coverage of {mode.Mode}", $"{mode.State.Word()}: {mode.Reason}", 0);
        foreach (var (combination, quantities) in result.Quantities)
        {
            var scales = quantities
                .Where(each => double.IsFinite(each.Value))
                .GroupBy(each => each.Unit)
                .ToDictionary(alike => alike.Key, alike => alike.Key.Length == 0 ? 1 : alike.Max(each => Math.Abs(each.Value)) * 1e-3);
            foreach (var quantity in quantities)
                yield return ($"{quantity.Name} in {combination}", quantity.Value, scales.GetValueOrDefault(quantity.Unit));
        }
    }
}
