using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;

namespace DesignCheck.Storage.Model;

/// <summary>The model that migrations are made from. Rows are written and read by prepared statements, which are some twenty times faster.</summary>
internal sealed class RecordContext : DbContext
{
    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseSqlite();

    /// <summary>An index on every foreign key would double what an unchanged component costs.</summary>
    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Conventions.Remove<ForeignKeyIndexConvention>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Blob>().ToTable("blobs").HasIndex(row => row.Hash).IsUnique();
        modelBuilder.Entity<SharedText>().ToTable("shared").HasIndex(row => row.Hash).IsUnique();
        modelBuilder.Entity<LibraryRow>().ToTable("libraries").HasIndex(row => row.Name).IsUnique();
        modelBuilder
            .Entity<ComponentRow>()
            .ToTable("components")
            .HasIndex(row => new { row.Name, row.LibraryId })
            .IsUnique();
        modelBuilder.Entity<RunRow>().ToTable("runs");
        modelBuilder.Entity<EntryRow>().ToTable("entries").HasIndex(row => row.RunId);
        modelBuilder.Entity<EntryRow>().HasIndex(row => new { row.RunId, row.ComponentId });
        modelBuilder.Entity<ResultRow>().ToTable("results");
        modelBuilder.Entity<DetailRow>().ToTable("details").HasKey(row => row.ResultId);
        modelBuilder.Entity<CheckRow>().ToTable("checks").HasKey(row => new { row.ResultId, row.Position });
        modelBuilder.Entity<WaiverRow>().ToTable("waivers").HasIndex(row => row.RunId);
        modelBuilder.Entity<WaivedCheck>().ToTable("waived_checks").HasKey(row => new { row.EntryId, row.Position });

        // A detail's CoverageId has no foreign key, since SQLite could add one only by copying the whole table.
        (Type From, string Key, Type To)[] references =
        [
            (typeof(ComponentRow), "LibraryId", typeof(LibraryRow)),
            (typeof(RunRow), "LibraryId", typeof(LibraryRow)),
            (typeof(RunRow), "SnapshotId", typeof(SharedText)),
            (typeof(EntryRow), "RunId", typeof(RunRow)),
            (typeof(EntryRow), "ComponentId", typeof(ComponentRow)),
            (typeof(EntryRow), "ResultId", typeof(ResultRow)),
            (typeof(ResultRow), "ComponentId", typeof(ComponentRow)),
            (typeof(ResultRow), "BasisId", typeof(SharedText)),
            (typeof(DetailRow), "ResultId", typeof(ResultRow)),
            (typeof(DetailRow), "SpecId", typeof(Blob)),
            (typeof(DetailRow), "LayoutId", typeof(SharedText)),
            (typeof(DetailRow), "RemarksId", typeof(SharedText)),
            (typeof(CheckRow), "ResultId", typeof(ResultRow)),
            (typeof(CheckRow), "RuleId", typeof(SharedText)),
            (typeof(WaiverRow), "RunId", typeof(RunRow)),
            (typeof(WaivedCheck), "EntryId", typeof(EntryRow)),
            (typeof(WaivedCheck), "WaiverId", typeof(WaiverRow)),
        ];
        foreach (var (from, key, to) in references)
            modelBuilder.Entity(from).HasOne(to).WithMany().HasForeignKey(key).OnDelete(DeleteBehavior.NoAction);
        foreach (var property in modelBuilder.Model.GetEntityTypes().SelectMany(entity => entity.GetProperties()))
        {
            property.SetColumnName(JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name));
            // AUTOINCREMENT costs a second write for each row. Only a run's number must never be given out twice.
            if (property.IsPrimaryKey() && property.DeclaringType.ClrType != typeof(RunRow))
                property.ValueGenerated = Microsoft.EntityFrameworkCore.Metadata.ValueGenerated.Never;
        }
    }
}
