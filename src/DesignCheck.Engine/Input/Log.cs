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
            Count(severity);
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
        Count(diagnostic.Severity);
        all ??= [];
        if (!all.Exists(known => SaySame(known, diagnostic)))
            all.Add(diagnostic);
    }

    public void Add(Log other) => other.all?.ForEach(Add);

    private static bool SaySame(Diagnostic a, Diagnostic b) =>
        a.File == b.File && a.Line == b.Line && a.Column == b.Column && a.Message == b.Message;

    /// <summary>A message that quotes a long text keeps its two ends.</summary>
    private static string Sentence(string message)
    {
        const int Longest = 900;
        const int KeptEnd = 400;
        var text = message.Length > Longest ? $"{message[..KeptEnd]} … {message[^KeptEnd..]}" : message;
        return text[^1] is '.' or '?' or '…' ? text : text + ".";
    }

    private void Count(Severity severity)
    {
        if (severity == Severity.Error)
            Errors++;
    }
}
