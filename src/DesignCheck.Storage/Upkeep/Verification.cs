using DesignCheck.Engine;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Pipeline;
using DesignCheck.Formulas.Printing;
using DesignCheck.Storage.Model;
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
                    .Select(waiver => new Discrepancy(
                        waiver.Component,
                        $"the waiver of {waiver.Check} is not among the stored inputs"
                    ))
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
                    differences[i] =
                    [
                        .. Compare(rows[i], stored[i].Result, fresh, run.Build == Definitions.Build).Take(5),
                    ];
                    if (stored[i].Source.Key != stored[i].Key)
                        differences[i].Add("its file or its row no longer matches its hash");
                });
                found.AddRange(
                    rows.Zip(differences)
                        .SelectMany(each => each.Second, (each, message) => new Discrepancy(each.First.Id, message))
                );
            }
        }
        // What is damaged cannot be read, and the damage is reported already.
        catch (Exception problem)
            when (found.Count > 0
                && problem is DesignCheckException or System.Text.Json.JsonException or FormatException
            )
        {
            found.Add(new(null, "the rest could not be recomputed"));
        }
        return found;
    }

    /// <param name="isSameBuild">Another build may word and draw a result otherwise, and may compute more of it.</param>
    private static IEnumerable<string> Compare(
        EntrySummary row,
        ComponentResult stored,
        ComponentResult fresh,
        bool isSameBuild
    )
    {
        var then = ResultFacts.Of(stored, row.Status, row.Utilization, row.Governing, isSameBuild).ToList();
        var now = ResultFacts.Of(fresh, fresh.Status, fresh.Utilization, fresh.Governing, isSameBuild).ToList();
        var nowByName = now.ToLookup(fact => fact.Name);
        foreach (var alike in then.GroupBy(fact => fact.Name))
        {
            var again = nowByName[alike.Key].ToList();
            foreach (var (index, fact) in alike.Index())
            {
                var value = again.ElementAtOrDefault(index)?.Value;
                if (!Agree(fact, value))
                    yield return $"{fact.Name} was stored as {Show(fact.Value)}, and is now {Show(value)}";
            }
        }
        var storedNames = then.Select(fact => fact.Name).ToHashSet();
        foreach (var fact in now.Where(fact => isSameBuild && !storedNames.Contains(fact.Name)))
            yield return $"{fact.Name} was not stored, and is now {Show(fact.Value)}";
    }

    private static bool Agree(Fact stored, object? now) =>
        Equals(stored.Value, now)
        || (
            stored.Value is double a
            && now is double b
            && Math.Abs(a - b) <= Tolerance * Math.Max(stored.Scale, Math.Abs(a))
        );

    private static string Show(object? value) =>
        value is double number ? Numbers.Round(number, 10) : value?.ToString() ?? "none";
}
