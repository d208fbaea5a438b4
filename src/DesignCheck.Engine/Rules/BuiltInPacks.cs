using DesignCheck.Engine.Input;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Rules;

/// <summary>The packs that ship with the engine, each compiled when it is first needed from its folder under <c>Packs</c>.</summary>
internal static class BuiltInPacks
{
    public static readonly string[] Names = [PackRegistry.DefaultPack, "aisc360", "en1993", "asme-viii-1"];

    private static readonly Dictionary<string, Lazy<Pack>> ByName = Names.ToDictionary(
        name => name,
        name => new Lazy<Pack>(() => Load(name)),
        StringComparer.OrdinalIgnoreCase
    );

    public static bool Has(string name) => ByName.ContainsKey(name);

    public static Pack? Find(string name) => ByName.GetValueOrDefault(name)?.Value;

    private static Pack Load(string name)
    {
        var pack = new Pack(name) { IsBuiltIn = true };
        var nodes = Document.BuiltIn($"Packs/{name}/").Select(document => YamlReader.Read(document, pack.Log));
        new PackReader(pack, DecimalMark.Point).Read([.. nodes.OfType<Node>()], _ => null);
        return pack;
    }
}
