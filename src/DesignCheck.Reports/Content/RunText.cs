using DesignCheck.Formulas.Printing;
using DesignCheck.Storage.Model;

namespace DesignCheck.Reports.Content;

/// <summary>How reports name a run.</summary>
internal static class RunText
{
    public const string WhatIf = "This is a what-if: the stored library judged by other rules than its own.";

    private const int CommitLength = 12;

    /// <param name="started">As 2026-12-20T02:00:00Z.</param>
    public static string DayOf(string started) => started[.."yyyy-MM-dd".Length];

    public static string Dated(long run, string started) => $"Run {Numbers.Count(run)}, {DayOf(started)}";

    /// <summary>To follow other text on a line; empty if the library was in no repository.</summary>
    public static string CommitOf(Run run) =>
        run.GitCommit is { } commit ? $" · commit {commit[..Math.Min(CommitLength, commit.Length)]}" : "";
}
