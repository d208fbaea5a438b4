using DesignCheck.Engine;
using DesignCheck.Formulas.Syntax;
using DesignCheck.Reports.Figures;

namespace DesignCheck.Reports.Content;

/// <summary>What a report says. It is the same for the PDF, the web page and the terminal, and knows none of them.</summary>
/// <param name="Subject">The component's id, or what else it is about.</param>
/// <param name="Run">The run and its date.</param>
/// <param name="Footer">Provenance, in a line.</param>
internal sealed record Report(
    string Subject,
    string? Title,
    string? Drawing,
    string? Revision,
    string Run,
    string Footer,
    List<Block> Blocks
);

internal abstract record Block;

/// <param name="Level">1 for a section, 2 for a part of one, 3 for a table's title.</param>
internal sealed record Heading(string Text, int Level, Status? Status = null) : Block;

internal sealed record Paragraph(string Text, bool IsAside = false) : Block;

/// <summary>The answer, set apart.</summary>
internal sealed record Verdict(Status Status, string Text, double? Utilization) : Block;

/// <summary>A count of components for each status.</summary>
internal sealed record Tiles(IReadOnlyList<(Status Status, long Count)> Counts) : Block;

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>Text as it was typed, line by line.</summary>
internal sealed record Listing(IReadOnlyList<string> Lines) : Block;

/// <summary>Short labelled values, several to a line.</summary>
internal sealed record Facts(IReadOnlyList<(string Label, string Value)> Items) : Block;

/// <param name="Columns">Empty titles all through leave out the header.</param>
internal sealed record Grid(IReadOnlyList<string> Columns, IReadOnlyList<GridCell[]> Rows) : Block;

/// <summary>Expressions that are equal to each other, or one that is a condition.</summary>
/// <param name="Symbol">What a name prints as.</param>
/// <param name="Lead">A word before it, such as "since".</param>
internal sealed record Equation(
    IReadOnlyList<Expression> Sides,
    Func<string, string> Symbol,
    string? Note = null,
    string? Lead = null
) : Block
{
    /// <summary>What stands between the sides.</summary>
    public string Joint { get; init; } = "=";
}

internal sealed record Pictures(IReadOnlyList<Drawing> Drawings) : Block;

internal sealed record PageBreak : Block;

/// <summary>A cell of a grid.</summary>
internal sealed record GridCell(string Text)
{
    public bool IsNumber { get; init; }

    /// <summary>The text is a name in a formula, to be set as a symbol.</summary>
    public bool IsSymbol { get; init; }

    /// <summary>Gives the text this status's shape and colour.</summary>
    public Status? Status { get; init; }

    /// <summary>Draws a bar of this utilization beside the text, in the status's colour.</summary>
    public double? Bar { get; init; }

    /// <summary>The id of the component that it leads to.</summary>
    public string? Link { get; init; }

    /// <summary>The run that it leads to, or that the component is to be shown in.</summary>
    public long? Run { get; init; }

    public static implicit operator GridCell(string? text) => new(text ?? "");

    public static GridCell Number(string text) => new(text) { IsNumber = true };

    public static GridCell Of(Status status) => new(status.Word()) { Status = status };

    public static GridCell Utilization(double? value, Status status) =>
        new(Formulas.Printing.Numbers.Utilization(value))
        {
            IsNumber = true,
            Bar = value,
            Status = value is null ? null : status,
        };
}

internal static class Marks
{
    /// <summary>A shape for each status, so that none is told by colour alone.</summary>
    public static string Shape(this Status status) =>
        status switch
        {
            Status.Pass => "✓",
            Status.Waived => "◆",
            Status.Unverified => "▲",
            Status.Fail => "✗",
            _ => "■",
        };

    public static Ink Ink(this Status status) =>
        status switch
        {
            Status.Pass => Figures.Ink.Pass,
            Status.Waived => Figures.Ink.Waived,
            Status.Unverified => Figures.Ink.Unverified,
            Status.Fail => Figures.Ink.Fail,
            _ => Figures.Ink.Invalid,
        };

    /// <summary>Users' text with what could steer a terminal, or reorder a line, made visible.</summary>
    public static string Harmless(string text) =>
        !text.Any(IsControl)
            ? text
            : string.Concat(
                text.Select(c =>
                    c is '\n' or '\t' or '\r' ? ' '
                    : IsControl(c) ? '\uFFFD'
                    : c
                )
            );

    private static bool IsControl(char c) =>
        char.IsControl(c)
        || c
            is (>= '\u202A' and <= '\u202E')
                or (>= '\u2066' and <= '\u2069')
                or '\u2028'
                or '\u2029'
                or '\uFFFE'
                or '\uFFFF';
}
