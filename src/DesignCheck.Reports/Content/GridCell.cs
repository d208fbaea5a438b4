using DesignCheck.Engine;
using DesignCheck.Formulas.Printing;

namespace DesignCheck.Reports.Content;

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

    /// <summary>The status that the text itself takes on, as it does where there is no bar.</summary>
    public Status? TextStatus => Bar is null ? Status : null;

    public string MarkedText => TextStatus is { } status ? $"{status.Shape()} {Text}" : Text;

    public static implicit operator GridCell(string? text) => new(text ?? "");

    public static GridCell Number(string text) => new(text) { IsNumber = true };

    public static GridCell Count(long count) => Number(Numbers.Count(count));

    public static GridCell Of(Status status) => new(status.Word()) { Status = status };

    public static GridCell Utilization(double? value, Status status) =>
        new(Numbers.Utilization(value))
        {
            IsNumber = true,
            Bar = value,
            Status = value is null ? null : status,
        };
}
