using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace DesignCheck.Storage.Migrations
{
    /// <inheritdoc />
    internal partial class Tables : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "blobs",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false),
                    hash = table.Column<byte[]>(type: "BLOB", nullable: false),
                    content = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_blobs", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "libraries",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_libraries", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "shared",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false),
                    hash = table.Column<byte[]>(type: "BLOB", nullable: false),
                    json = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_shared", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "components",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false),
                    library_id = table.Column<long>(type: "INTEGER", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_components", x => x.id);
                    table.ForeignKey(
                        name: "FK_components_libraries_library_id",
                        column: x => x.library_id,
                        principalTable: "libraries",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "runs",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    library_id = table.Column<long>(type: "INTEGER", nullable: false),
                    snapshot_id = table.Column<long>(type: "INTEGER", nullable: false),
                    label = table.Column<string>(type: "TEXT", nullable: true),
                    started = table.Column<string>(type: "TEXT", nullable: false),
                    today = table.Column<string>(type: "TEXT", nullable: false),
                    version = table.Column<string>(type: "TEXT", nullable: false),
                    build = table.Column<string>(type: "TEXT", nullable: false),
                    git_commit = table.Column<string>(type: "TEXT", nullable: true),
                    scope = table.Column<string>(type: "TEXT", nullable: true),
                    is_what_if = table.Column<bool>(type: "INTEGER", nullable: false),
                    evaluated = table.Column<long>(type: "INTEGER", nullable: false),
                    reused = table.Column<long>(type: "INTEGER", nullable: false),
                    pass = table.Column<long>(type: "INTEGER", nullable: false),
                    fail = table.Column<long>(type: "INTEGER", nullable: false),
                    waived = table.Column<long>(type: "INTEGER", nullable: false),
                    unverified = table.Column<long>(type: "INTEGER", nullable: false),
                    invalid = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_runs", x => x.id);
                    table.ForeignKey(
                        name: "FK_runs_libraries_library_id",
                        column: x => x.library_id,
                        principalTable: "libraries",
                        principalColumn: "id");
                    table.ForeignKey(
                        name: "FK_runs_shared_snapshot_id",
                        column: x => x.snapshot_id,
                        principalTable: "shared",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "results",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false),
                    component_id = table.Column<long>(type: "INTEGER", nullable: false),
                    key = table.Column<byte[]>(type: "BLOB", nullable: false),
                    digest = table.Column<byte[]>(type: "BLOB", nullable: false),
                    basis_id = table.Column<long>(type: "INTEGER", nullable: false),
                    first_run = table.Column<long>(type: "INTEGER", nullable: false),
                    file = table.Column<string>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: true),
                    title = table.Column<string>(type: "TEXT", nullable: true),
                    tags = table.Column<string>(type: "TEXT", nullable: true),
                    materials = table.Column<string>(type: "TEXT", nullable: true),
                    notes = table.Column<string>(type: "TEXT", nullable: true),
                    verdict = table.Column<int>(type: "INTEGER", nullable: false),
                    utilization = table.Column<double>(type: "REAL", nullable: true),
                    governing = table.Column<string>(type: "TEXT", nullable: true),
                    has_diagnostics = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_results", x => x.id);
                    table.ForeignKey(
                        name: "FK_results_components_component_id",
                        column: x => x.component_id,
                        principalTable: "components",
                        principalColumn: "id");
                    table.ForeignKey(
                        name: "FK_results_shared_basis_id",
                        column: x => x.basis_id,
                        principalTable: "shared",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "waivers",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false),
                    run_id = table.Column<long>(type: "INTEGER", nullable: false),
                    state = table.Column<int>(type: "INTEGER", nullable: false),
                    component = table.Column<string>(type: "TEXT", nullable: false),
                    check_name = table.Column<string>(type: "TEXT", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    approved_by = table.Column<string>(type: "TEXT", nullable: false),
                    expires = table.Column<string>(type: "TEXT", nullable: false),
                    max_utilization = table.Column<double>(type: "REAL", nullable: true),
                    file = table.Column<string>(type: "TEXT", nullable: false),
                    line = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_waivers", x => x.id);
                    table.ForeignKey(
                        name: "FK_waivers_runs_run_id",
                        column: x => x.run_id,
                        principalTable: "runs",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "checks",
                columns: table => new
                {
                    result_id = table.Column<long>(type: "INTEGER", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false),
                    rule_id = table.Column<long>(type: "INTEGER", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    pack = table.Column<string>(type: "TEXT", nullable: false),
                    verdict = table.Column<int>(type: "INTEGER", nullable: false),
                    demand = table.Column<double>(type: "REAL", nullable: true),
                    capacity = table.Column<double>(type: "REAL", nullable: true),
                    required_factor = table.Column<double>(type: "REAL", nullable: false),
                    utilization = table.Column<double>(type: "REAL", nullable: true),
                    site = table.Column<string>(type: "TEXT", nullable: true),
                    place = table.Column<string>(type: "TEXT", nullable: true),
                    combination = table.Column<string>(type: "TEXT", nullable: true),
                    message = table.Column<string>(type: "TEXT", nullable: true),
                    factor_origin = table.Column<string>(type: "TEXT", nullable: false),
                    working = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_checks", x => new { x.result_id, x.position });
                    table.ForeignKey(
                        name: "FK_checks_results_result_id",
                        column: x => x.result_id,
                        principalTable: "results",
                        principalColumn: "id");
                    table.ForeignKey(
                        name: "FK_checks_shared_rule_id",
                        column: x => x.rule_id,
                        principalTable: "shared",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "details",
                columns: table => new
                {
                    result_id = table.Column<long>(type: "INTEGER", nullable: false),
                    spec_id = table.Column<long>(type: "INTEGER", nullable: false),
                    line = table.Column<int>(type: "INTEGER", nullable: false),
                    table_row = table.Column<int>(type: "INTEGER", nullable: false),
                    supplement = table.Column<string>(type: "TEXT", nullable: true),
                    first_started = table.Column<string>(type: "TEXT", nullable: false),
                    version = table.Column<string>(type: "TEXT", nullable: false),
                    at_best = table.Column<int>(type: "INTEGER", nullable: false),
                    diagnostics = table.Column<string>(type: "TEXT", nullable: true),
                    meta = table.Column<string>(type: "TEXT", nullable: true),
                    layout_id = table.Column<long>(type: "INTEGER", nullable: false),
                    quantities = table.Column<string>(type: "TEXT", nullable: false),
                    remarks_id = table.Column<long>(type: "INTEGER", nullable: false),
                    sheet = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_details", x => x.result_id);
                    table.ForeignKey(
                        name: "FK_details_blobs_spec_id",
                        column: x => x.spec_id,
                        principalTable: "blobs",
                        principalColumn: "id");
                    table.ForeignKey(
                        name: "FK_details_results_result_id",
                        column: x => x.result_id,
                        principalTable: "results",
                        principalColumn: "id");
                    table.ForeignKey(
                        name: "FK_details_shared_layout_id",
                        column: x => x.layout_id,
                        principalTable: "shared",
                        principalColumn: "id");
                    table.ForeignKey(
                        name: "FK_details_shared_remarks_id",
                        column: x => x.remarks_id,
                        principalTable: "shared",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "entries",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false),
                    run_id = table.Column<long>(type: "INTEGER", nullable: false),
                    component_id = table.Column<long>(type: "INTEGER", nullable: false),
                    result_id = table.Column<long>(type: "INTEGER", nullable: false),
                    status = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_entries", x => x.id);
                    table.ForeignKey(
                        name: "FK_entries_components_component_id",
                        column: x => x.component_id,
                        principalTable: "components",
                        principalColumn: "id");
                    table.ForeignKey(
                        name: "FK_entries_results_result_id",
                        column: x => x.result_id,
                        principalTable: "results",
                        principalColumn: "id");
                    table.ForeignKey(
                        name: "FK_entries_runs_run_id",
                        column: x => x.run_id,
                        principalTable: "runs",
                        principalColumn: "id");
                });

            migrationBuilder.CreateTable(
                name: "waived_checks",
                columns: table => new
                {
                    entry_id = table.Column<long>(type: "INTEGER", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false),
                    waiver_id = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_waived_checks", x => new { x.entry_id, x.position });
                    table.ForeignKey(
                        name: "FK_waived_checks_entries_entry_id",
                        column: x => x.entry_id,
                        principalTable: "entries",
                        principalColumn: "id");
                    table.ForeignKey(
                        name: "FK_waived_checks_waivers_waiver_id",
                        column: x => x.waiver_id,
                        principalTable: "waivers",
                        principalColumn: "id");
                });

            migrationBuilder.CreateIndex(
                name: "IX_blobs_hash",
                table: "blobs",
                column: "hash",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_components_name_library_id",
                table: "components",
                columns: new[] { "name", "library_id" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_entries_run_id",
                table: "entries",
                column: "run_id");

            migrationBuilder.CreateIndex(
                name: "IX_entries_run_id_component_id",
                table: "entries",
                columns: new[] { "run_id", "component_id" });

            migrationBuilder.CreateIndex(
                name: "IX_libraries_name",
                table: "libraries",
                column: "name",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_shared_hash",
                table: "shared",
                column: "hash",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_waivers_run_id",
                table: "waivers",
                column: "run_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "checks");

            migrationBuilder.DropTable(
                name: "details");

            migrationBuilder.DropTable(
                name: "waived_checks");

            migrationBuilder.DropTable(
                name: "blobs");

            migrationBuilder.DropTable(
                name: "entries");

            migrationBuilder.DropTable(
                name: "waivers");

            migrationBuilder.DropTable(
                name: "results");

            migrationBuilder.DropTable(
                name: "runs");

            migrationBuilder.DropTable(
                name: "components");

            migrationBuilder.DropTable(
                name: "shared");

            migrationBuilder.DropTable(
                name: "libraries");
        }
    }
}
