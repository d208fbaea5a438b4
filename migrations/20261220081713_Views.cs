using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace DesignCheck.Storage.Migrations
{
    /// <summary>The views that other tools may rely on. A later migration may add a column to one, and must keep the rest.</summary>
    internal partial class Views : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder) => migrationBuilder.Sql("""
            CREATE VIEW v_runs AS
            SELECT runs.id AS run, libraries.name AS library, label, started, version, git_commit, scope IS NOT NULL AS partial, is_what_if AS what_if,
                evaluated, reused, pass, fail, waived, unverified, invalid
            FROM runs JOIN libraries ON libraries.id = library_id;

            CREATE VIEW v_results AS
            SELECT e.run_id AS run, c.name AS id, r.kind, r.title, r.file, ifnull(r.tags, '[]') AS tags, ifnull(r.materials, '[]') AS materials,
                CASE e.status WHEN 0 THEN 'pass' WHEN 1 THEN 'waived' WHEN 2 THEN 'unverified' WHEN 3 THEN 'fail' ELSE 'invalid' END AS status,
                r.utilization, r.governing, r.first_run
            FROM entries e JOIN components c ON c.id = e.component_id JOIN results r ON r.id = e.result_id;

            CREATE VIEW v_latest AS
            SELECT * FROM v_results WHERE run = (SELECT max(id) FROM runs WHERE NOT is_what_if);

            CREATE VIEW v_checks AS
            SELECT e.run_id AS run, c.name AS id, k.pack, k.name AS check_id,
                CASE WHEN w.waiver_id IS NOT NULL THEN 'waived' WHEN k.verdict = 0 THEN 'pass' WHEN k.verdict = 2 THEN 'unverified' ELSE 'fail' END AS status,
                k.demand, k.capacity, json_extract(s.json, '$.unit') AS unit, k.required_factor, k.utilization, k.site, k.combination, k.message,
                json_extract(s.json, '$.reference') AS reference
            FROM entries e JOIN components c ON c.id = e.component_id JOIN checks k ON k.result_id = e.result_id JOIN shared s ON s.id = k.rule_id
            LEFT JOIN waived_checks w ON w.entry_id = e.id AND w.position = k.position;

            CREATE VIEW v_quantities AS
            SELECT e.run_id AS run, c.name AS id, json_extract(q.value, '$[0]') AS combination, json_extract(q.value, '$[1]') AS quantity,
                json_extract(d.quantities, '$[' || q.key || ']') AS value, json_extract(q.value, '$[2]') AS unit
            FROM entries e JOIN components c ON c.id = e.component_id JOIN details d ON d.result_id = e.result_id JOIN shared s ON s.id = d.layout_id, json_each(s.json) q
            WHERE json_array_length(q.value) = 3;

            CREATE VIEW v_waivers AS
            SELECT run_id AS run, component AS id, check_name AS check_id,
                CASE state WHEN 0 THEN 'unmatched' WHEN 1 THEN 'unneeded' WHEN 2 THEN 'applied' WHEN 3 THEN 'expiring' WHEN 4 THEN 'exceeded' ELSE 'expired' END AS state,
                reason, approved_by, expires, max_utilization
            FROM waivers;
            """);

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder) =>
            migrationBuilder.Sql("DROP VIEW v_waivers; DROP VIEW v_quantities; DROP VIEW v_checks; DROP VIEW v_latest; DROP VIEW v_results; DROP VIEW v_runs;");
    }
}
