using System.Runtime.InteropServices;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas.Printing;

namespace DesignCheck.Engine.Tables;

/// <summary>Whether a row's forces act together. Stored by number.</summary>
internal enum StepType : byte
{
    Coincident = 0,
    Max = 1,
    Min = 2,
}

/// <summary>The forces at one station, in SI, with tension positive.</summary>
internal readonly record struct ForceRow(
    double At,
    double Axial,
    double ShearStrong,
    double ShearWeak,
    double Torque,
    double MomentStrong,
    double MomentWeak
);

/// <summary>Rows that follow one another, and belong to one combination.</summary>
/// <param name="IsLoadCase">Whether the table says that it is no combination.</param>
internal sealed record ForceRun(string Combination, StepType Step, bool IsLoadCase, List<ForceRow> Rows);

/// <summary>One member's rows of a table of forces. Their bytes are part of the database's format, and must stay readable.</summary>
/// <param name="IsHeightWise">Whether "strong" stands for bending in the plane of the section's height, whichever axis that is.</param>
internal sealed record ForceRows(bool IsHeightWise, List<ForceRun> Runs)
{
    /// <summary>The first byte.</summary>
    [Flags]
    private enum Traits : byte
    {
        None = 0,
        HeightWise = 1,

        /// <summary>Its rows are <see cref="CompactRows"/>, whose factors follow. Else they are plain doubles.</summary>
        Compact = 2,
    }

    public static ForceRows Read(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var traits = (Traits)reader.ReadByte();
        var read = new ForceRows(traits.HasFlag(Traits.HeightWise), []);
        var compact = traits.HasFlag(Traits.Compact) ? CompactRows.ReadFactors(reader) : null;
        while (reader.BaseStream.Position < bytes.Length)
        {
            var run = new ForceRun(reader.ReadString(), (StepType)reader.ReadByte(), reader.ReadBoolean(), []);
            CollectionsMarshal.SetCount(run.Rows, reader.Read7BitEncodedInt());
            if (compact is null)
                reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(run.Rows)));
            else
                reader.BaseStream.Position += compact.Read(
                    bytes.AsSpan((int)reader.BaseStream.Position),
                    CollectionsMarshal.AsSpan(run.Rows)
                );
            read.Runs.Add(run);
        }
        return read;
    }

    public static void WriteStart(BinaryWriter writer, bool isHeightWise, CompactRows compact)
    {
        writer.Write((byte)(Traits.Compact | (isHeightWise ? Traits.HeightWise : Traits.None)));
        compact.WriteFactors(writer);
    }

    public static void WriteRun(BinaryWriter writer, ForceRun run, CompactRows compact)
    {
        writer.Write(run.Combination);
        writer.Write((byte)run.Step);
        writer.Write(run.IsLoadCase);
        writer.Write7BitEncodedInt(run.Rows.Count);
        compact.Write(writer, CollectionsMarshal.AsSpan(run.Rows));
    }

    /// <summary>Each value by its combination and station, for telling what changed.</summary>
    public IEnumerable<FlatValue> Flatten() =>
        from run in Runs
        from station in run.Rows.GroupBy(row => row.At)
        from side in station.Index()
        let place = $"{run.Combination}{(run.Step == StepType.Coincident ? "" : $" {run.Step}")} at {Numbers.Round(station.Key)} m{(side.Index > 0 ? ", after" : "")}"
        from value in Named(side.Item)
        select new FlatValue($"{place}, {value.Path}", value.Text);

    private static FlatValue[] Named(ForceRow row) =>
        [
            new("axial", $"{Numbers.Exact(row.Axial)} N"),
            new("shear_strong", $"{Numbers.Exact(row.ShearStrong)} N"),
            new("shear_weak", $"{Numbers.Exact(row.ShearWeak)} N"),
            new("torque", $"{Numbers.Exact(row.Torque)} N*m"),
            new("moment_strong", $"{Numbers.Exact(row.MomentStrong)} N*m"),
            new("moment_weak", $"{Numbers.Exact(row.MomentWeak)} N*m"),
        ];
}
