namespace DesignCheck.Reports.Figures;

/// <summary>A colour by its role, so that a page can have a light and a dark theme.</summary>
internal enum Ink
{
    None,
    Text,
    Muted,
    Rule,
    Wash,
    Paper,
    Accent,
    AccentWash,
    Pass,
    Waived,
    Unverified,
    Fail,
    Invalid,

    /// <summary>Passing, at a utilization above 0.8.</summary>
    Near,
}
