using DesignCheck.Engine.Input;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Schema;

/// <summary>Checks nodes against their forms, and converts values to SI.</summary>
/// <param name="parameters">Null in a document that takes no formulas of its own, such as a pack.</param>
internal sealed class Binder(Log log, DecimalMark mark, Parameters? parameters = null)
{
    // No real value in SI comes near these, and products of values within them cannot overflow.
    private const double Largest = 1e30;
    private const double Smallest = 1e-40;

    public Log Log => log;

    /// <summary>Says more about a key that this form does not have, such as which kinds take it.</summary>
    public Func<MapForm, string, string?>? ExplainUnknown { get; init; }

    public Field Bind(Node node, Form form, string name)
    {
        if (parameters is not null && form is not AnyForm && node.Text.StartsWith('='))
        {
            var (resolved, value) = form is TextForm { IsFree: true }
                ? (parameters.Named(node) ?? node, null)
                : parameters.Resolve(node, name);
            if (resolved is null || value is not null)
                return Computed(
                    new Field(this, resolved ?? node, name),
                    form is EitherForm either ? either.Short : form,
                    value
                );
            node = resolved;
        }
        var field = new Field(this, node, name);
        switch
            (
                form is EitherForm(var brief, var full)
                    ? node.Kind == NodeKind.Scalar
                        ? brief
                        : full
                    : form,
                node.Kind
            )

        {
            case (AnyForm, _):
                field.Text = node.Kind == NodeKind.Scalar ? node.Text : null;
                break;
            case (MapForm map, NodeKind.Map):
                BindKeys(field, map);
                break;
            case (NamedForm named, NodeKind.Map):
                field.Items =
                [
                    .. node.Keys.Zip(node.Items).Select(entry => Bind(entry.Second, named.Value, entry.First.Text)),
                ];
                break;
            case (ListForm list, not NodeKind.Empty):
                field.Items =
                    node.Kind == NodeKind.List
                        ? Array.ConvertAll(node.Items, item => Bind(item, list.Item, name))
                        : [Bind(node, list.Item, name)];
                break;
            case (TupleForm tuple, NodeKind.List) when tuple.Items.Length == node.Items.Length:
                field.Items = [.. node.Items.Zip(tuple.Items, (item, itemForm) => Bind(item, itemForm, name))];
                break;
            case (var scalar and (NumberForm or TextForm or OptionForm or FlagForm), NodeKind.Scalar):
                BindScalar(field, scalar);
                break;
            default:
                Fault(
                    field,
                    $"{(node.Kind == NodeKind.Empty ? "the value is empty" : "this has the wrong form")}; write {Forms.Describe(form)}"
                );
                break;
        }
        return field;
    }

    private static void Fault(Field field, string message)
    {
        field.Error(message);
        field.IsFaulty = true;
        field.Number = double.NaN;
        field.Text = null;
    }

    private static void CheckRange(Field field, NumberForm form)
    {
        var value = field.Number;
        string Show(double bound) => DisplayUnits.Show(bound, bound == 0 ? "" : form.Measure.Unit, UnitSystem.Si);
        if (form.AboveLeast ? value <= form.Least : value < form.Least)
            Fault(
                field,
                $"'{field.Node.Text}' must be {(form.AboveLeast ? "greater than" : "at least")} {Show(form.Least)}"
            );
        else if (value > form.Most)
            Fault(field, $"'{field.Node.Text}' must be at most {Show(form.Most)}");
        else if (!(Math.Abs(value) < Largest) || (value != 0 && Math.Abs(value) < Smallest))
            Fault(field, $"'{field.Node.Text}' is outside the range of numbers that can be worked with");
    }

    private Field Computed(Field field, Form form, (double Value, Measure? Measure)? computed)
    {
        if (computed is not var (value, measure))
        {
            field.IsFaulty = true;
        }
        else if (form is ListForm list)
        {
            field.Items = [Computed(new Field(this, field.Node, field.Name), list.Item, computed)];
        }
        else if (
            form is not NumberForm number
            || (measure is not null && measure.Dimension != number.Measure.Dimension)
        )
        {
            Fault(field, $"the formula gives {measure?.Name ?? "a number"}, but {Forms.Describe(form)} is needed");
        }
        else if (number.Measure == Measure.Temperature)
        {
            Fault(
                field,
                "in a formula a temperature is a difference, so none can give an absolute temperature; write the value, or '= name' of a parameter"
            );
        }
        else if (number.Measure == Measure.Angle && value != 0 && measure != Measure.Angle)
        {
            Fault(field, "the formula gives a plain number; multiply it by 1 deg or 1 rad");
        }
        else
        {
            field.Number = value;
            CheckRange(field, number);
        }
        return field;
    }

    private void BindScalar(Field field, Form form)
    {
        var text = field.Text = field.Node.Text.Trim();
        if (form is NumberForm number)
        {
            var isRead = ValueReader.TryRead(
                text,
                number.Measure,
                DecimalMarks.Of(field.Node, mark),
                out var value,
                out var unit,
                out var problem
            );
            field.Number = value;
            if (isRead && number.OnlyIn is { } scale && unit != scale && unit != Unit.One)
                Fault(
                    field,
                    $"'{text}' could be a temperature or a difference, so it is not converted; write it in the unit that the pack declares"
                );
            else if (
                isRead
                && ValueReader.HasDiameterSign(text)
                && !field.Name.Contains("diameter", StringComparison.OrdinalIgnoreCase)
            )
                Fault(
                    field,
                    $"'{text}' is marked as a diameter, and this key takes none; write the value without the sign"
                );
            else if (isRead)
                CheckRange(field, number);
            else
                Fault(field, problem);
        }
        else if (form is OptionForm option)
        {
            var index = Array.IndexOf(option.Words, text) is >= 0 and var exact
                ? exact
                : Array.FindIndex(option.Words, word => SameWord(word, text));
            if (index < 0)
                Fault(field, $"'{text}' is not an option here.{Spelling.SuggestOrList(text, option.Words)}");
            else
            {
                field.Number = index;
                field.Text = option.Words[index];
            }
        }
        else if (form is FlagForm)
        {
            field.Number = text.ToLowerInvariant() switch
            {
                "true" or "yes" or "on" => 1,
                "false" or "no" or "off" => 0,
                _ => double.NaN,
            };
            if (double.IsNaN(field.Number))
                Fault(field, $"'{text}' is neither true nor false");
        }
    }

    /// <summary>Letter case aside, and with a space, a dash or an underscore between words.</summary>
    private static bool SameWord(string word, string typed)
    {
        static string Plain(string text) =>
            text.Length < 3
                ? text.Replace('−', '-').Replace('–', '-')
                : text.Replace('-', '_').Replace(' ', '_').Replace('–', '_');
        return Plain(word).Equals(Plain(typed), StringComparison.OrdinalIgnoreCase);
    }

    private void BindKeys(Field field, MapForm form)
    {
        var node = field.Node;
        var items = new List<Field>(field.Node.Keys.Length);
        for (var i = 0; i < node.Keys.Length; i++)
        {
            var typed = node.Keys[i];
            var key = form.Find(typed.Text);
            field.HasUnknownKeys |= key is null;
            if (key is null && (key = Unknown(field, form, typed)) is not null)
                items.Add(new Field(this, typed, key.Name) { IsFaulty = true }.For(key));
            else if (key is not null && Holds(items, key))
                log.Error(typed, $"the key '{key.Name}' is repeated, in another letter case");
            else if (key is not null && node.Items[i].Kind != NodeKind.Empty)
                items.Add(Bind(node.Items[i], key.Form, key.Name).For(key));
        }
        field.Items = [.. items];
        foreach (var key in form.Keys)
        {
            if (key.IsRequired)
                field.Require(key);
        }
    }

    private static bool Holds(List<Field> items, Key key)
    {
        foreach (var item in items)
        {
            if (item.Key == key)
                return true;
        }
        return false;
    }

    /// <summary>Reports an unknown key, and returns the one that it probably stands for, which is then not missed as well.</summary>
    private Key? Unknown(Field map, MapForm form, Node typed)
    {
        if (log.Errors > Limits.Diagnostics)
            return null;
        var names = form.Keys.Select(key => key.Name).ToList();
        var advice = ExplainUnknown?.Invoke(form, typed.Text)
            ?? (
                typed.Text.Contains(':', StringComparison.Ordinal)
                    ? " Put a space after the colon."
                    : Spelling.SuggestOrList(typed.Text, names)
            );
        log.Error(typed, $"unknown key '{typed.Text}'{(map.Name.Length > 0 ? $" in {map.Name}" : "")}.{advice}");
        return Spelling.Nearest(typed.Text, names) is { } meant && map.Node[meant] is null ? form.Find(meant) : null;
    }
}
