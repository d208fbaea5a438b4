namespace DesignCheck.Tests.Libraries;

public class PublicApiTests
{
    /// <summary>The docs show the body of this method.</summary>
    internal static void Example(string folder, TextWriter output)
    {
        var library = DesignLibrary.Load(folder);
        foreach (var component in library.Check())
        {
            output.WriteLine($"{component.Id}: {component.Status}");
            foreach (var check in component.Checks.Where(check => check.Status != Status.Pass))
                output.WriteLine($"  {check.Id} at {check.Utilization:F2} {check.Message}");
        }
    }

    [Fact]
    public void A_program_can_check_a_library_and_read_its_results()
    {
        using var box = new Sandbox().Write("a.yaml", Sandbox.Point("a")).Write("b.yaml", Sandbox.Point("b", 300));
        using var output = new StringWriter { NewLine = "\n" };
        Example(box.Library, output);
        Assert.Equal("a: Pass\nb: Fail\n  static.von_mises at 1.50 \n", output.ToString());
        Assert.Equal(["lib"], Directory.GetFileSystemEntries(box.Root).Select(Path.GetFileName));
    }

    [Fact]
    public void A_path_that_does_not_exist_is_an_exception() =>
        Assert.Throws<DesignCheckException>(() =>
            DesignLibrary.Load(Path.Join(Path.GetTempPath(), Path.GetRandomFileName()))
        );
}
