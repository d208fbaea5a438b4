using System.Text;
using System.Text.RegularExpressions;

namespace DesignCheck.Engine.Input;

/// <summary>Finds text that its author probably sees otherwise than it is read. It goes by the text alone, so a stored run gives it again.</summary>
internal static partial class TextDoubts
{
    public const string WrongEncoding =
        "this text looks as if it was saved in a Cyrillic, Chinese or Japanese code page, and is not read rightly; save the file as UTF-8";

    /// <summary>What Windows-1252 makes of bytes above 127, quotation marks, dashes and the no-break space aside.</summary>
    private const string HighByte = @"[\u00A1-\u00AA\u00AC-\u00BA\u00BC-\u00FFƒ†‡ˆ‰ŠŒŽ˜šœžŸ]";

    public static void Report(Document document, Log log)
    {
        if (Ascii.IsValid(document.Text))
            return;
        if (BreakInComment().Match(document.Text) is { Success: true } hidden)
            Add(
                log,
                Severity.Error,
                document,
                hidden.Index,
                "a Unicode line separator hides what follows it in this comment; replace it with a line break or a space"
            );
        if (GarbledAt(document.Text) is { } index)
            Add(log, Severity.Warning, document, index, WrongEncoding);
    }

    /// <summary>
    /// Where another code page, read as Windows-1252, shows: as words of accented letters alone, or as Shift-JIS's lead bytes.
    /// </summary>
    public static int? GarbledAt(string text)
    {
        if (Ascii.IsValid(text))
            return null;
        if (NeverWestern().Match(text) is { Success: true } odd)
            return odd.Index;
        return HighRun().Matches(text).FirstOrDefault(run => IsGarbled(text, run))?.Index;
    }

    private static bool IsGarbled(string text, Match run)
    {
        var letters = run.Value.Count(c => c >= 'À' && c is not ('×' or '÷' or 'Ø' or 'ø'));
        var end = run.Index + run.Length;
        var isInWord =
            (run.Index > 0 && char.IsLetter(text[run.Index - 1])) || (end < text.Length && char.IsLetter(text[end]));
        // No Western word has four accented letters in a row.
        return isInWord ? letters >= 2 && run.Length >= 4 : letters >= 1;
    }

    private static void Add(Log log, Severity severity, Document document, int index, string message)
    {
        var before = document.Text.AsSpan(0, index);
        log.Add(severity, document, document.FirstLine + before.Count('\n'), index - before.LastIndexOf('\n'), message);
    }

    [GeneratedRegex(@"(?<=(?:^|\s)#[^\n]{0,1000})[\u0085\u2028\u2029](?=[^\S\n]*[^\s#])", RegexOptions.Multiline)]
    private static partial Regex BreakInComment();

    [GeneratedRegex(
        @"[\u0081\u008D\u008F\u0090\u009D\uFFFD]|ƒ.ƒ|‚.‚|[ˆ‰˜][^\u0000-\u007F]|[‘’“”•–—™š›œž][^\s\p{Nd}][‘’“”•–—™š›œžŠ‹ŒŽ][À-ÿ]|[‘’“”•–—™š›œž][À-ÿ][‘“•™š›œžŠ‹ŒŽ]"
    )]
    private static partial Regex NeverWestern();

    [GeneratedRegex(HighByte + "{2,}")]
    private static partial Regex HighRun();
}
