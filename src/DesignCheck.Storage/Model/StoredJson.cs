using System.Text.Json.Serialization;
using DesignCheck.Engine;
using DesignCheck.Engine.Library;
using DesignCheck.Engine.Results;

namespace DesignCheck.Storage.Model;

/// <summary>An input in a stored snapshot.</summary>
internal sealed record StoredInput(string Path, int Line, string Hash);

internal sealed record StoredSnapshot(
    StoredInput? Settings,
    StoredInput[] Documents,
    StoredInput[] Files,
    IReadOnlyList<Fault> Problems,
    IReadOnlyList<string> Rules
);

internal sealed record StoredDiagnostic(
    Severity Severity,
    string File,
    int Line,
    int Column,
    string Message,
    string? Excerpt,
    DiagnosticCode Code = DiagnosticCode.Other
)
{
    public static StoredDiagnostic Of(Diagnostic diagnostic) =>
        new(
            diagnostic.Severity,
            diagnostic.File,
            diagnostic.Line,
            diagnostic.Column,
            diagnostic.Message,
            diagnostic.Excerpt,
            diagnostic.Code
        );

    public Diagnostic ToDiagnostic() =>
        new(Severity, File, Line, Column, Message, Excerpt)
        {
            Code = Code == DiagnosticCode.Other ? CodeOfRelease01() : Code,
        };

    /// <summary>Release 0.1 stored no codes. Its wording, which cannot change any more, tells them.</summary>
    private DiagnosticCode CodeOfRelease01()
    {
        if (Message.EndsWith("so nothing is verified.", StringComparison.Ordinal))
            return DiagnosticCode.NothingVerified;
        var isRepeatedId = Message.StartsWith("the id '", StringComparison.Ordinal);
        return isRepeatedId ? DiagnosticCode.RepeatedId : DiagnosticCode.Other;
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
    Converters = [typeof(TraceConverter)],
    NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals
)]
[JsonSerializable(typeof(Sheet))]
[JsonSerializable(typeof(Remarks))]
[JsonSerializable(typeof(RuleText))]
[JsonSerializable(typeof(IReadOnlyList<Dependency>))]
[JsonSerializable(typeof(StoredSnapshot))]
[JsonSerializable(typeof(StoredDiagnostic[]))]
[JsonSerializable(typeof(Scope))]
[JsonSerializable(typeof(Dictionary<string, string>))]
[JsonSerializable(typeof(string[][]))]
internal sealed partial class StoredJson : JsonSerializerContext;
