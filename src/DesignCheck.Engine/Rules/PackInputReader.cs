using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Rules;

/// <summary>Reads the declaration of a value that a pack lets components give.</summary>
internal sealed class PackInputReader(Pack pack, DecimalMark mark)
{
    public void Read(Field map)
    {
        var inherited = pack.Inputs.GetValueOrDefault(map.Name);
        var form = WithRange(FormOf(map, inherited), map);
        var type = TypeOf(form);
        RuleCompiler.CheckName(map);
        // A later release may give the parent a step of this name, which must not take the input's place.
        pack.Steps.Remove(map.Name);
        if (map[PackKeys.Options].IsGiven)
            map[PackKeys.Unit].Error("an input has options or a unit, not both");
        if (inherited is not null && !IsSameSort(inherited.Type, type))
            map.Error($"the inherited rules take this as {inherited.Type.Description}");

        var note = map[PackKeys.Note].Text ?? inherited?.Note;
        var symbol = map[PackKeys.Symbol].Text ?? inherited?.Symbol;
        var input = new PackInput(map.Name, type, form, double.NaN, note, symbol);
        var fallback = map[PackKeys.Default];
        pack.Inputs[map.Name] = input with { Default = input.ValueOf(fallback.As(form)), DefaultText = fallback.Text };
    }

    private static bool IsSameSort(FormulaType one, FormulaType other) =>
        one.Kind == other.Kind && one.Measure.Dimension == other.Measure.Dimension;

    private static Form WithRange(Form form, Field map)
    {
        if (form is not NumberForm number || !map.HasAny(PackKeys.Least, PackKeys.Most))
            return form;
        var least = map[PackKeys.Least].As(number).Or(number.Least);
        var most = map[PackKeys.Most].As(number).Or(number.Most);
        return number with { Least = least, Most = most };
    }

    private static FormulaType TypeOf(Form form) =>
        form switch
        {
            NumberForm number => FormulaType.Number(number.Measure),
            FlagForm => FormulaType.Condition,
            _ => FormulaType.Text with { Options = (form as OptionForm)?.Words },
        };

    /// <summary>20 degC is 293 K as a temperature and 20 K as a difference, and formulas take differences. So a scale is never converted.</summary>
    private static NumberForm Measured(Unit unit, string name)
    {
        var isTemperature = unit.Dimension == Measure.Temperature.Dimension;
        var mayBeLevel = isTemperature && !name.EndsWith("_change", StringComparison.Ordinal);
        return new(Measure.Of(unit)) { OnlyIn = mayBeLevel ? unit : null };
    }

    /// <summary>By its options or its unit; else as inherited; else by the look of its default.</summary>
    private Form FormOf(Field map, PackInput? inherited)
    {
        if (map[PackKeys.Options].IsGiven)
            return new OptionForm([.. map[PackKeys.Options].Items.Select(item => item.Text ?? "")]);
        var unit = map[PackKeys.Unit];
        if (unit.Text is null)
            return inherited?.Form ?? FormOfDefault(map[PackKeys.Default].Text ?? "", map.Name);
        if (unit.Text is "" or "1" or "-")
            return new NumberForm(Measure.Number);
        if (!UnitReader.TryRead(unit.Text, null, out var read, out var problem))
            unit.Error(problem);
        return Measured(read, map.Name);
    }

    private Form FormOfDefault(string typed, string name)
    {
        if (bool.TryParse(typed, out _))
            return Form.Flag;
        if (typed is [var first, ..] && char.IsLetter(first))
            return Form.Name;
        return ValueReader.TryRead(typed, null, mark, out _, out var unit, out _)
            ? Measured(unit, name)
            : new NumberForm(Measure.Number);
    }
}
