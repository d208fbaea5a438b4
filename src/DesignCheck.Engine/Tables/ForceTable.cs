using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>A table of forces, read once and sorted by member.</summary>
internal sealed class ForceTable
{
    private readonly Dictionary<string, MemberRows> members = [];
    private readonly ByteStore store;
    private readonly CompactRows compact;
    private readonly ForceLayout layout;

    /// <exception cref="InputException">It cannot be read, or can be read in two ways.</exception>
    public ForceTable(InputFile file, ForceSource wanted, DecimalMark setting)
    {
        var named = (wanted.Columns?.Split('\n') ?? [])
            .Select(line => line.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => pair[^1]);
        var source = new TableSource(file, Worksheet.Named(wanted.Sheet), setting, ForceLayout.HintFor(named));
        layout = new ForceLayout(source, named);
        compact = new CompactRows(layout.Factors);
        // Rows that are stored briefly take about half the bytes of their text.
        store = new ByteStore(expected: file.Length / 2);
        var firstRow = layout.Header.FirstRow;
        using var table = new TableReader(
            source,
            firstRow,
            NumberColumn.MarkOf(source, firstRow, layout.Numbers, setting)
        );
        ReadRows(table);
    }

    public IReadOnlyCollection<string> Members => members.Keys;

    /// <summary>As <see cref="ForceRows"/> reads them; null if it has no such member.</summary>
    public ArraySegment<byte>? BytesOf(string member) => members.GetValueOrDefault(member)?.Bytes;

    /// <summary>The number of each of those rows in the table.</summary>
    public byte[] RowNumbersOf(string member) => [.. MemoryMarshal.AsBytes(members[member].Numbers.AsSpan())];

    public static StepType StepOf(ReadOnlySpan<char> step)
    {
        if (step.StartsWith("Max", StringComparison.OrdinalIgnoreCase))
            return StepType.Max;
        return step.StartsWith("Min", StringComparison.OrdinalIgnoreCase) ? StepType.Min : StepType.Coincident;
    }

    private static ReadOnlySpan<char> Cell(TableReader table, int? column) =>
        column is { } index ? table.Rows[index] : [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadRows(TableReader table)
    {
        var labels = new RowLabels([layout.Member, layout.Combination, layout.StepType, layout.StepNumber]);
        using var pending = new BinaryWriter(new MemoryStream());
        MemberRows? member = null;
        ForceRun? run = null;
        for (var count = 0; table.MoveNext(); count++)
        {
            if (count >= Limits.ForceRows)
                throw new InputException(
                    $"the table has more than the limit of {Limits.ForceRows} rows",
                    table.Rows.Number
                );
            layout.Header.RefuseLongRow(table);
            if (labels.Change(table) || member is null || run is null)
            {
                if (run is not null)
                    ForceRows.WriteRun(pending, run, compact);
                member = TurnToMember(table, member, pending);
                run = RunAt(table, reused: run?.Rows ?? []);
            }
            run.Rows.Add(layout.Read(table));
            member.AddNumber(table.Rows.Number);
        }
        if (run is not null)
            ForceRows.WriteRun(pending, run, compact);
        Keep(member, pending);
    }

    /// <param name="pending">The runs of the previous member that are not kept yet.</param>
    private MemberRows TurnToMember(TableReader table, MemberRows? previous, BinaryWriter pending)
    {
        var name = table.Rows[layout.Member];
        if (name.IsEmpty)
            throw new InputException("this row names no member", table.Rows.Number, layout.Member + 1);
        var lookup = members.GetAlternateLookup<ReadOnlySpan<char>>();
        lookup.TryGetValue(name, out var member);
        if (member != previous)
            Keep(previous, pending);
        if (member is not null)
            return member;
        ForceRows.WriteStart(pending, layout.IsHeightWise, compact);
        member = new MemberRows();
        lookup[name] = member;
        return member;
    }

    private void Keep(MemberRows? member, BinaryWriter pending)
    {
        var bytes = (MemoryStream)pending.BaseStream;
        member?.Add(store.Keep(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)));
        bytes.SetLength(0);
    }

    /// <summary>Each step of a history or a pattern is a combination of its own.</summary>
    private ForceRun RunAt(TableReader table, List<ForceRow> reused)
    {
        var combination = Cell(table, layout.Combination);
        if (combination.IsEmpty && layout.Combination is { } column)
            throw new InputException("this row names no combination", table.Rows.Number, column + 1);
        // Older exports have no column for the step's type, and end a combination's name with it.
        var suffix = combination.EndsWith(" Max") || combination.EndsWith(" Min") ? combination[^" Max".Length..] : [];
        var step = StepOf(layout.StepType is null ? suffix.TrimStart() : Cell(table, layout.StepType));
        var number = Cell(table, layout.StepNumber);
        var name = (step == StepType.Coincident ? combination : combination[..^suffix.Length]).ToString();
        var type = Cell(table, layout.CaseType);
        reused.Clear();
        return new(
            step != StepType.Coincident || number.IsEmpty ? name : $"{name}, step {number}",
            step,
            !type.IsEmpty && !type.StartsWith("Comb", StringComparison.OrdinalIgnoreCase),
            reused
        );
    }

    /// <summary>The cells that tell one run of rows from the next.</summary>
    private sealed class RowLabels(int?[] columns)
    {
        private readonly string[] latest = new string[columns.Length];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool Change(TableReader table)
        {
            var hasChanged = false;
            for (var i = 0; i < columns.Length; i++)
            {
                var cell = Cell(table, columns[i]);
                if (cell.SequenceEqual(latest[i]))
                    continue;
                latest[i] = cell.ToString();
                hasChanged = true;
            }
            return hasChanged;
        }
    }
}
