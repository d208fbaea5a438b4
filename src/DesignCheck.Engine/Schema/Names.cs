using DesignCheck.Formulas;

namespace DesignCheck.Engine.Schema;

/// <summary>The user's own names, which match exactly first, and then in any letter case if only one does.</summary>
internal sealed class Names<T>
{
    private readonly Dictionary<string, T> exact = [];

    public int Count => exact.Count;

    public IEnumerable<string> All => exact.Keys;

    public IEnumerable<T> Values => exact.Values;

    public T this[string name]
    {
        get => exact[name];
        set => exact[name] = value;
    }

    /// <summary>The name as it was declared, or null.</summary>
    public string? Match(string name) =>
        exact.ContainsKey(name) ? name
        : exact.Keys.Where(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)).Take(2).ToList() is [var only] ? only
        : null;

    /// <summary>Declares a name, and reports one that is taken.</summary>
    public void Add(string name, T value, Field at)
    {
        if (!exact.TryAdd(name, value))
            at.Error($"the name '{name}' is used twice");
    }

    /// <summary>Finds what a field refers to, and reports an unknown name.</summary>
    public bool TryFind(string? name, Field at, string what, out T value)
    {
        var match = name is null ? null : Match(name);
        value = match is null ? default! : exact[match];
        if (name is not null && match is null)
            at.Error($"unknown {what} '{name}'.{(Count == 0 ? " There are none." : Spelling.SuggestOrList(name, exact.Keys))}");
        return match is not null;
    }
}
