namespace DesignCheck.Tests.Docs;

internal static class Markdown
{
    /// <summary>Relative to the repository.</summary>
    public static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Path.Join(Sandbox.Repository, "docs"), "*.md")
            .Select(file => $"docs/{Path.GetFileName(file)}")
            .Order()
            .Prepend("README.md");

    public static string Read(string page) => File.ReadAllText(Path.Join(Sandbox.Repository, page));

    public static string Table(string columns, IEnumerable<string?[]> rows) =>
        $"| {columns} |\n|{string.Concat(columns.Split('|').Select(_ => "---|"))}\n"
        + string.Concat(rows.Select(row => $"| {string.Join(" | ", row.Select(Cell))} |\n"));

    public static string Codes(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"`{name}`"));

    /// <summary>Outside code, a star would start emphasis and an angle bracket a tag.</summary>
    private static string Cell(string? text) =>
        string.Join(
            '`',
            (text ?? "")
                .Replace("|", "\\|", StringComparison.Ordinal)
                .Split('`')
                .Select(
                    (part, i) =>
                        i % 2 == 1 || part == "**"
                            ? part
                            : part.Replace("*", "\\*", StringComparison.Ordinal)
                                .Replace("<", "&lt;", StringComparison.Ordinal)
                )
        );
}
