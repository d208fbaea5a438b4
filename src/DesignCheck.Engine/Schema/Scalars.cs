using DesignCheck.Engine.Input;
using DesignCheck.Formulas;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Schema;

/// <summary>Gives a field the number, the option or the flag that its text, or a formula, stands for.</summary>
internal static class Scalars
{
    // No real value in SI comes near these, and products of values within them cannot overflow.
    private const double Largest = 1e30;
    private const double Smallest = 1e-40;

    /// <summary>A word this short is a sign with an axis, such as -y, whose dash parts no words.</summary>
    private const int LongestAxis = 2;

    public static void Read(Field field, Form form, DecimalMark setting)
    {
        var text = field.Node.Text.Trim();
        field.Text = text;
        if (form is NumberForm number)
            ReadNumber(field, text, number, DecimalMarks.Of(field.Node, setting));
        else if (form is OptionForm option)
            ReadOption(field, text, option);
        else if (form is FlagForm)
            ReadFlag(field, text);
    }

    public static void Take(Field field, Form form, ComputedNumber computed)
    {
        if (
            form is not NumberForm number
            || (computed.Measure is { } given && given.Dimension != number.Measure.Dimension)
        )
            field.Reject(
                $"the formula gives {computed.Measure?.Name ?? "a number"}, but {Forms.Describe(form)} is needed"
            );
        else if (number.Measure == Measure.Temperature)
            field.Reject(
                "in a formula a temperature is a difference, so none can give an absolute temperature; write the value, or '= name' of a parameter"
            );
        else if (number.Measure == Measure.Angle && computed.Value != 0 && computed.Measure != Measure.Angle)
            field.Reject("the formula gives a plain number; multiply it by 1 deg or 1 rad");
        else
            SetWithinRange(field, computed.Value, number);
    }

    private static void ReadNumber(Field field, string text, NumberForm form, DecimalMark mark)
    {
        if (!ValueReader.TryRead(text, form.Measure, mark, out var value, out var unit, out var problem))
            field.Reject(problem);
        else if (form.OnlyIn is { } scale && unit != scale && unit != Unit.One)
            field.Reject(
                $"'{text}' could be a temperature or a difference, so it is not converted; write it in the unit that the pack declares"
            );
        else if (
            ValueReader.HasDiameterSign(text) && !field.Name.Contains("diameter", StringComparison.OrdinalIgnoreCase)
        )
            field.Reject(
                $"'{text}' is marked as a diameter, and this key takes none; write the value without the sign"
            );
        else
            SetWithinRange(field, value, form);
    }

    private static void SetWithinRange(Field field, double value, NumberForm form)
    {
        field.Number = value;
        if (WhyOutOfRange(value, form) is { } why)
            field.Reject($"'{field.Node.Text}' {why}");
    }

    private static string? WhyOutOfRange(double value, NumberForm form)
    {
        if (form.AboveLeast && value <= form.Least)
            return $"must be greater than {Show(form.Least, form)}";
        if (value < form.Least)
            return $"must be at least {Show(form.Least, form)}";
        if (value > form.Most)
            return $"must be at most {Show(form.Most, form)}";
        var isWorkable = value == 0 || Math.Abs(value) is >= Smallest and < Largest;
        return isWorkable ? null : "is outside the range of numbers that can be worked with";
    }

    private static string Show(double bound, NumberForm form) =>
        DisplayUnits.Show(bound, bound == 0 ? "" : form.Measure.Unit, UnitSystem.Si);

    private static void ReadOption(Field field, string text, OptionForm form)
    {
        var index = Array.IndexOf(form.Words, text);
        if (index < 0)
            index = Array.FindIndex(form.Words, word =>
                Plain(word).Equals(Plain(text), StringComparison.OrdinalIgnoreCase)
            );
        if (index < 0)
        {
            field.Reject($"'{text}' is not an option here.{Spelling.SuggestOrList(text, form.Words)}");
            return;
        }
        field.Number = index;
        field.Text = form.Words[index];
    }

    /// <summary>A space, a dash or an underscore may stand between words.</summary>
    private static string Plain(string word) =>
        word.Length <= LongestAxis
            ? word.Replace('−', '-').Replace('–', '-')
            : word.Replace('-', '_').Replace(' ', '_').Replace('–', '_');

    private static void ReadFlag(Field field, string text)
    {
        field.Number = text.ToLowerInvariant() switch
        {
            "true" or "yes" or "on" => 1,
            "false" or "no" or "off" => 0,
            _ => double.NaN,
        };
        if (double.IsNaN(field.Number))
            field.Reject($"'{text}' is neither true nor false");
    }
}
