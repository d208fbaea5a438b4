using System.Net;

namespace DesignCheck.Tests.Web;

public class SiteTests(Served site) : IClassFixture<Served>
{
    [Fact]
    public async Task An_empty_database_says_how_to_start_and_new_runs_appear_without_a_restart()
    {
        Assert.Contains("designcheck check", site.WhenEmpty, StringComparison.Ordinal);
        Assert.Contains("F 58 kN → 98 kN", await Get("/"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("/api/runs", "runs")]
    [InlineData("/api/runs/1/results", "results --run 1")]
    [InlineData("/api/runs/latest/results?status=fail&kind=bar", "results --status fail --kind bar")]
    [InlineData("/api/diff/1/2", "diff 1 2")]
    [InlineData("/api/components/tie-rod-1", "history tie-rod-1")]
    public async Task A_JSON_route_gives_the_command_lines_document(string route, string command) =>
        Assert.Equal(site.Box.Query(command.Split(' ')).Out, await Get(route));

    [Theory]
    [InlineData("/runs", 200)]
    [InlineData("/diff?a=2&b=1", 200)]
    [InlineData("/components/roof-truss", 200)]
    [InlineData("/runs/2?page=999999999", 200)]
    [InlineData("/runs/9", 404)]
    [InlineData("/runs/1/components/none", 404)]
    [InlineData("/runs/1/components/none/pdf", 404)]
    [InlineData("/components/none", 404)]
    [InlineData("/diff/1/9", 404)]
    [InlineData("/api/runs/9/results", 404)]
    [InlineData("/test.db", 404)]
    [InlineData("/runs/1?page=0", 400)]
    [InlineData("/runs/1?status=fine", 400)]
    [InlineData("/runs/1?sort=1", 400)]
    [InlineData("/api/runs/1/results?min_utilization=high", 400)]
    public async Task A_request_gets_the_right_status_under_a_strict_policy(string route, int status)
    {
        using var response = await site.Client.GetAsync(new Uri(route, UriKind.Relative));
        Assert.Equal(status, (int)response.StatusCode);
        Assert.StartsWith(
            "default-src 'none'",
            response.Headers.GetValues("Content-Security-Policy").Single(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_foreign_host_name_and_any_write_are_refused()
    {
        using var foreign = new HttpRequestMessage(HttpMethod.Get, "/api/runs")
        {
            Headers = { Host = "other.example" },
        };
        Assert.Equal(HttpStatusCode.BadRequest, (await site.Client.SendAsync(foreign)).StatusCode);
        Assert.Equal(
            HttpStatusCode.MethodNotAllowed,
            (await site.Client.DeleteAsync(new Uri("/runs/1", UriKind.Relative))).StatusCode
        );
    }

    [Fact]
    public void A_port_in_use_is_a_clear_error()
    {
        var ran = site.Box.Run("serve", "--port", $"{site.Client.BaseAddress!.Port}");
        Assert.Equal(2, ran.Exit);
        Assert.Contains("already in use", ran.Error, StringComparison.Ordinal);
    }

    private Task<string> Get(string route) => site.Client.GetStringAsync(new Uri(route, UriKind.Relative));
}
