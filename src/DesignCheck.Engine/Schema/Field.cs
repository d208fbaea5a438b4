using DesignCheck.Engine.Input;

namespace DesignCheck.Engine.Schema;

/// <summary>
/// A value bound to its form. One that is absent, or whose mistake is already reported, reads as NaN, as no text and as no items,
/// so a reader can go on and find the other mistakes without causing new ones.
/// </summary>
internal sealed class Field(Binder binder, Node node, string name)
{
    public static readonly Field Absent = new(null!, null!, "") { IsGiven = false };

    /// <summary>The key as declared, or the user's own name for the entry.</summary>
    public string Name => name;

    public Node Node => node;

    public Key? Key { get; private set; }

    public bool IsGiven { get; private init; } = true;

    public bool IsFaulty { get; set; }

    /// <summary>For a flag, 0 or 1; for an option, its position among the words.</summary>
    public double Number { get; set; } = double.NaN;

    public string? Text { get; set; }

    public Field[] Items { get; set; } = [];

    public bool IsTrue => Number == 1;

    /// <summary>Whether an error here would be shown, and so is worth a search for what was meant.</summary>
    public bool ShowsErrors => IsGiven && !IsFaulty && !binder.Log.IsFull;

    public bool IsMap => IsGiven && !IsFaulty && node.Kind == NodeKind.Map;

    /// <summary>Whether every key in it was known and every value was read.</summary>
    public bool IsSound => !IsFaulty && !HasUnknownKeys && Array.TrueForAll(Items, item => item.IsSound);

    public bool HasUnknownKeys { get; set; }

    public Field this[Key key]
    {
        get
        {
            foreach (var item in Items)
            {
                if (item.Key == key)
                    return item;
            }
            return Absent;
        }
    }

    public Field For(Key key)
    {
        Key = key;
        return this;
    }

    public double Or(double otherwise) => IsGiven ? Number : otherwise;

    public Field Or(Field otherwise) => IsGiven ? this : otherwise;

    public T Or<T>(T otherwise)
        where T : struct, Enum => double.IsNaN(Number) ? otherwise : (T)Enum.ToObject(typeof(T), (int)Number);

    /// <summary>Binds a value that was declared as <see cref="Form.Any"/>.</summary>
    public Field As(Form form) => IsGiven ? binder.Bind(node, form, name) : this;

    public void Error(string message)
    {
        if (IsGiven && !IsFaulty)
            binder.Log.Error(node, name.Length > 0 ? $"{name}: {message}" : message);
    }

    /// <summary>Reports a mistake in the value itself, which then reads as absent.</summary>
    public void Reject(string message)
    {
        Error(message);
        IsFaulty = true;
        Number = double.NaN;
        Text = null;
    }

    public void Warn(string message) => binder.Log.Warn(node, name.Length > 0 ? $"{name}: {message}" : message);

    /// <summary>The value of a key that must be there.</summary>
    public Field Require(Key key, string? why = null)
    {
        if (!this[key].IsGiven && IsMap)
            Error($"the key '{key.Name}' is missing{(why is null ? $" ({key.Help})" : $"; {why}")}");
        return this[key];
    }

    /// <summary>Reports each of these keys that is given.</summary>
    public void Refuse(string why, params ReadOnlySpan<Key> keys)
    {
        foreach (var key in keys)
            this[key].Error(why);
    }

    public bool HasAny(params ReadOnlySpan<Key> keys)
    {
        foreach (var key in keys)
        {
            if (this[key].IsGiven)
                return true;
        }
        return false;
    }

    /// <summary>The one of these keys that is given. Several are a mistake, and so is none.</summary>
    public Field OneOf(params ReadOnlySpan<Key> keys)
    {
        var found = Absent;
        foreach (var key in keys)
        {
            if (found.IsGiven)
                this[key].Error($"give '{found.Name}' or '{key.Name}', not both");
            found = found.Or(this[key]);
        }
        if (!found.IsGiven && IsMap)
            Error($"one of these keys is needed: {string.Join(", ", keys.ToArray().Select(key => key.Name))}");
        return found;
    }
}
