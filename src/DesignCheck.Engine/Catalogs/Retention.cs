namespace DesignCheck.Engine.Catalogs;

/// <summary>The share of its yield strength that a material keeps at a temperature.</summary>
internal readonly record struct RetentionRow(double Kelvin, double Share);

/// <summary>How a material's yield strength falls with temperature.</summary>
/// <param name="Rows">In rising temperature. With none, the strengths are taken to hold wherever the part is used.</param>
internal sealed record Retention(RetentionRow[] Rows)
{
    // So that 149 °F meets a row at 65 °C.
    private const double SameTemperature = 1e-6;

    public static readonly Retention Whole = new([]);

    /// <summary>Linear between the rows, and NaN beyond the last.</summary>
    public double At(double kelvin)
    {
        if (Rows.Length == 0 || double.IsNaN(kelvin))
            return 1;
        var next = Array.FindIndex(Rows, row => kelvin <= row.Kelvin + SameTemperature);
        if (next <= 0)
            return next == 0 ? Rows[0].Share : double.NaN;

        var low = Rows[next - 1];
        var high = Rows[next];
        return low.Share + ((high.Share - low.Share) * (kelvin - low.Kelvin) / (high.Kelvin - low.Kelvin));
    }
}
