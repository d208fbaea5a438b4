namespace DesignCheck.Engine.Quantities;

/// <summary>A quantity with its value, in SI or as the code of a word.</summary>
internal readonly record struct PlainValue(Quantity Quantity, double Value);
