using DesignCheck.Engine.Results;

namespace DesignCheck.Engine;

/// <summary>One rule's verdict at its worst site and combination. Numbers are coherent SI, and null where there is no verdict.</summary>
public sealed class CheckResult
{
    internal CheckResult(RuleText rule, string pack)
    {
        Rule = rule;
        Pack = pack;
    }

    public string Id => Rule.Id;

    /// <summary>The pack that the component was judged by, which may have inherited the rule.</summary>
    public string Pack { get; }

    public Status Status => Waiver is null ? Verdict : Status.Waived;

    public double? Demand { get; internal init; }

    public double? Capacity { get; internal init; }

    /// <summary>Of the demand and the capacity.</summary>
    public string Unit => Rule.Unit;

    /// <summary>Achieved: capacity over demand.</summary>
    public double? SafetyFactor => Demand == 0 ? double.PositiveInfinity : Capacity / Demand;

    public double RequiredFactor { get; internal init; } = 1;

    /// <summary>Demand times the required factor, over capacity.</summary>
    public double? Utilization { get; internal init; }

    public string? Site { get; internal init; }

    public string? Combination { get; internal init; }

    /// <summary>Why there is no verdict.</summary>
    public string? Message { get; internal init; }

    /// <summary>The status before any waiver.</summary>
    internal Status Verdict { get; init; }

    internal RuleText Rule { get; }

    internal string FactorOrigin { get; init; } = "";

    /// <summary>Where within a named site.</summary>
    internal string? Place { get; init; }

    internal Working Working { get; init; } = Working.None;

    internal Waiver? Waiver { get; set; }
}
