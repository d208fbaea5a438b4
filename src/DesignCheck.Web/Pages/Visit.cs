using System.Collections.Concurrent;
using DesignCheck.Engine.Library;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;

namespace DesignCheck.Web.Pages;

/// <summary>One request, with its own read-only connection.</summary>
/// <param name="Known">Differences that were worked out before. A run never changes, so they never go stale.</param>
internal sealed record Visit(Database Database, PageQuery Query, ConcurrentDictionary<string, List<Difference>> Known)
{
    public Run RunNamed(string name) =>
        Database.Find(name) ?? throw new RequestException(404, $"There is no run '{name}'.");

    public Settings SettingsOf(Run run) => new(Database.Inputs.SettingsOf(run));

    public Reply Page(string title, Run? run, Html body) =>
        Reply.Page(title, run is null ? null : SettingsOf(run).Project, body);

    public List<Difference> Between(Run before, Run after)
    {
        if (Known.Count > 8)
            Known.Clear();
        return Known.GetOrAdd($"{before.Id} {before.Started} {after.Id} {after.Started} {after.Tally}", _ =>
            new Diff(Database).Between(before, after)
        );
    }

    public static string Caption(Run run) =>
        $"{run.Started.Replace('T', ' ')[..16]} UTC{(run.Label is null ? "" : $" · {run.Label}")} · DesignCheck {run.Version}{(run.GitCommit is null ? "" : $" · commit {run.GitCommit[..Math.Min(12, run.GitCommit.Length)]}")}";
}
