using System.Reflection;

namespace DesignCheck.Tests.Architecture;

public class ArchitectureTests
{
    [Theory]
    [InlineData("Mechanics", "DesignCheck Yaml Sqlite Pdf")]
    [InlineData("Formulas", "DesignCheck Yaml Sqlite Pdf")]
    [InlineData("Engine", "Storage Reports DesignCheck.Web Sqlite Pdf")]
    [InlineData("Storage", "Reports DesignCheck.Web Pdf")]
    [InlineData("Reports", "DesignCheck.Web AspNetCore")]
    public void A_layer_knows_nothing_of_those_above_it(string layer, string strangers) =>
        Assert.DoesNotContain(Assembly.Load($"DesignCheck.{layer}").GetReferencedAssemblies(), other =>
            strangers.Split(' ').Any(word => other.Name!.Contains(word, StringComparison.Ordinal))
        );

    [Fact]
    public void Only_the_engine_has_public_types()
    {
        string[] others =
        [
            "DesignCheck.Mechanics",
            "DesignCheck.Formulas",
            "DesignCheck.Storage",
            "DesignCheck.Reports",
            "DesignCheck.Web",
            "designcheck",
        ];
        var exported = others.SelectMany(name => Assembly.Load(name).GetExportedTypes());

        // EF Core makes its compiled model public.
        Assert.DoesNotContain(exported, type => type.Namespace != "DesignCheck.Storage.Migrations.Compiled");
    }
}
