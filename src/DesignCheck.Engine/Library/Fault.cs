using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Library;

/// <summary>An error as it is stored with the inputs, where the inputs alone cannot give it again.</summary>
internal sealed record Fault(string File, int Line, int Column, string Message, string? Excerpt = null)
{
    /// <summary>No part of what is stored, where it would change the hash of an input.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public DiagnosticCode Code { get; init; }

    public static Fault[] Of(Log log) => [.. log.Diagnostics.Where(each => each.Severity == Severity.Error).Select(Of)];

    public static Fault Of(Diagnostic error) => new(error.File, error.Line, error.Column, error.Message, error.Excerpt);

    public Diagnostic ToDiagnostic() => new(Severity.Error, File, Line, Column, Message, Excerpt) { Code = Code };
}
