using DesignCheck.Engine.Input;
using DesignCheck.Engine.Tables;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Library;

internal enum ColumnRole
{
    Id,

    /// <summary>It sets a parameter, the title or the tags.</summary>
    Read,

    /// <summary>It is kept as meta, since the spec lists it under <c>table.ignore</c>.</summary>
    Ignored,

    /// <summary>It is kept as meta, unless a cell shows that it was meant to be read.</summary>
    Unread,

    Nameless,
}

/// <param name="Index">From 0.</param>
/// <param name="Name">The parameter's as the spec writes it; or else the heading.</param>
internal sealed record FamilyColumn(int Index, string Name, ColumnRole Role, string? Unit = null);

/// <summary>Says what each column of a family's table is for. A mistyped header must never leave a default in force.</summary>
internal sealed class FamilyColumns
{
    public const string Remedy = "If it is only a note, list it under 'table.ignore'";

    private static readonly string[] Reserved = ["title", "tags"];

    private readonly FamilyTemplate template;
    private readonly HashSet<string> headers;
    private readonly HashSet<string> taken = [];

    public FamilyColumns(FamilyTemplate template, ScheduleLayout layout, IEnumerable<string> ignore)
    {
        this.template = template;
        headers = [.. layout.Headings.Select(heading => heading.Name)];
        Unset =
        [
            .. template
                .IsRead.All.Where(name => template.IsRead[name])
                .Except(headers.Select(template.IsRead.Match).OfType<string>()),
        ];
        var ignored = ignore.ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (index, heading) in layout.Headings.Index().TakeWhile(_ => Problems.Count < Limits.Diagnostics))
            Add(
                Classify(index, heading, ignored.Contains(heading.Name) || ignored.Contains(heading.Text)),
                heading,
                layout
            );
    }

    public List<FamilyColumn> All { get; } = [];

    public List<InputException> Problems { get; } = [];

    /// <summary>The parameters that formulas read, and that no column sets.</summary>
    public List<string> Unset { get; }

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private static bool Mentions(ColumnHeading heading, string name)
    {
        var comparison = name.Length > 1 ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return $"_{string.Join('_', heading.Words)}_".Contains($"_{name}_", comparison)
            || Same(heading.Words.FirstOrDefault() ?? "", name);
    }

    private static bool AreOneUnit(string one, string other) =>
        one == other
        || (
            UnitReader.TryRead(one, null, out var a, out _)
            && UnitReader.TryRead(other, null, out var b, out _)
            && a == b
        );

    private void Add(FamilyColumn column, ColumnHeading heading, ScheduleLayout layout)
    {
        if (column.Index == layout.IdColumn)
        {
            All.Add(new(column.Index, heading.Name, ColumnRole.Id));
            // The column of ids may set a parameter as well.
            if (column.Role != ColumnRole.Read || Same(heading.Name, "id"))
                return;
        }
        var isRepeated =
            column.Role == ColumnRole.Read
                ? taken.Contains(column.Name)
                : Same(heading.Text, layout.Headings[layout.IdColumn].Text);
        var problem = isRepeated ? $"the column '{heading.Name}' is repeated" : Doubt(column, heading);
        if (problem is not null)
            Problems.Add(new InputException(problem, layout.HeaderRow, column.Index + 1));
        if (column.Role == ColumnRole.Read)
            taken.Add(column.Name);
        All.Add(column);
    }

    /// <summary>The parameter of that name in any letter case, unless another column has its name exactly.</summary>
    private string? ParameterOf(ColumnHeading heading)
    {
        var parameter = template.IsRead.Match(heading.Name);
        return parameter is null || (parameter != heading.Name && headers.Contains(parameter)) ? null : parameter;
    }

    private FamilyColumn Classify(int index, ColumnHeading heading, bool isIgnored)
    {
        if (heading.Text.Length == 0)
            return new(index, "", ColumnRole.Nameless);
        if (isIgnored)
            return new(index, heading.Text, ColumnRole.Ignored);
        var parameter = ParameterOf(heading);
        var reserved = Array.Find(Reserved, word => Same(word, heading.Name));
        if (reserved is not null && (parameter != heading.Name || reserved == heading.Name))
            return new(index, reserved, ColumnRole.Read);
        if (parameter is null || !template.IsRead[parameter])
            return new(index, heading.Text, ColumnRole.Unread);
        var unit = heading.Unit ?? heading.RowUnit;
        return new(index, parameter, ColumnRole.Read, unit is "" or "-" or "–" ? null : unit);
    }

    private string? Doubt(FamilyColumn column, ColumnHeading heading)
    {
        if (
            column.Role == ColumnRole.Read
            && heading is { Unit: { } above, RowUnit: { } below }
            && !AreOneUnit(above, below)
        )
            return $"the column '{heading.Name}' is in {above} by its header, and in {below} by the row under it";
        return column.Role == ColumnRole.Unread && WhyNotMeta(heading) is { } why ? $"{why} {Remedy}" : null;
    }

    private string? WhyNotMeta(ColumnHeading heading)
    {
        if (NearlyMatches(heading.Name) is { } meant)
            return $"no formula reads the column '{heading.Text}'. Did you mean '{meant}'?";
        if (Unset.Find(known => Mentions(heading, known)) is { } mentioned)
            return $"no formula reads the column '{heading.Text}'. If it is '{mentioned}', head it with that name alone, and its unit in brackets.";
        if (heading.LooseUnit is { } unit && Unset.Count > 0)
            return $"the column '{heading.Text}' seems to be in {unit}, but no formula reads it; head it with a parameter's name, and its unit in brackets.";
        if (heading.Unit is not null || heading.RowUnit is not (null or "-" or "–"))
            return $"the column '{heading.Text}' has a unit, but no formula reads it; write '= {heading.Name}' where it belongs.";
        if (template.IsKey(heading.Name))
            return $"the column '{heading.Text}' is named like a key of the spec, but no formula reads it; write '= {heading.Name}' where it belongs.";
        return null;
    }

    /// <summary>A parameter that no other column sets is the likelier to be meant, so a smaller likeness counts.</summary>
    private string? NearlyMatches(string column)
    {
        var others = template.IsRead.All.Where(name => name != column).ToList();
        bool IsCandidate(string name) =>
            name.Length > 2 || (!headers.Contains(name) && column.Contains(name, StringComparison.OrdinalIgnoreCase));
        return others.Find(name => Same(name, column)) ?? Spelling.Nearest(column, others.Where(IsCandidate));
    }
}
