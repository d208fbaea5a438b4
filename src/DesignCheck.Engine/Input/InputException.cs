namespace DesignCheck.Engine.Input;

/// <summary>A file that cannot be read at all.</summary>
internal sealed class InputException(string message, int line = 1, int column = 1) : Exception(message)
{
    public int Line => line;

    public int Column => column;
}
