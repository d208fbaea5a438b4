using System.Text.Json;
using DesignCheck.Engine.Input;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Schema;

/// <summary>What a value must look like.</summary>
internal abstract record Form
{
    /// <summary>Free text. It is a formula only where it is exactly <c>= name</c> of a parameter.</summary>
    public static readonly Form Text = new TextForm(IsFree: true);

    /// <summary>The name of something, which any formula may give.</summary>
    public static readonly Form Name = new TextForm(IsFree: false);

    public static readonly Form Flag = new FlagForm();

    /// <summary>Anything; the reader binds it once it knows what it should be.</summary>
    public static readonly Form Any = new AnyForm();
}

internal sealed record TextForm(bool IsFree) : Form;

internal sealed record FlagForm : Form;

internal sealed record AnyForm : Form;

internal sealed record NumberForm(
    Measure Measure,
    double Least = double.NegativeInfinity,
    double Most = double.PositiveInfinity,
    bool AboveLeast = false
) : Form
{
    /// <summary>The one temperature scale that the value may be written in, where it could be a level or a difference.</summary>
    public Unit? OnlyIn { get; init; }

    public static NumberForm Positive(Measure measure) => new(measure, 0, AboveLeast: true);
}

internal sealed record OptionForm(string[] Words) : Form
{
    /// <summary>The members of an enumeration, in order and in snake case.</summary>
    public static OptionForm Of<T>()
        where T : struct, Enum => new([.. Enum.GetNames<T>().Select(JsonNamingPolicy.SnakeCaseLower.ConvertName)]);
}

/// <summary>One item may stand for a list of one.</summary>
internal sealed record ListForm(Form Item) : Form;

/// <summary>A list of fixed length, each item with its own form.</summary>
internal sealed record TupleForm(params Form[] Items) : Form;

internal sealed record MapForm(params Key[] Keys) : Form
{
    private readonly Dictionary<string, Key> byName = Keys.ToDictionary(
        key => key.Name,
        StringComparer.OrdinalIgnoreCase
    );

    public Key? Find(string name) => byName.GetValueOrDefault(name);
}

/// <summary>A mapping whose keys are the user's own names.</summary>
internal sealed record NamedForm(Form Value) : Form;

/// <summary>A short form, written as one value, or a long one, written as a list or a mapping.</summary>
internal sealed record EitherForm(Form Short, Form Long) : Form
{
    public Form For(Node node) => node.Kind == NodeKind.Scalar ? Short : Long;
}
