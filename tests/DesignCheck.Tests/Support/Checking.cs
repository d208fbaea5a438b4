using System.Globalization;
using System.Runtime.CompilerServices;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Pipeline;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Tests.Support;

/// <summary>Checks a spec in memory, and reads its result.</summary>
internal static class Checking
{
    public const double E = 200e9;
    public const double G = 80e9;
    public const double Yield = 300e6;

    /// <summary>A steel with those round numbers.</summary>
    public const string Steel =
        "material: {elastic_modulus: 200 GPa, shear_modulus: 80 GPa, yield_strength: 300 MPa, ultimate_strength: 500 MPa, density: 8000 kg/m^3, thermal_expansion: 1e-5 /K}";

    private static readonly Definitions BuiltIn = new(Snapshot.Empty, InputReader.NotStored);

    /// <param name="yaml">A component without its id, then any packs or catalogues.</param>
    public static ComponentResult Check(string yaml)
    {
        var documents = Document.Split("spec.yaml", $"id: it\n{yaml}");
        var definitions =
            documents.Count == 1
                ? BuiltIn
                : new Definitions(Snapshot.Empty with { Documents = documents[1..] }, InputReader.NotStored);
        var result = new Evaluator(definitions, new SpecSource(documents[0])).Run()!;
        Assert.False(
            result.Says().Contains("fault in DesignCheck", StringComparison.Ordinal),
            $"{result.Says()}\n{yaml}"
        );
        return result;
    }

    public static ComponentResult Solve(string yaml)
    {
        var result = Check(yaml);
        Assert.True(result.Status != Status.Invalid, $"{result.Says()}\n{yaml}");
        return result;
    }

    public static string Says(this ComponentResult result) =>
        string.Join(
            " | ",
            result
                .Diagnostics.Select(each => each.ToString())
                .Concat(result.Checks.Select(check => check.Message).OfType<string>())
        );

    public static double Value(this ComponentResult result, string name, string combination = "default") =>
        result.Quantities[combination].FirstOrDefault(quantity => quantity.Name == name) is { Name: not null } found
            ? found.Value
            : throw new KeyNotFoundException($"{name}: {result.Says()}");

    /// <summary>The worst entry of a check.</summary>
    public static CheckResult Entry(this ComponentResult result, string id, string? site = null) =>
        result
            .Checks.Where(check => check.Id == id && (site is null || check.Site == site))
            .MaxBy(check => (check.Status, check.Utilization))
        ?? throw new KeyNotFoundException($"{id}: {result.Says()}");

    public static ModeCoverage Mode(this ComponentResult result, string mode) =>
        result.Coverage.Single(each => each.Mode == mode);

    public static (CoverageState, string) StateAndReason(this ComponentResult result, string mode) =>
        (result.Mode(mode).State, result.Mode(mode).Reason);

    public static void Near(double expected, double? actual, double relative = 1e-9, double absolute = 0) =>
        Assert.True(
            Math.Abs((actual ?? double.NaN) - expected) <= (relative * Math.Abs(expected)) + absolute,
            $"Expected {expected}, but got {actual}."
        );

    /// <summary>Tries a property on seeded cases. A failure names its seed.</summary>
    public static void ForAll(int cases, Action<Random> property)
    {
        for (var seed = 0; seed < cases; seed++)
        {
            try
            {
                property(new Random(seed));
            }
            catch (Exception problem)
            {
                throw new InvalidOperationException($"The property fails for seed {seed}: {problem.Message}", problem);
            }
        }
    }

    public static double Between(this Random random, double low, double high) =>
        Math.Round(low + (random.NextDouble() * (high - low)), 4);

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>The tests write numbers into YAML, and so need one way of writing them.</summary>
    [ModuleInitializer]
    internal static void UseInvariantCulture() =>
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
}
