using YamlDotNet.Core;

namespace DesignCheck.Engine.Input;

/// <summary>Puts a parser's complaint into words that say what to do. The parser has no codes, so its wording is all there is to go by.</summary>
internal static class YamlMistakes
{
    /// <param name="at">Where the parser stopped.</param>
    public static InputException Explain(Exception problem, Mark at, string text)
    {
        var lines = text.Split('\n');
        var tabbed = Array.FindIndex(lines, IsIndentedWithTab);
        if (tabbed >= 0 && (tabbed <= at.Line || problem.Message.Contains("tab", StringComparison.Ordinal)))
        {
            var column = lines[tabbed].IndexOf('\t', StringComparison.Ordinal) + 1;
            return new("this line is indented with a tab, which YAML does not allow; use spaces", tabbed + 1, column);
        }
        if (text.Contains('\0', StringComparison.Ordinal))
            return new("this is not a text file");
        var complaint = problem is YamlException ? problem.Message.TrimEnd('.') : "the text cannot be parsed here";
        var typed = at.Line <= lines.Length ? lines[at.Line - 1] : "";
        return new(
            $"this is not valid YAML: {complaint}. {Advice(problem.Message, typed)}",
            (int)at.Line,
            (int)at.Column
        );
    }

    private static bool IsIndentedWithTab(string line) =>
        line.TrimStart(' ').StartsWith('\t') && line.Trim() is [not '#', ..];

    private static string Advice(string complaint, string line)
    {
        if (complaint.Contains("flow", StringComparison.Ordinal))
            return "Check that every { and [ is closed, and that commas part the entries";
        if (complaint.Contains("quoted", StringComparison.Ordinal))
            return "Check that every quote is closed";
        var hasSecondColon = line.Split(": ").Length > 2 && !line.Contains('{', StringComparison.Ordinal);
        return hasSecondColon
            ? "Put text that contains a colon in quotes"
            : "Check the indentation, and that a space follows each colon";
    }
}
