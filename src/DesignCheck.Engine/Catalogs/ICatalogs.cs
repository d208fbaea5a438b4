using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Catalogs;

/// <summary>The materials and sections that a library's components may name.</summary>
internal interface ICatalogs
{
    Catalog Materials { get; }

    Catalog Sections { get; }

    /// <summary>The library's decimal mark.</summary>
    DecimalMark Mark { get; }

    /// <summary>A thing as it is now, for a result to record that it rests on it.</summary>
    Dependency On(Cause cause, string name);
}
