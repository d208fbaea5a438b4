using System.IO.Enumeration;
using System.Runtime.InteropServices;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Schema;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>Reads a member's forces, from the spec or from a table.</summary>
internal sealed class ImportedForces(Spec spec)
{
    // As a share of the length. Exports round their stations.
    private const double AtEnd = 1e-3;

    // As a share of the forces in the other plane: what an analysis leaves of none.
    private const double Rounding = 1e-6;

    private readonly Field[] items = spec.Root[ImportedKeys.Forces].Items;
    private ForceQuery? query;
    private ForceRows rows = new(IsHeightWise: false, []);

    /// <summary>NaN if no row has one.</summary>
    public double LastStation => Stations().Last;

    /// <inheritdoc cref="ImportedMember.ShearSense"/>
    public int ShearSense => rows.IsHeightWise ? -1 : 0;

    public bool ActSideways =>
        Largest(row => row.MomentWeak) > Rounding * Largest(row => row.MomentStrong)
        || Largest(row => row.ShearWeak) > Rounding * Largest(row => row.ShearStrong);

    /// <summary>Null if it names none, or one that it may not reach.</summary>
    public static ForceSource? TableOf(Spec spec)
    {
        if (
            spec.Log.Failed
            || spec.Root[ImportedKeys.Forces].Items is not [var table]
            || table[ImportedKeys.File].Text is null
        )
            return null;
        try
        {
            return SourceOf(spec, table);
        }
        catch (InputException)
        {
            return null;
        }
    }

    public void Read()
    {
        if (items is [var only] && only.HasAny(ImportedKeys.OfTable))
            ReadTable(only);
        else
            ReadRows();
        if (items.Length == 0)
            spec.Root[ImportedKeys.Forces].Error("give at least one row, or a table");
    }

    /// <summary>Reports the first station that is off the member.</summary>
    public void RefuseStationsOff(double length)
    {
        bool IsOff(double x) => x < -AtEnd * length || x > (1 + AtEnd) * length;
        var (first, last) = Stations();
        if (!IsOff(first) && !IsOff(last))
            return;
        var all = rows.Runs.SelectMany(run => run.Rows).ToList();
        var index = all.FindIndex(row => IsOff(row.At));

        var message =
            $"the station {spec.Show(all[index].At, Measure.Length)} is off the member, which runs from 0 to {spec.Show(length, Measure.Length)}";
        if (query is null)
            items[index][ImportedKeys.At].Error(message);
        else
            spec.Report(new InputException(message, RowNumber(index)), items[0][ImportedKeys.File]);
    }

    public List<ImportedCombination> Combinations(Section section, double length)
    {
        if (spec.Root[ImportedKeys.Picked].IsGiven)
            items[0].Refuse("give these once, here or beside 'forces'", ImportedKeys.Picked);
        var picked = spec.Root[ImportedKeys.Picked].Or(items[0][ImportedKeys.Picked]);
        foreach (var pattern in picked.Items.Where(pattern => !rows.Runs.Exists(run => Matches(pattern, run))))
            pattern.Error(
                $"'{pattern.Text}' matches none of this member's combinations: {Spelling.List([.. rows.Runs.Select(run => run.Combination).Distinct()])}"
            );
        var runs = picked.IsGiven
            ? rows.Runs.FindAll(run => picked.Items.Any(pattern => Matches(pattern, run)))
            : rows.Runs;
        if (runs.Exists(run => run.IsLoadCase))
            items[0]
                .Warn(
                    $"these are load cases, and so are probably not factored: {Spelling.List([.. runs.Where(run => run.IsLoadCase).Select(run => run.Combination).Distinct()])}. Pick the 'combinations' to check"
                );
        var combinations = new CombinationBuilder(section, length, rows.IsHeightWise).Of(runs);
        ReportSeveralDiagrams(combinations.FindAll(each => each.HasSeveralDiagrams));
        return combinations;
    }

    /// <exception cref="InputException">Its path leads where no spec may reach.</exception>
    private static ForceSource SourceOf(Spec spec, Field table)
    {
        var columns = table[ImportedKeys.Columns];
        var headings = columns.IsGiven
            ? string.Join('\n', columns.Items.Select(item => $"{item.Name}={item.Text?.ReplaceLineEndings(" ")}"))
            : null;
        return new(spec.PathOf(table[ImportedKeys.File]), table[ImportedKeys.Sheet].Text, headings);
    }

    private static bool Matches(Field pattern, ForceRun run) =>
        FileSystemName.MatchesSimpleExpression(pattern.Text, run.Combination);

    private static ForceRun ReadRow(Field item)
    {
        item.Refuse("give rows of forces, or one table; not both", ImportedKeys.OfTable);
        double Value(Key key) => item[key].Or(0);
        var row = new ForceRow(
            item[ImportedKeys.At].Number,
            Value(ImportedKeys.Axial),
            Value(ImportedKeys.ShearStrong),
            Value(ImportedKeys.ShearWeak),
            Value(ImportedKeys.Torque),
            Value(ImportedKeys.MomentStrong),
            Value(ImportedKeys.MomentWeak)
        );
        return new(item[ImportedKeys.Combination].Text ?? "", StepType.Coincident, IsLoadCase: false, [row]);
    }

    private double Largest(Func<ForceRow, double> value) =>
        rows.Runs.SelectMany(run => run.Rows).Select(row => Math.Abs(value(row))).DefaultIfEmpty().Max();

    /// <summary>Both are NaN if no row has one.</summary>
    private (double First, double Last) Stations()
    {
        var first = double.NaN;
        var last = double.NaN;
        foreach (var run in rows.Runs)
        {
            foreach (ref readonly var row in CollectionsMarshal.AsSpan(run.Rows))
            {
                first = double.MinNumber(first, row.At);
                last = double.MaxNumber(last, row.At);
            }
        }
        return (first, last);
    }

    private void ReportSeveralDiagrams(List<ImportedCombination> combinations)
    {
        if (combinations.Count > 0)
            items[0]
                .Warn(
                    $"these give more than one set of forces along the member: {Spelling.List(combinations.ConvertAll(each => each.Name))}. They are checked apart, and not added. Give each member and each combination a name of its own"
                );
    }

    /// <summary>A row that acts all along would act with those at stations, and no rows are added.</summary>
    private void RefuseMissingStations()
    {
        foreach (var combination in items.GroupBy(item => item[ImportedKeys.Combination].Text))
        {
            var unplaced = combination.Where(item => !item[ImportedKeys.At].IsGiven).ToList();
            if (unplaced.Count > 0 && unplaced.Count < combination.Count())
                unplaced[0]
                    .Error("this row has no 'at', and others of its combination do; add its forces to each of them");
        }
    }

    private void ReadRows()
    {
        rows = rows with { Runs = [.. items.Select(ReadRow)] };
        RefuseMissingStations();
    }

    private void ReadTable(Field table)
    {
        table.Refuse("give rows of forces, or one table; not both", ImportedKeys.OfRow);
        var file = table.Require(ImportedKeys.File);
        var member = table.Require(ImportedKeys.Member);
        var columns = table[ImportedKeys.Columns];
        if (columns.IsMap && columns.Items.All(item => item.Name != ForceLayout.Roles[0]))
            columns.Error("name the column of the 'member' too");
        if (spec.Log.Failed)
            return;
        try
        {
            query = new ForceQuery(SourceOf(spec, table), member.Text!);
            rows = ForceRows.Read(spec.DataAt(query.Path).ReadAll());
        }
        catch (InputException problem)
        {
            spec.Report(problem, file);
        }
    }

    private int RowNumber(int index) =>
        BitConverter.ToInt32(spec.DataAt((query! with { WantsRowNumbers = true }).Path).ReadAll(), sizeof(int) * index);
}
