using DesignCheck.Formulas;

namespace DesignCheck.Engine.Schema;

/// <summary>The user's own names, which match exactly first, and then in any letter case if only one does.</summary>
internal sealed class Names<T>
{
    private readonly Dictionary<string, T> exact = [];

    /// <summary>Made at the first miss. A null stands for several names that differ by case alone.</summary>
    private Dictionary<string, string?>? anyCase;

    public int Count => exact.Count;

    public IEnumerable<string> All => exact.Keys;

    public IEnumerable<T> Values => exact.Values;

    public T this[string name]
    {
        get => exact[name];
        set
        {
            if (!TryAdd(name, value))
                exact[name] = value;
        }
    }

    /// <summary>The name as it was declared, or null.</summary>
    public string? Match(string name)
    {
        if (exact.ContainsKey(name))
            return name;
        if (anyCase is null)
        {
            var index = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
            foreach (var known in exact.Keys)
                Index(index, known);
            anyCase = index;
        }
        return anyCase.GetValueOrDefault(name);
    }

    /// <summary>Declares a name, and reports one that is taken.</summary>
    public void Add(string name, T value, Field at)
    {
        if (!TryAdd(name, value))
            at.Error($"the name '{name}' is used twice");
    }

    /// <summary>Finds what a field refers to, and reports an unknown name.</summary>
    public bool TryFind(string? name, Field at, string what, out T value)
    {
        var match = name is null ? null : Match(name);
        value = match is null ? default! : exact[match];
        if (name is not null && match is null)
            at.Error($"unknown {what} '{name}'.{(at.ShowsErrors ? Advice(name) : "")}");
        return match is not null;
    }

    private static void Index(Dictionary<string, string?> index, string name) =>
        index[name] = index.ContainsKey(name) ? null : name;

    private string Advice(string name) => Count == 0 ? " There are none." : Spelling.SuggestOrList(name, exact.Keys);

    private bool TryAdd(string name, T value)
    {
        var isNew = exact.TryAdd(name, value);
        if (isNew && anyCase is not null)
            Index(anyCase, name);
        return isNew;
    }
}
