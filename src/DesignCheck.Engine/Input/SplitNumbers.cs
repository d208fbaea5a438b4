namespace DesignCheck.Engine.Input;

/// <summary>Inside brackets YAML parts entries at every comma, and so cuts a number with a decimal comma in two.</summary>
internal static class SplitNumbers
{
    public static bool AreHalves(Node before, Node after) =>
        Gap(before, after) == 1
        && before.Text is [.., >= '0' and <= '9']
        && after.Text is [>= '0' and <= '9', ..]
        && !before.Text.Any(char.IsLetter);

    /// <summary>[10,20,30] is three numbers. But in [12,5, 13,5] or [0,5 m] the tight comma may be a decimal one.</summary>
    public static void RefuseInList(List<Node> items, Log log)
    {
        int? firstTight = null;
        var isMixed = false;
        for (var i = 1; i < items.Count; i++)
        {
            if (AreHalves(items[i - 1], items[i]))
            {
                firstTight ??= i;
                isMixed |= !double.TryParse(items[i].Text, System.Globalization.CultureInfo.InvariantCulture, out _);
            }
            else
            {
                isMixed |= Gap(items[i - 1], items[i]) > 1;
            }
        }
        if (isMixed && firstTight is { } second)
            Refuse(items[second - 1], items[second], "[ ]", log);
    }

    /// <summary>Returns the number as it was probably meant, so that the one mistake gives one message.</summary>
    public static Node Refuse(Node before, Node after, string brackets, Log log)
    {
        log.Error(
            before,
            $"inside {brackets} a comma parts the entries, so '{before.Text},{after.Text}' falls in two. "
                + "For one number use a decimal point or put it in quotes; for two, put a space after the comma"
        );
        return before.WithText($"{before.Text}.{after.Text}");
    }

    private static int Gap(Node before, Node after) =>
        before.Line == after.Line ? after.Column - before.Column - before.Text.Length : 0;
}
