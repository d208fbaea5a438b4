namespace DesignCheck.Engine;

/// <summary>The job as a whole cannot be done. A mistake in one component never causes this: that component is invalid instead.</summary>
public sealed class DesignCheckException : Exception
{
    internal DesignCheckException(string message, Exception? cause = null)
        : base(message, cause) { }
}
