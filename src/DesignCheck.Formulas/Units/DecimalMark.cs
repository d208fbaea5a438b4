namespace DesignCheck.Formulas.Units;

/// <summary>What a library or a table is known to use between whole and fractional digits.</summary>
internal enum DecimalMark
{
    Unknown = 0,
    Point = 1,
    Comma = 2,

    /// <summary>Either could be in use, so neither <c>1.500</c> nor <c>1,500</c> can be read.</summary>
    Doubtful = 3,
}
