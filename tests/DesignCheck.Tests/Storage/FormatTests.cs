using DesignCheck.Storage.Model;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;

namespace DesignCheck.Tests.Storage;

public class FormatTests
{
    [Fact]
    public void The_compiled_model_has_the_columns_of_the_declared_one()
    {
        static IEnumerable<string> Columns(IModel model) =>
            model
                .GetEntityTypes()
                .SelectMany(
                    entity => entity.GetProperties(),
                    (entity, property) => $"{entity.GetTableName()}.{property.GetColumnName()} {property.ClrType}"
                );

        using var context = new RecordContext();

        Assert.Equal("RecordContextModel", context.Model.GetType().Name);
        Assert.Equal(Columns(context.GetService<IDesignTimeModel>().Model).Order(), Columns(context.Model).Order());
    }

    [Fact]
    public void The_migrations_build_the_model()
    {
        using var context = new RecordContext();
        Assert.False(context.Database.HasPendingModelChanges());
        Assert.Equal(Migrator.Format, context.Database.GetMigrations().Count());
    }

    [Fact]
    public void The_script_for_a_new_database_is_that_of_the_migrations() =>
        Golden.Hold("migrations/migrations.sql", Migrator.Script(0, Migrator.Format).ReplaceLineEndings("\n"));

    [Fact]
    public void An_older_database_is_backed_up_and_then_upgraded()
    {
        using var box = new Sandbox().Write("a.yaml", Sandbox.Point("a"));
        DatabaseFile.Open(box.Database, Access.Create, format: 1)!.Dispose();
        box.Sql("INSERT INTO libraries VALUES (7, 'kept')");
        Assert.Equal(0, Sandbox.Finish(box.Start(box.CheckCommand())).Exit);
        Assert.Equal(
            [1L, "kept"],
            box.Sql(
                    "SELECT * FROM pragma_user_version, (SELECT name FROM libraries)",
                    box.Database + ".format-1.backup"
                )
                .Single()
        );
        Assert.Equal(["pass", 2L], box.Sql("SELECT status, (SELECT count(*) FROM libraries) FROM v_latest").Single());
    }

    [Theory]
    [InlineData(null, "not a DesignCheck database")]
    [InlineData("PRAGMA application_id = 0", "not a DesignCheck database")]
    [InlineData("PRAGMA user_version = 999", "newer version")]
    [InlineData("INSERT INTO __EFMigrationsHistory VALUES ('29990101000000_Later', '99')", "newer version")]
    public void A_file_that_is_not_ours_to_change_is_left_alone(string? sql, string says)
    {
        using var box = new Sandbox().Write("a.yaml", Sandbox.Point("a"));
        box.Check();
        if (sql is null)
            File.WriteAllText(box.Database, new string('x', 5000));
        else
            box.Sql(sql);
        var before = File.ReadAllBytes(box.Database);
        Assert.All(
            [Sandbox.Finish(box.Start(box.CheckCommand())), box.Run("runs"), box.Run("db", "prune", "--keep", "1")],
            ran => Assert.True(ran.Exit == 2 && ran.Error.Contains(says, StringComparison.Ordinal), ran.Error)
        );
        Assert.Equal(before, File.ReadAllBytes(box.Database));
    }

    /// <summary>Each fixture was written by a release, from the example library. None may ever be changed or removed.</summary>
    [Fact]
    public void Every_released_format_still_opens_and_reports()
    {
        var fixtures = Directory.GetFiles(
            Path.Join(Sandbox.Repository, "tests", "DesignCheck.Tests", "Storage", "Fixtures"),
            "*.db.gz"
        );
        Assert.Contains(fixtures, file => Path.GetFileName(file) == $"format-{Migrator.Format}.db.gz");
        Assert.All(fixtures, fixture =>
        {
            using var box = new Sandbox();
            using (
                var packed = new System.IO.Compression.GZipStream(
                    File.OpenRead(fixture),
                    System.IO.Compression.CompressionMode.Decompress
                )
            )
            using (var file = File.Create(box.Database))
                packed.CopyTo(file);
            var arm = box.Query("results", "--run", "first").Component("hoist-arm");
            Assert.Equal("waived", (string?)arm["status"]);
            Near(3100 * 2.5, (double?)arm["quantities"]!["default"]!["max_moment"]!["value"]);
            Assert.Equal("tie-rod-1", (string?)box.Query("diff", "1", "2").All("changes").First()["id"]);
            Assert.Equal(
                (0, 0),
                (box.Run("db", "check").Exit, box.Run("report", "--run", "first", "--reports", box.Reports).Exit)
            );
            Assert.Equal(23, Directory.GetFiles(Path.Join(box.Reports, "components")).Length);
            Assert.Equal(
                23,
                box.Query("check", "--stored", "--pdf", "none", "--reports", box.Reports)
                    .All("components")
                    .Count(each => (string?)each["status"] != "invalid")
            );
        });
    }
}
