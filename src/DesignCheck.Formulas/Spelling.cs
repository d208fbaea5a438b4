namespace DesignCheck.Formulas;

/// <summary>Finds the name that a mistyped one was most likely meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 80;

    /// <summary>" Did you mean 'x'?", or nothing.</summary>
    public static string Suggest(string typed, IEnumerable<string> names) => Nearest(typed, names) is { } name ? $" Did you mean '{name}'?" : "";

    /// <summary>A suggestion, or else the choices.</summary>
    public static string SuggestOrList(string typed, IEnumerable<string> names)
    {
        var all = names.ToList();
        if (all.Count == 0 || Nearest(typed, all) is not null)
            return Suggest(typed, all);
        return $" Choose from: {string.Join(", ", all.Take(30))}{(all.Count > 30 ? ", …" : ".")}";
    }

    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        if (typed.Length > LongestCompared)
            return null;
        string? best = null;
        var allowed = Math.Max(1, Math.Min(3, typed.Length / 3));
        var least = allowed + 2;
        foreach (var name in names.Where(name => name.Length <= LongestCompared))
        {
            var distance = Distance(typed, name);
            if (distance > allowed)
                distance = IsPartOf(typed, name) ? allowed + 1 : int.MaxValue;
            if (distance < least || (distance == least && best is not null && string.CompareOrdinal(name, best) < 0))
                (best, least) = (name, distance);
        }
        return best;
    }

    /// <summary>Edits between two words, ignoring case; swapping two neighbours counts as one.</summary>
    public static int Distance(string a, string b)
    {
        a = a.ToLowerInvariant();
        b = b.ToLowerInvariant();
        var d = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                d[i, j] =
                    i == 0 || j == 0 ? i + j : Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
            }
        }
        return d[a.Length, b.Length];
    }

    private static bool IsPartOf(string typed, string name) =>
        typed.Length >= 4 && (name.StartsWith(typed, StringComparison.OrdinalIgnoreCase) || name.EndsWith(typed, StringComparison.OrdinalIgnoreCase));
}
