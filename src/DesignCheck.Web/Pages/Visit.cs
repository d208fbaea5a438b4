using System.Collections.Concurrent;
using DesignCheck.Engine.Library;
using DesignCheck.Reports.Content;
using DesignCheck.Storage.Model;
using DesignCheck.Storage.Reading;
using Microsoft.AspNetCore.Http;

namespace DesignCheck.Web.Pages;

/// <summary>One request, with its own read-only connection.</summary>
/// <param name="Known">Differences that were worked out before. A run never changes, so they never go stale.</param>
internal sealed record Visit(Database Database, PageQuery Query, ConcurrentDictionary<string, List<Difference>> Known)
{
    private const int MostKnown = 8;

    public Run RunNamed(string name) =>
        Database.Find(name) ?? throw new RequestException(StatusCodes.Status404NotFound, $"There is no run '{name}'.");

    public Settings SettingsOf(Run run) => new(Database.Inputs.SettingsOf(run));

    public Reply Page(string title, Run? run, Html body) =>
        Reply.Page(title, run is null ? null : SettingsOf(run).Project, body);

    public List<Difference> Between(Run before, Run after)
    {
        if (Known.Count > MostKnown)
            Known.Clear();
        return Known.GetOrAdd($"{before.Id} {before.Started} {after.Id} {after.Started} {after.Tally}", _ =>
            new Diff(Database).Between(before, after)
        );
    }

    public static string Caption(Run run)
    {
        var minute = run.Started.Replace('T', ' ')[.."yyyy-MM-dd HH:mm".Length];
        var label = run.Label is null ? "" : $" · {run.Label}";
        return $"{minute} UTC{label} · DesignCheck {run.Version}{RunText.CommitOf(run)}";
    }
}
