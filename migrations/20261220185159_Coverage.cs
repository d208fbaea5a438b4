using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace DesignCheck.Storage.Migrations
{
    /// <inheritdoc />
    internal partial class Coverage : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "is_unbounded",
                table: "waivers",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "site",
                table: "waivers",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "coverage_figures",
                table: "details",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "coverage_id",
                table: "details",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.Sql("""
                CREATE VIEW v_coverage AS
                SELECT e.run_id AS run, c.name AS id, json_extract(m.value, '$[0]') AS mode, json_extract(m.value, '$[1]') AS state,
                  trim(json_extract(m.value, '$[2]') || ' ' || ifnull(json_extract(d.coverage_figures, '$[' || m.key || ']'), '')) AS reason
                FROM entries e JOIN components c ON c.id = e.component_id JOIN details d ON d.result_id = e.result_id JOIN shared s ON s.id = d.coverage_id, json_each(s.json) m;

                DROP VIEW v_waivers;

                CREATE VIEW v_waivers AS
                SELECT run_id AS run, component AS id, check_name AS check_id,
                  CASE state WHEN 0 THEN 'unmatched' WHEN 1 THEN 'unneeded' WHEN 2 THEN 'applied' WHEN 3 THEN 'expiring' WHEN 4 THEN 'exceeded' ELSE 'expired' END AS state,
                  reason, approved_by, expires, max_utilization, site
                FROM waivers;
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder) =>
            throw new System.NotSupportedException("A database is never taken back to an older format; use its backup.");
    }
}
