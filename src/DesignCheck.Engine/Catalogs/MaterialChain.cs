using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Catalogs;

/// <param name="Name">In a catalogue; null for a mapping in a spec.</param>
internal sealed record MaterialLink(string? Name, Field Map);

/// <summary>A material's mapping, then each of its bases in turn. The first that gives a key decides it.</summary>
internal sealed class MaterialChain(IReadOnlyList<MaterialLink> links)
{
    public MaterialLink Own => links[0];

    /// <summary>The name of its nearest base, or null.</summary>
    public string? BaseName => links.Count > 1 ? links[1].Name : null;

    public IEnumerable<Field> FromLastBase => links.Reverse().Select(link => link.Map);

    public Field this[Key key]
    {
        get
        {
            var level = LevelOf(key);
            return level < links.Count ? links[level].Map[key] : Field.Absent;
        }
    }

    /// <summary>How many bases away a key is given; beyond the last if it is not.</summary>
    public int LevelOf(Key key) => links.TakeWhile(link => !link.Map[key].IsGiven).Count();

    /// <summary>Whether one key is given nearer than another.</summary>
    public bool Overrides(Key key, Key other) => LevelOf(key) < LevelOf(other);
}
