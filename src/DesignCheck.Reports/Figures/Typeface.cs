namespace DesignCheck.Reports.Figures;

/// <summary>A TrueType font's characters and their widths, which is all that laying out a page needs of it.</summary>
internal sealed class Typeface
{
    private static readonly Lazy<Typeface> BuiltInRegular = new(() => BuiltIn("DejaVuSans"));
    private static readonly Lazy<Typeface> BuiltInBold = new(() => BuiltIn("DejaVuSans-Bold"));
    private readonly float[] widths;

    /// <exception cref="FormatException">It is not a TrueType font.</exception>
    public Typeface(string name, byte[] bytes)
    {
        Name = name;
        Bytes = bytes;
        try
        {
            widths = new FontFile(bytes).Widths();
        }
        catch (Exception problem)
            when (problem is ArgumentException or KeyNotFoundException or InvalidOperationException)
        {
            throw new FormatException("it is not a TrueType font", problem);
        }
    }

    public static Typeface Regular => BuiltInRegular.Value;

    public static Typeface Bold => BuiltInBold.Value;

    public string Name { get; }

    public byte[] Bytes { get; }

    public static Typeface Of(Face face) => face.IsBold ? Bold : Regular;

    /// <summary>A character that the built-in font lacks counts as one em, which a fallback font's does not exceed.</summary>
    public static double Measure(ReadOnlySpan<char> text, Face face)
    {
        var font = Of(face);
        var sum = 0.0;
        foreach (var c in text)
            sum += font.Advance(c);
        return sum * face.Size;
    }

    public bool Has(char c) => widths[c] >= 0 && !char.IsSurrogate(c);

    public double Advance(char c) => Has(c) ? widths[c] : 1;

    private static Typeface BuiltIn(string name)
    {
        using var stream = typeof(Typeface).Assembly.GetManifestResourceStream($"Fonts/{name}.ttf")!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return new(name, bytes);
    }
}
