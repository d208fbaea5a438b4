using DesignCheck.Engine.Quantities;

namespace DesignCheck.Engine.Rules;

/// <summary>A screen that held, where it came nearest to its limit.</summary>
internal readonly record struct HeldScreen(Rule Screen, Outcome Outcome);

/// <summary>What one component's rules and screens have said of its failure modes. The sites hold where.</summary>
internal sealed class CoverageLedger
{
    private readonly List<Rule> judged = [];
    private readonly List<HeldScreen> held = [];
    private readonly List<Remark> unjudged = [];
    private readonly List<Remark> advice = [];

    public IReadOnlyList<Rule> Judged => judged;

    public void NoteVerdict(Rule rule)
    {
        if (judged.Count == 0 || judged[^1] != rule)
            judged.Add(rule);
    }

    public void NoteNoVerdict(Rule rule, string why) => unjudged.Add(new Remark(rule.Covers, why));

    /// <summary>Marks the site if the screen holds there.</summary>
    public void NoteScreen(Rule screen, Outcome outcome, ref ModeMarks marks)
    {
        if (outcome.Message is not null || outcome.Ratio > 1 + Judge.Allowance)
        {
            var why = outcome.Message ?? screen.Otherwise;
            if (why is not null)
                advice.Add(new Remark(screen.Covers, why));
            return;
        }

        marks.Screened = marks.Screened.With(screen.Covers);
        marks.Addressed = marks.Addressed.With(screen.Covers);
        if (held.Count == 0 || held[^1].Screen != screen)
            held.Add(new HeldScreen(screen, outcome));
        else if (outcome.Ratio > held[^1].Outcome.Ratio)
            held[^1] = new HeldScreen(screen, outcome);
    }

    /// <summary>The message of a check that covers the mode and has no verdict, if there is one.</summary>
    public string? WhyUnjudged(FailureMode mode) => First(unjudged, mode);

    /// <summary>What a screen that did not hold says to add or change.</summary>
    public string? Advice(FailureMode mode) => First(advice, mode);

    /// <summary>Of the screens that rule the mode out somewhere, the one nearest to its limit.</summary>
    public HeldScreen? ClosestScreen(FailureMode mode)
    {
        HeldScreen? closest = null;
        foreach (var each in held)
        {
            var isCloser = closest is null || each.Outcome.Ratio > closest.Value.Outcome.Ratio;
            if (isCloser && each.Screen.Covers.Contains(mode))
                closest = each;
        }
        return closest;
    }

    private static string? First(List<Remark> remarks, FailureMode mode)
    {
        foreach (var remark in remarks)
        {
            if (remark.Modes.Contains(mode))
                return remark.Text;
        }
        return null;
    }

    private readonly record struct Remark(ModeSet Modes, string Text);
}
