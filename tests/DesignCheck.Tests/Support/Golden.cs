namespace DesignCheck.Tests.Support;

/// <summary>Holds a generated file in the repository to what generates it.</summary>
internal static class Golden
{
    public static void Hold(string file, string fresh)
    {
        var path = Path.Join(Sandbox.Repository, file);
        if (Environment.GetEnvironmentVariable("DESIGNCHECK_REGENERATE") == "1")
            File.WriteAllText(path, fresh);
        Assert.Equal(fresh, File.ReadAllText(path));
    }
}
