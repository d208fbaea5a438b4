using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Schema;

/// <summary>A key that users may write. Reading, suggestions, the JSON Schema and the reference tables all come from it.</summary>
internal sealed class Key(string name, Form form, string help)
{
    public string Name => name;

    public Form Form => form;

    public string Help => help;

    public bool IsRequired { get; private init; }

    public static Key Number(string name, Measure measure, string help) => new(name, new NumberForm(measure), help);

    public static Key Positive(string name, Measure measure, string help) =>
        new(name, NumberForm.Positive(measure), help);

    public static Key AtLeast(string name, Measure measure, double least, string help) =>
        new(name, new NumberForm(measure, least), help);

    /// <summary>Above 0, and at most 1.</summary>
    public static Key Fraction(string name, string help) =>
        new(name, new NumberForm(Measure.Number, 0, 1, AboveLeast: true), help);

    public static Key Text(string name, string help) => new(name, Form.Text, help);

    public static Key Reference(string name, string help) => new(name, Form.Name, help);

    public static Key Flag(string name, string help) => new(name, Form.Flag, help);

    public static Key Option(string name, string help, params string[] words) => new(name, new OptionForm(words), help);

    public static Key Map(string name, string help, params Key[] keys) => new(name, new MapForm(keys), help);

    public static Key ListOf(string name, string help, params Key[] keys) =>
        new(name, new ListForm(new MapForm(keys)), help);

    public Key Required() => new(name, form, help) { IsRequired = true };
}
