namespace DesignCheck.Engine.Library;

/// <summary>A line of a spec, or a row of a table.</summary>
internal readonly record struct SourcePlace(string File, int Line)
{
    public static int Compare(SourcePlace a, SourcePlace b)
    {
        var byFile = string.CompareOrdinal(a.File, b.File);
        return byFile != 0 ? byFile : a.Line.CompareTo(b.Line);
    }
}
