namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>A stress or a force that cycles at a constant amplitude.</summary>
internal readonly record struct Swing(double Amplitude, double Mean)
{
    public bool Acts => Amplitude != 0 || Mean != 0;
}
