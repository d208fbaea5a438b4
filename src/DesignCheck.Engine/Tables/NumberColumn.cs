using System.Runtime.CompilerServices;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>A column of numbers in one unit.</summary>
/// <param name="Index">From 0.</param>
/// <param name="Factor">To SI.</param>
internal sealed record NumberColumn(int Index, string Name, double Factor)
{
    /// <param name="stated">The unit that the spec gives, if any.</param>
    /// <exception cref="InputException">It has no unit, or two, or one of another sort.</exception>
    public static NumberColumn Of(
        ColumnHeading[] headings,
        int index,
        Measure measure,
        int headerRow,
        string? stated = null
    )
    {
        var heading = headings[index];
        InputException Wrong(string why) => new($"the column '{heading.Text}' {why}", headerRow, index + 1);
        double FactorOf(string unit) =>
            UnitReader.TryRead(unit, measure, out var read, out var problem)
                ? read.Factor
                : throw Wrong($"is not {measure.Name}: {problem}");
        double[] factors = [.. new[] { heading.Unit, heading.RowUnit, stated }.OfType<string>().Select(FactorOf)];
        if (factors.Length == 0)
            throw Wrong("has no unit; give it in brackets after the heading, or in a row of units below");
        return factors.All(factor => Compiler.Same(factor, factors[0]))
            ? new(index, heading.Name, factors[0])
            : throw Wrong("is given two different units");
    }

    /// <summary>By the first rows if they show it, and else by them all.</summary>
    public static DecimalMark MarkOf(
        TableSource source,
        int firstRow,
        IEnumerable<NumberColumn> columns,
        DecimalMark setting
    )
    {
        const int Enough = 500;
        var evidence = new MarkEvidence(source, columns.Select(column => column.Index).ToHashSet(), setting);
        using var table = new TableReader(source, firstRow, DecimalMark.Unknown);
        for (var rows = 0; source.Delimiter is not null && table.MoveNext(); rows++)
        {
            evidence.Add(table.Rows);
            if (rows > Enough && evidence.Mark != DecimalMark.Unknown)
                break;
        }
        return evidence.Mark;
    }

    /// <exception cref="InputException">The cell holds no number.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Read(TableReader table)
    {
        var cell = table.Rows[Index];
        if (
            NumberReader.TryRead(cell, table.MarkOf(Index), out var value, out var length, out var problem)
            && length == cell.Length
            && length > 0
        )
            return (Factor * value) + 0.0;
        var why = problem.Length > 0 && CellText.StartsLikeNumber(cell) ? problem : $"'{cell}' is no number";
        throw new InputException(
            $"in the column '{Name}', {(cell.IsEmpty ? "the cell is empty" : why)}",
            table.Rows.Number,
            Index + 1
        );
    }
}
