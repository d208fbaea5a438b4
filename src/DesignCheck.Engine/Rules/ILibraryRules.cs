using DesignCheck.Engine.Results;

namespace DesignCheck.Engine.Rules;

/// <summary>The packs that a library has, and what it asks of them.</summary>
internal interface ILibraryRules
{
    PackRegistry Packs { get; }

    /// <summary>Those of the settings.</summary>
    Choices Choices { get; }

    /// <summary>The packs that replace every component's own, if any.</summary>
    IReadOnlyList<string> OverridingPacks { get; }

    /// <summary>A pack as it is now, for a result to record that it rests on it.</summary>
    Dependency On(Cause cause, string name);
}
