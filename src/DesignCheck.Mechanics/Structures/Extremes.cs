using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Mechanics.Structures;

/// <summary>Finds where things peak along a piece. Positions are from the piece's start.</summary>
internal static class Extremes
{
    /// <summary>The largest resultant of two components.</summary>
    public static (double Value, double At) Resultant(Polynomial a, Polynomial b, double length)
    {
        double Size(double s) => b.IsZero ? Math.Abs(a.At(s)) : double.Hypot(a.At(s), b.At(s));
        var best = Size(0) >= Size(length) ? (Value: Size(0), At: 0) : (Value: Size(length), At: length);
        if (a.Degree < 2 && b.Degree < 2)
            return best;
        foreach (var s in ResultantPeaks(a, b, length))
            best = Size(s) > best.Value ? (Size(s), s) : best;
        return best;
    }

    /// <summary>The largest distance that any point of a piece moves.</summary>
    public static double Travel(Piece piece)
    {
        var along = piece[Act.Axial].Displacement;
        var y = piece[Act.BendingY].Displacement;
        var z = piece[Act.BendingZ].Displacement;
        return Math.Sqrt(Math.Max(0, Range((along * along) + (y * y) + (z * z), piece.Length).Greatest));
    }

    public static (double Least, double Greatest) Range(Polynomial line, double length)
    {
        var least = Math.Min(line.At(0), line.At(length));
        var greatest = Math.Max(line.At(0), line.At(length));
        if (line.Degree < 2)
            return (least, greatest);
        foreach (var s in line.Derivative().Roots(length))
        {
            least = Math.Min(least, line.At(s));
            greatest = Math.Max(greatest, line.At(s));
        }
        return (least, greatest);
    }

    /// <summary>The ends, and every place between them where a stress peaks.</summary>
    public static List<double> StressStations(Piece piece)
    {
        var y = piece[Act.BendingY];
        var z = piece[Act.BendingZ];
        var axial = piece[Act.Axial].Force;
        var torque = piece[Act.Torsion].Force;
        var prismatic = piece.Segment?.EndSection is null;
        // With every force linear, each stress measure is convex along the piece and peaks at an end.
        if (prismatic && Math.Max(Math.Max(y.Force.Degree, z.Force.Degree), Math.Max(axial.Degree, torque.Degree)) < 2)
            return [0, piece.Length];
        List<double> stations = [0, .. ResultantPeaks(y.Force, z.Force, piece.Length), piece.Length];
        // Under a uniform load in one plane, it is convex in the square of the shear, and peaks at an end or at zero shear.
        if (
            !prismatic
            || !axial.IsZero
            || !torque.IsZero
            || !(y.Force.IsZero || z.Force.IsZero)
            || Math.Max(y.Force.Degree, z.Force.Degree) > 2
        )
        {
            stations.AddRange(ResultantPeaks(y.Shear, z.Shear, piece.Length));
            AddSearched(piece, stations, prismatic ? 16 : 4);
            stations.Sort();
        }
        return stations;
    }

    private static List<double> ResultantPeaks(Polynomial a, Polynomial b, double length) => (
            b.IsZero ? a
            : a.IsZero ? b
            : (a * a) + (b * b)
        ).Derivative().Roots(length);

    /// <summary>Brackets each peak of each stress measure on a scan, and closes in on it.</summary>
    private static void AddSearched(Piece piece, List<double> stations, int steps)
    {
        const int Measures = PointStress.Measures + 1;
        var points = new List<PointStress>();
        double[] Worst(double s)
        {
            points.Clear();
            SectionStress.Collect(piece.SectionAt(s), piece.ForcesAt(s), points);
            var worst = new double[Measures];
            foreach (var point in points)
            {
                for (var measure = 0; measure < Measures; measure++)
                    worst[measure] = Math.Max(
                        worst[measure],
                        measure < PointStress.Measures ? point.Severity(measure) : point.Shear
                    );
            }
            return worst;
        }

        // The points just inside the ends reveal a peak that lies within the first or last step.
        double[] scan =
        [
            0,
            1e-4 * piece.Length,
            .. Enumerable.Range(1, steps - 1).Select(i => i * piece.Length / steps),
            (1 - 1e-4) * piece.Length,
            piece.Length,
        ];
        var values = Array.ConvertAll(scan, Worst);
        for (var measure = 0; measure < Measures; measure++)
        {
            for (var (i, m) = (1, measure); i < scan.Length - 1; i++)
            {
                if (
                    values[i][m] < values[i - 1][m]
                    || values[i][m] < values[i + 1][m]
                    || !(2 * values[i][m] > (1 + 1e-12) * (values[i - 1][m] + values[i + 1][m]))
                )
                    continue;
                var peak = Search.Peak(s => Worst(s)[m], scan[i - 1], scan[i + 1], 14);
                if (!stations.Exists(known => Math.Abs(known - peak) < 1e-4 * piece.Length))
                    stations.Add(peak);
            }
        }
    }
}
