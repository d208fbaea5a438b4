using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Catalogs;

/// <summary>Reads a material's mapping.</summary>
internal static class MaterialReader
{
    public static readonly MapForm Keys = new(MaterialKeys.All);
    public static readonly Form NameOrMap = new EitherForm(Form.Name, Keys);

    /// <param name="links">The mapping itself, then each base in turn.</param>
    public static Material Read(IReadOnlyList<MaterialLink> links) =>
        new MaterialBuilder(new MaterialChain(links)).Build();
}
