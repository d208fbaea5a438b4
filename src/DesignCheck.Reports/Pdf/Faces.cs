using DesignCheck.Reports.Figures;

namespace DesignCheck.Reports.Pdf;

/// <summary>The faces that several parts of a page share.</summary>
internal static class Faces
{
    public static readonly Face Body = new(8);
    public static readonly Face Aside = new(6.8, Ink.Muted);
    public static readonly Face Title = new(7.8, IsBold: true);
}
