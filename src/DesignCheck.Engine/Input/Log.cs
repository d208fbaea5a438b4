namespace DesignCheck.Engine.Input;

/// <summary>Collects a document's mistakes, so that they can all be shown at once.</summary>
internal sealed class Log
{
    private List<Diagnostic>? all;

    public int Errors { get; private set; }

    public bool Failed => Errors > 0;

    /// <summary>Whether further messages are only counted, and so are not worth composing.</summary>
    public bool IsFull => all?.Count >= Limits.Diagnostics || Errors > 10 * Limits.Diagnostics;

    /// <summary>In the order of the text, file by file as they were met.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics =>
        all is null
            ? []
            :
            [
                .. all.GroupBy(each => each.File)
                    .SelectMany(file => file.OrderBy(each => each.Line).ThenBy(each => each.Column)),
            ];

    public void Error(Node at, string message) => Add(Severity.Error, at.Source, at.Line, at.Column, message);

    public void Warn(Node at, string message, DiagnosticCode code = DiagnosticCode.Other) =>
        Add(Severity.Warning, at.Source, at.Line, at.Column, message, code);

    public void Add(
        Severity severity,
        Document source,
        int line,
        int column,
        string message,
        DiagnosticCode code = DiagnosticCode.Other
    )
    {
        if (IsFull)
            Errors += severity == Severity.Error ? 1 : 0;
        else
            Add(
                new Diagnostic(severity, source.File, line, column, Sentence(message), source.Excerpt(line))
                {
                    Code = code,
                }
            );
    }

    public void Add(string file, InputException problem) =>
        Add(new Diagnostic(Severity.Error, file, problem.Line, problem.Column, Sentence(problem.Message)));

    public void Add(string file, Severity severity, int line, string message) =>
        Add(new Diagnostic(severity, file, line, 1, Sentence(message)));

    public void Add(Diagnostic diagnostic)
    {
        Errors += diagnostic.Severity == Severity.Error ? 1 : 0;
        if (
            !(all ??= []).Exists(known =>
                (known.File, known.Line, known.Column, known.Message)
                == (diagnostic.File, diagnostic.Line, diagnostic.Column, diagnostic.Message)
            )
        )
            all.Add(diagnostic);
    }

    public void Add(Log other) => other.all?.ForEach(Add);

    private static string Sentence(string message)
    {
        message = message.Length > 900 ? $"{message[..400]} … {message[^400..]}" : message;
        return message[^1] is '.' or '?' or '…' ? message : message + ".";
    }
}
