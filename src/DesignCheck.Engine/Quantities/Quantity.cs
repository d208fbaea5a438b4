using System.Collections.Concurrent;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Quantities;

/// <summary>
/// Something that an analysis yields and a rule may read. A name with a part in angle brackets, such as
/// <c>probes.&lt;name&gt;.uy</c>, stands for one quantity for each thing of that sort.
/// </summary>
internal sealed class Quantity
{
    private static readonly ConcurrentDictionary<string, int> Ids = new();
    private static int lastId;

    /// <summary>What stands before, between and after the angle brackets.</summary>
    private readonly string[] parts;

    public Quantity(string name, FormulaType type, string symbol, string help)
    {
        Name = name;
        Type = type;
        Symbol = symbol;
        Help = help;
        Id = Ids.GetOrAdd(name, _ => Interlocked.Increment(ref lastId));
        parts = [.. name.Split('<', '>').Where((_, i) => i % 2 == 0)];
    }

    public Quantity(string name, Measure measure, string symbol, string help)
        : this(name, FormulaType.Number(measure), symbol, help) { }

    public string Name { get; }

    /// <summary>The same for every declaration of one name, so that a rule can serve several kinds.</summary>
    public int Id { get; }

    public FormulaType Type { get; }

    /// <summary>As a name in a formula: <c>sigma_max</c>.</summary>
    public string Symbol { get; }

    public string Help { get; }

    /// <summary>For rules alone; it is not among a component's stored quantities.</summary>
    public bool IsInternal { get; init; }

    /// <summary>The site's other quantities that it follows from. They are stored and printed with any check that reads it.</summary>
    public Quantity[] Context { get; init; } = [];

    public bool IsPattern => parts.Length > 1;

    public string Unit => Type.Measure.Unit;

    public static Quantity Flag(string name, string help) =>
        new(name, FormulaType.Condition, name, help) { IsInternal = true };

    public static Quantity Word(string name, string help, params string[] options)
    {
        var type = FormulaType.Text with { Options = options.Length > 0 ? options : null };
        var lastPart = name[(name.LastIndexOf('.') + 1)..];
        return new(name, type, lastPart, help) { IsInternal = true };
    }

    /// <summary>The same quantity for each thing of a sort: <c>notches.&lt;name&gt;.kf</c>.</summary>
    public Quantity Under(string prefix) => new($"{prefix}.{Name}", Type, Symbol, Help);

    public string NameFor(string first, string? second = null) =>
        second is null ? parts[0] + first + parts[1] : parts[0] + first + parts[1] + second + parts[2];

    public bool Matches(string name)
    {
        if (!IsPattern)
            return name == Name;
        var hasRoomForNames = name.Length > parts.Sum(part => part.Length);
        return hasRoomForNames
            && name.StartsWith(parts[0], StringComparison.Ordinal)
            && name.EndsWith(parts[^1], StringComparison.Ordinal)
            && name.Contains(parts[1], StringComparison.Ordinal);
    }
}
