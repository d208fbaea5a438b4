using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Rules;

/// <summary>Where a name in a rule gets its value.</summary>
internal enum Origin
{
    Step,
    Input,

    /// <summary>An input as <c>inputs.cb</c>, which is given only where its default does not stand.</summary>
    StatedInput,

    /// <summary>A required factor, such as <c>safety_factors.static</c>.</summary>
    Factor,
    Site,
    Material,
    Section,
    Case,

    /// <summary>A quantity with the user's own name in it, such as <c>probes.mid.uy</c>.</summary>
    Named,
}

internal sealed record Source(Origin Origin, Term Term, Quantity? Quantity = null, CompiledFormula? Step = null)
{
    /// <summary>What the name of a required factor starts with, in a formula.</summary>
    public const string FactorPrefix = "safety_factors.";

    public const string StatedPrefix = "inputs.";

    /// <summary>Its place in the pack's <see cref="SlotTable"/>.</summary>
    public int Slot { get; init; }

    /// <summary>Where its origin is <see cref="Origin.Factor"/>.</summary>
    public string FactorName => Term.Name[FactorPrefix.Length..];
}

/// <summary>A condition that bounds a formula's range.</summary>
/// <param name="Otherwise">What to say outside it.</param>
internal readonly record struct Requirement(CompiledFormula Holds, string Otherwise);

/// <summary>A rule, compiled in the pack that defines it.</summary>
internal sealed record Rule
{
    public required RuleText Text { get; init; }

    public string Id => Text.Id;

    /// <summary>The part of its id before the dot, if it has one.</summary>
    public required string? Group { get; init; }

    public string Choice => Group is null ? Id : Id[(Group.Length + 1)..];

    /// <summary>Empty for all.</summary>
    public required Kind[] Kinds { get; init; }

    public required SiteType? ForEach { get; init; }

    public required Use Use { get; init; }

    public required CompiledFormula? When { get; init; }

    public required CompiledFormula? DefaultWhen { get; init; }

    public required Requirement[] Requires { get; init; }

    public required CompiledFormula Demand { get; init; }

    public required CompiledFormula Capacity { get; init; }

    /// <summary>Null where <see cref="Factor"/> is fixed.</summary>
    public required string? FactorName { get; init; }

    public required double Factor { get; init; }

    /// <summary>Of the names that it reads, each once.</summary>
    public required Source[] Sources { get; init; }

    /// <summary>Whether it checks one of the component's own limits, which says nothing of its strength.</summary>
    public required bool IsLimit { get; init; }

    /// <summary>The failure modes that it settles.</summary>
    public required ModeSet Covers { get; init; }

    /// <summary>Whether it is one of the default pack's that hold under the design codes too.</summary>
    public bool HoldsInEveryPack { get; init; }

    /// <summary>Whether it reads only the load at which the analysis buckled, which is known where nothing else is.</summary>
    public bool HoldsDespiteFault => Sources is [var only] && only.Quantity == StabilityQuantities.StableFactor;

    /// <summary>Whether it is left out where screens have ruled out all that it covers.</summary>
    public bool YieldsToScreens { get; init; }

    /// <summary>Whether it is a house rule that no declared mode stands for, so that nothing else would miss it.</summary>
    public bool MustFindSites { get; init; }

    /// <summary>Whether it was added to an inherited group without saying when it runs.</summary>
    public bool JoinsGroup { get; init; }

    /// <summary>Whether it reads the material's family without allowing for one that is unknown.</summary>
    public bool NeedsKnownFamily { get; init; }

    /// <summary>Of a screen: what to add or change where it does not hold.</summary>
    public string? Otherwise { get; init; }

    /// <summary>The names of the required factors that it is held to, or that its formulas read.</summary>
    public IEnumerable<string> FactorsRead =>
        Sources
            .Where(source => source.Origin == Origin.Factor)
            .Select(source => source.FactorName)
            .Concat(FactorName is null ? [] : [FactorName]);

    /// <summary>Of a screen: what it shows where it holds, to stand before its number.</summary>
    public string Finding => field ??= Text.Reference is null ? $"{Text.Title}:" : $"{Text.Title} ({Text.Reference}):";

    public bool Equals(Rule? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);

    /// <summary>Whether both are tried at the same sites and combinations, and find the same values there.</summary>
    public bool ReadsSitesAs(Rule other) =>
        ForEach == other.ForEach && Use == other.Use && NeedsKnownFamily == other.NeedsKnownFamily;

    public bool AppliesTo(Kind kind) => Kinds.Length == 0 || Array.IndexOf(Kinds, kind) >= 0;
}
