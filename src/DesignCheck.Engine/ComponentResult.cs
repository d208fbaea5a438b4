using DesignCheck.Engine.Results;

namespace DesignCheck.Engine;

/// <summary>A computed value in its coherent SI unit, which is empty for a plain number.</summary>
public readonly record struct QuantityValue(string Name, double Value, string Unit);

/// <summary>Everything that checking one component gave.</summary>
public sealed class ComponentResult
{
    internal ComponentResult(string id, string file)
    {
        Id = id;
        File = file;
    }

    /// <summary>The file's path, where no id could be read.</summary>
    public string Id { get; }

    /// <summary>Relative to the library's root, with forward slashes.</summary>
    public string File { get; }

    public string? Kind { get; internal init; }

    public string? Title { get; internal init; }

    public IReadOnlyList<string> Tags { get; internal init; } = [];

    public IReadOnlyList<Diagnostic> Diagnostics { get; internal init; } = [];

    public IReadOnlyList<CheckResult> Checks { get; internal init; } = [];

    /// <summary>Each way in which it can fail. Empty if it is invalid, or was stored by release 0.1.</summary>
    public IReadOnlyList<ModeCoverage> Coverage { get; internal init; } = [];

    /// <summary>By combination, in the order of the spec.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<QuantityValue>> Quantities { get; internal init; } =
        new Dictionary<string, IReadOnlyList<QuantityValue>>();

    public Status Status => Worst(check => check.Status);

    /// <summary>The highest of any check.</summary>
    public double? Utilization => GoverningCheck?.Utilization;

    /// <summary>The id of the check with the highest utilization.</summary>
    public string? Governing => GoverningCheck?.Id;

    /// <summary>The status before any waiver.</summary>
    internal Status Verdict => Worst(check => check.Verdict);

    /// <summary>The best status that it can have, whatever its checks say: unverified if no rule covers it, for one.</summary>
    internal Status AtBest { get; init; }

    internal CheckResult? GoverningCheck => Checks.MaxBy(check => check.Utilization ?? -1);

    /// <summary>The names of the materials that it uses.</summary>
    internal IReadOnlyList<string> Materials { get; init; } = [];

    /// <summary>The user's own fields, by their paths; null if there are none.</summary>
    internal Dictionary<string, string>? Meta { get; init; }

    internal Sheet Sheet { get; init; } = new();

    /// <summary>What it rests on besides its own spec.</summary>
    internal IReadOnlyList<Dependency> Basis { get; init; } = [];

    private Status Worst(Func<CheckResult, Status> statusOf)
    {
        var worst = AtBest;
        foreach (var check in Checks)
            worst = statusOf(check) > worst ? statusOf(check) : worst;
        return worst;
    }
}
