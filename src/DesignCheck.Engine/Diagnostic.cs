namespace DesignCheck.Engine;

/// <summary>How much a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>Worth knowing; the component is still judged.</summary>
    Warning = 0,

    /// <summary>The component is invalid.</summary>
    Error = 1,
}

/// <summary>The diagnostics that the program itself must tell from the others. Stored by number.</summary>
internal enum DiagnosticCode
{
    Other = 0,

    /// <summary>The component has no loads, or no rule applies to it.</summary>
    NothingVerified = 1,

    RepeatedId = 2,
}

/// <summary>A problem in a user's file. Lines and columns count from 1; in a table they are its row and column.</summary>
public sealed class Diagnostic
{
    internal Diagnostic(Severity severity, string file, int line, int column, string message, string? excerpt = null)
    {
        Severity = severity;
        File = file;
        Line = line;
        Column = column;
        Message = message;
        Excerpt = excerpt;
    }

    public Severity Severity { get; }

    /// <summary>Relative to the library's root, with forward slashes.</summary>
    public string File { get; }

    public int Line { get; }

    public int Column { get; }

    public string Message { get; }

    /// <summary>The source line, where it is short enough to show.</summary>
    internal string? Excerpt { get; }

    internal DiagnosticCode Code { get; init; }

    public override string ToString() => FormattableString.Invariant($"{File}:{Line}:{Column}: {Message}");
}
