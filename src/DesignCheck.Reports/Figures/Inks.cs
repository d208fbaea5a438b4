using DesignCheck.Engine;

namespace DesignCheck.Reports.Figures;

/// <summary>The colours of statuses and utilizations.</summary>
internal static class Inks
{
    /// <summary>A part that passes above this utilization is shown as near its limit. It has no bearing on a verdict.</summary>
    public const double NearLimit = 0.8;

    public static Ink Ink(this Status status) =>
        status switch
        {
            Status.Pass => Figures.Ink.Pass,
            Status.Waived => Figures.Ink.Waived,
            Status.Unverified => Figures.Ink.Unverified,
            Status.Fail => Figures.Ink.Fail,
            _ => Figures.Ink.Invalid,
        };
}
