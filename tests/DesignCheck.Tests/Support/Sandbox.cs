using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using DesignCheck.Cli;
using Microsoft.Data.Sqlite;

namespace DesignCheck.Tests.Support;

/// <summary>What a command gave.</summary>
public sealed record Ran(int Exit, byte[] Bytes, string Error)
{
    public string Out => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json =>
        Bytes.Length > 0 ? JsonNode.Parse(Bytes)! : throw new InvalidOperationException($"Exit {Exit}: {Error}");

    public IEnumerable<JsonNode> All(string name) => Json[name]!.AsArray().Select(item => item!);

    public JsonNode Component(string id) => All("components").Single(each => (string?)each["id"] == id);

    public int Count(string name) => (int)Json["run"]![name]!;
}

/// <summary>A scratch folder with a library, a database and a reports folder.</summary>
public sealed class Sandbox : IDisposable
{
    public static readonly string Repository = FindRepository();

    public static readonly string[] Tool = ["dotnet", Path.Join(AppContext.BaseDirectory, "designcheck.dll")];

    public string Root { get; } = Directory.CreateTempSubdirectory("designcheck-test").FullName;

    public string Library => At("lib");

    public string Database => At("test.db");

    public string Reports => At("reports");

    /// <summary>A stress point that is utilized to its stress over 200 MPa.</summary>
    public static string Point(string id, double stress = 100, string more = "material: {yield_strength: 300 MPa}") =>
        $$"""
            id: {{id}}
            kind: stress_point
            stress: {sx: {{stress}} MPa}
            {{more}}

            """;

    public static void Copy(string from, string to)
    {
        foreach (var file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
        {
            var target = Path.Join(to, Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(file, target);
        }
    }

    public static Ran Finish(Process process)
    {
        using var output = new MemoryStream();
        var error = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        using (process)
            return new(process.ExitCode, output.ToArray(), error.Result);
    }

    public string At(string name) => Path.Join(Root, name);

    public string Sheet(string id) => Path.Join(Reports, "components", $"{id}.pdf");

    public Sandbox Remove(string name)
    {
        File.Delete(Path.Join(Library, name));
        return this;
    }

    public void Chmod(string mode, string path) => Assert.Equal(0, Finish(Start(["chmod", mode, path])).Exit);

    /// <summary>Root ignores permissions, unless it gives that power up.</summary>
    public Ran RunUnprivileged(string[] command) =>
        Finish(
            Start(
                Environment.IsPrivilegedProcess
                    ? ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override", .. command]
                    : command
            )
        );

    /// <summary>A limit on the size of files stands in for a full disk. The runtime keeps its own code in a file too, unless it is told not to.</summary>
    public Ran RunWithFilesUpTo(int bytes, params string[] arguments) =>
        Finish(
            Start(
                ["prlimit", $"--fsize={bytes}", .. Tool, .. arguments, "--db", Database],
                ("DOTNET_EnableWriteXorExecute", "0")
            )
        );

    public Sandbox WithExamples()
    {
        Copy(Path.Join(Repository, "specs"), Library);
        return this;
    }

    public Sandbox Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public Sandbox Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Join(Library, name))!);
        File.WriteAllBytes(Path.Join(Library, name), bytes);
        return this;
    }

    /// <summary>Runs the tool in this process.</summary>
    public Ran Run(params string[] arguments)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        using var terminal = new Terminal(output, error);
        var exit = Program.Run(
            [.. arguments, .. arguments.Contains("--db") ? [] : new[] { "--db", Database }],
            terminal
        );
        Assert.DoesNotContain("fault in DesignCheck", error.ToString(), StringComparison.Ordinal);
        return new(exit, output.ToArray(), error.ToString());
    }

    public Ran Query(params string[] arguments) => Run([.. arguments, "--format", "json"]);

    /// <summary>Checks the library, with no PDFs unless they are asked for.</summary>
    public Ran Check(params string[] more) => CheckAt(Library, more);

    public Ran CheckAt(string path, params string[] more) =>
        Query(["check", path, "--reports", Reports, .. more.Contains("--pdf") ? more : ["--pdf", "none", .. more]]);

    /// <summary>Starts a child process here.</summary>
    public Process Start(string[] command, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Remove("DESIGNCHECK_DB");
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public string[] CheckCommand(params string[] more) =>
        [.. Tool, "check", Library, "--db", Database, "--pdf", "none", .. more];

    /// <summary>As another tool would read or change the database.</summary>
    public List<object?[]> Sql(string sql, string? database = null)
    {
        using var connection = new SqliteConnection(
            $"Data Source={database ?? Database};Pooling=False;Foreign Keys=False"
        );
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        using var reader = command.ExecuteReader();
        var rows = new List<object?[]>();
        while (reader.Read())
            rows.Add([
                .. Enumerable.Range(0, reader.FieldCount).Select(i => reader.IsDBNull(i) ? null : reader.GetValue(i)),
            ]);
        return rows;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Join(folder.FullName, "DesignCheck.sln")))
            folder = folder.Parent!;
        return folder.FullName;
    }
}
