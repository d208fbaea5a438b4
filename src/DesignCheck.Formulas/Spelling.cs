namespace DesignCheck.Formulas;

/// <summary>Finds the name that a mistyped one was most likely meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 80;
    private const int MostListed = 30;
    private const int MostEdits = 3;
    private const int ShortestPart = 4;

    /// <summary>Keeps a file of many unknown names from taking the square of their number in time.</summary>
    private const int MostCompared = 5000;

    /// <summary>" Did you mean 'x'?", or nothing.</summary>
    public static string Suggest(string typed, IEnumerable<string> names) =>
        Nearest(typed, names) is { } name ? $" Did you mean '{name}'?" : "";

    /// <summary>A suggestion, or else the choices.</summary>
    public static string SuggestOrList(string typed, IEnumerable<string> names)
    {
        var all = names.Take(MostCompared).ToList();
        var suggestion = Suggest(typed, all);
        return all.Count == 0 || suggestion.Length > 0 ? suggestion : $" Choose from: {List(all)}";
    }

    /// <summary>The names as the end of a sentence.</summary>
    public static string List(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(MostListed)) + (names.Count > MostListed ? ", …" : ".");

    /// <summary>Within one edit for every three letters; failing that, a name that starts or ends with what was typed.</summary>
    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        if (typed.Length > LongestCompared)
            return null;
        var allowed = Math.Clamp(typed.Length / 3, 1, MostEdits);
        string? best = null;
        var least = int.MaxValue;
        foreach (var name in names.Take(MostCompared).Where(name => name.Length <= LongestCompared))
        {
            var distance = Math.Abs(name.Length - typed.Length) > allowed ? int.MaxValue : Distance(typed, name);
            if (distance > allowed && !IsPartOf(typed, name))
                continue;
            distance = Math.Min(distance, allowed + 1);
            if (distance < least || (distance == least && string.CompareOrdinal(name, best) < 0))
            {
                best = name;
                least = distance;
            }
        }
        return best;
    }

    /// <summary>Edits between two words, ignoring case; swapping two neighbours counts as one (optimal string alignment).</summary>
    public static int Distance(string a, string b)
    {
        a = a.ToLowerInvariant();
        b = b.ToLowerInvariant();
        var width = b.Length + 1;
        var edits = new int[(a.Length + 1) * width];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                var at = (i * width) + j;
                if (i == 0 || j == 0)
                {
                    edits[at] = i + j;
                    continue;
                }
                var byInsertion = Math.Min(edits[at - width], edits[at - 1]) + 1;
                var byReplacement = edits[at - width - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[at] = Math.Min(byInsertion, byReplacement);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[at] = Math.Min(edits[at], edits[at - (2 * width) - 2] + 1);
            }
        }
        return edits[^1];
    }

    private static bool IsPartOf(string typed, string name) =>
        typed.Length >= ShortestPart
        && (
            name.StartsWith(typed, StringComparison.OrdinalIgnoreCase)
            || name.EndsWith(typed, StringComparison.OrdinalIgnoreCase)
        );
}
