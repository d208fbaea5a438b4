using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Mechanics.Structures;

/// <summary>Brackets each peak of each stress measure on a scan along a piece, and closes in on it.</summary>
internal sealed class StressPeakSearch(Piece piece, int steps)
{
    // The measures of a point's severity, and then its shear stress.
    private const int Measures = PointStress.Measures + 1;

    // As a share of the piece's length. Places closer than this have the same stress, to more figures than are printed.
    private const double SamePlace = 1e-4;

    // A stress that stands above its neighbours' by less than this share is constant but for rounding.
    private const double Level = 1e-12;

    // These leave a thousandth of the bracket. A peak is flat, so its height is then good to about 10⁻⁶.
    private const int GoldenSteps = 14;

    private readonly List<PointStress> points = [];

    public void AddTo(List<double> stations)
    {
        var scan = ScanPositions();
        var worst = Array.ConvertAll(scan, WorstAt);
        for (var measure = 0; measure < Measures; measure++)
        {
            for (var i = 1; i < scan.Length - 1; i++)
            {
                if (IsPeak(worst[i - 1][measure], worst[i][measure], worst[i + 1][measure]))
                    AddPeak(stations, measure, scan[i - 1], scan[i + 1]);
            }
        }
    }

    private static bool IsPeak(double before, double here, double after) =>
        here >= before && here >= after && 2 * here > (1 + Level) * (before + after);

    private static double Severity(PointStress point, int measure) =>
        measure < PointStress.Measures ? point.Severity((StressRanking)measure) : point.Shear;

    /// <summary>The points just inside the ends reveal a peak that lies within the first or last step.</summary>
    private double[] ScanPositions() =>
        [
            0,
            SamePlace * piece.Length,
            .. Enumerable.Range(1, steps - 1).Select(i => i * piece.Length / steps),
            (1 - SamePlace) * piece.Length,
            piece.Length,
        ];

    private void AddPeak(List<double> stations, int measure, double from, double to)
    {
        var peak = Search.Peak(s => WorstAt(s)[measure], from, to, GoldenSteps);
        if (!stations.Exists(known => Math.Abs(known - peak) < SamePlace * piece.Length))
            stations.Add(peak);
    }

    /// <summary>By measure, the largest anywhere on the section.</summary>
    private double[] WorstAt(double s)
    {
        points.Clear();
        SectionStress.Collect(piece.SectionAt(s), piece.ForcesAt(s), points);
        var worst = new double[Measures];
        foreach (var point in points)
        {
            for (var measure = 0; measure < Measures; measure++)
                worst[measure] = Math.Max(worst[measure], Severity(point, measure));
        }
        return worst;
    }
}
