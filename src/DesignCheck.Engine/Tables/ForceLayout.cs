using System.Runtime.CompilerServices;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Tables;

/// <summary>Where a table of forces has each of its values.</summary>
internal sealed class ForceLayout
{
    /// <summary>What <c>columns</c> may name. The numbers follow the two names, in the order of <see cref="ForceRow"/>.</summary>
    public static readonly string[] Roles =
    [
        "member",
        "combination",
        "at",
        "axial",
        "shear_strong",
        "shear_weak",
        "torque",
        "moment_strong",
        "moment_weak",
    ];

    private const int NameRoles = 2;

    // SAP2000 and ETABS. Their axis 2 lies along the section's height.
    private static readonly string[] KnownNumbers = ["Station", "P", "V2", "V3", "T", "M3", "M2"];
    private static readonly string[] KnownMembers = ["Frame", "Unique Name"];
    private static readonly string[] KnownCombinations = ["OutputCase", "Load Case/Combo"];

    private static readonly Measure[] Measures =
    [
        Measure.Length,
        Measure.Force,
        Measure.Force,
        Measure.Force,
        Measure.Moment,
        Measure.Moment,
        Measure.Moment,
    ];

    private readonly NumberColumn?[] numbers;

    /// <param name="named">Headings by role; empty for a known layout.</param>
    /// <exception cref="InputException">A column or its unit is missing.</exception>
    public ForceLayout(TableSource source, Dictionary<string, string> named)
    {
        IsHeightWise = named.Count == 0;
        Header = TableHeader.Find(source, IsHeightWise ? KnownNumbers : named.Values) ?? throw NoHeader(source, named);
        Member = (IsHeightWise ? Header.IndexOf(KnownMembers) : IndexOf(Roles[0]))
            ?? throw Lacks("Frame' or 'Unique Name");
        Combination = IsHeightWise ? Header.IndexOf(KnownCombinations) ?? throw Lacks("OutputCase") : IndexOf(Roles[1]);
        CaseType = Header.IndexOf("CaseType");
        StepType = Header.IndexOf("StepType");
        StepNumber = Header.IndexOf("StepNum", "Step Number");
        var indices = IsHeightWise
            ? KnownNumbers.Select(name => Header.IndexOf(name))
            : Roles.Skip(NameRoles).Select(IndexOf);
        numbers =
        [
            .. indices.Zip(Measures, (index, measure) =>
                index is null ? null : NumberColumn.Of(Header.Headings, index.Value, measure, Header.Row)
            ),
        ];
        RefuseUnreadForces();

        int? IndexOf(string role) => named.TryGetValue(role, out var heading) ? Header.IndexOf(heading) : null;
    }

    public TableHeader Header { get; }
    public bool IsHeightWise { get; }
    public int Member { get; }
    public int? Combination { get; }
    public int? CaseType { get; }
    public int? StepType { get; }
    public int? StepNumber { get; }

    public IEnumerable<NumberColumn> Numbers => numbers.OfType<NumberColumn>();

    /// <summary>To SI, in the order of <see cref="ForceRow"/>.</summary>
    public double[] Factors => Array.ConvertAll(numbers, column => column?.Factor ?? 1);

    public static TableHint HintFor(Dictionary<string, string> named) =>
        new(cell => TableHeader.IsNamed(cell, named.GetValueOrDefault(Roles[0], KnownNumbers[0])));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ForceRow Read(TableReader table)
    {
        double Value(int role) => numbers[role]?.Read(table) ?? 0;
        return new(
            numbers[0] is null ? double.NaN : Value(0),
            Value(1),
            Value(2),
            Value(3),
            Value(4),
            Value(5),
            Value(6)
        );
    }

    private static InputException NoHeader(TableSource source, Dictionary<string, string> named)
    {
        var missing = named.Values.FirstOrDefault(name =>
            !source.Sample.Exists(row => row.Cells.Any(cell => TableHeader.IsNamed(cell, name)))
        );
        return new(
            named.Count > 0
                ? $"the table has no header with the column '{missing ?? string.Join("', '", named.Values)}'"
                : $"this is no table of SAP2000 or ETABS, and its axes are never guessed; name its 'columns', from: {string.Join(", ", Roles)}"
        );
    }

    private InputException Lacks(string name) =>
        new($"the table has no column '{name}'; name its 'columns'", Header.Row);

    /// <summary>A force that is left out in silence would be a false pass.</summary>
    private void RefuseUnreadForces()
    {
        if (Numbers.Count(column => column != numbers[0]) == Measures.Length - 1)
            return;
        foreach (
            var (index, heading) in Header
                .Headings.Index()
                .Where(each => Numbers.All(column => column.Index != each.Index))
        )
        {
            var isForce =
                (heading.Unit ?? heading.RowUnit) is { } unit
                && Measures.Skip(1).Any(measure => UnitReader.TryRead(unit, measure, out _, out _));
            if (isForce)
                throw new InputException(
                    $"the column '{heading.Text}' holds forces, and 'columns' does not name it",
                    Header.Row,
                    index + 1
                );
        }
    }
}
