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
    public void Only_the_engine_has_public_types() =>
        Assert.All(
            "DesignCheck.Mechanics DesignCheck.Formulas DesignCheck.Storage DesignCheck.Reports DesignCheck.Web designcheck".Split(
                ' '
            ),
            name => Assert.Empty(Assembly.Load(name).GetExportedTypes())
        );
}
