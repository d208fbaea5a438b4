namespace DesignCheck.Engine;

/// <summary>What became of one way in which a component can fail.</summary>
public enum CoverageState
{
    /// <summary>A rule judged it wherever it can arise.</summary>
    Checked = 0,

    /// <summary>It cannot arise, or a screen shows that it does not govern.</summary>
    RuledOut = 1,

    /// <summary>It belongs to something that the spec does not describe.</summary>
    Outside = 2,

    /// <summary>None of these, so the component has a check that is unverified.</summary>
    Open = 3,
}

/// <summary>One way in which a component can fail, and what became of it.</summary>
public sealed class ModeCoverage
{
    internal ModeCoverage(string mode, CoverageState state, string finding, string? figure = null)
    {
        Mode = mode;
        State = state;
        Finding = finding;
        Figure = figure;
    }

    /// <summary>The mode's name, such as <c>lateral_buckling</c>.</summary>
    public string Mode { get; }

    public CoverageState State { get; }

    /// <summary>Which checks judged it, why it needs none, or what to add or change.</summary>
    public string Reason => Figure is null ? Finding : $"{Finding} {Figure}";

    /// <summary>The part of the reason that many components share.</summary>
    internal string Finding { get; }

    /// <summary>A screen's number against its limit, as a sentence.</summary>
    internal string? Figure { get; }
}

internal static class CoverageStates
{
    private static readonly string[] Words = ["checked", "ruled_out", "outside", "open"];

    public static string Word(this CoverageState state) => Words[(int)state];

    public static CoverageState Parse(string word) => (CoverageState)Array.IndexOf(Words, word);
}
