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
    Site,
    Material,
    Section,
    Case,

    /// <summary>A quantity with the user's own name in it, such as <c>probes.mid.uy</c>.</summary>
    Named,
}

internal sealed record Source(Origin Origin, Term Term, Quantity? Quantity = null, Code? Step = null);

/// <summary>A rule, compiled in the pack that defines it.</summary>
internal sealed class Rule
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

    public required Code? When { get; init; }

    public required Code? DefaultWhen { get; init; }

    public required (Code Holds, string Otherwise)[] Requires { get; init; }

    public required Code Demand { get; init; }

    public required Code Capacity { get; init; }

    /// <summary>Null where <see cref="Factor"/> is fixed.</summary>
    public required string? FactorName { get; init; }

    public required double Factor { get; init; }

    /// <summary>By slot.</summary>
    public required Source[] Sources { get; init; }

    /// <summary>Whether it checks one of the component's own limits, which says nothing of its strength.</summary>
    public required bool IsLimit { get; init; }

    public bool AppliesTo(Kind kind) => Kinds.Length == 0 || Array.IndexOf(Kinds, kind) >= 0;
}
