using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Engine.Pipeline;

/// <summary>Closes in on the first value that passes, from a scan of trials.</summary>
internal sealed class PassingEdge(Func<double, Trial> attempt)
{
    /// <summary>Relative; the answer is printed to six figures.</summary>
    private const double Precision = 1e-6;

    /// <summary>Ends the search for an edge at zero, which no relative precision reaches.</summary>
    private const int MostHalvings = 200;

    /// <summary>A window narrower than the scan shows as a dip in utilization, so each dip before the first pass is searched.</summary>
    public Trial? First(List<Trial> trials)
    {
        foreach (var (i, trial) in trials.Index())
        {
            var before = trials[Math.Max(0, i - 1)];
            var after = trials[Math.Min(trials.Count - 1, i + 1)];
            if (trial.Passes)
                return i == 0 ? trial : Bisect(before.Value, trial);
            if (IsDip(before, trial, after) && PassBetween(before.Value, after.Value) is { } inside)
                return Bisect(before.Value, inside);
        }
        return null;
    }

    private static bool IsDip(Trial before, Trial trial, Trial after) =>
        double.IsFinite(trial.Utilization)
        && trial.Utilization <= Math.Min(before.Utilization, after.Utilization)
        && before.Utilization != after.Utilization;

    /// <summary>The first pass that is met on the way down into a dip.</summary>
    private Trial? PassBetween(double from, double to)
    {
        Trial? inside = null;
        double Depth(double value)
        {
            var tried = attempt(value);
            if (!tried.Passes)
                return -tried.Utilization;
            inside ??= tried;
            return -inside.Utilization;
        }
        Search.Peak(Depth, from, to);
        return inside;
    }

    private Trial Bisect(double failing, Trial passing)
    {
        for (var halving = 0; halving < MostHalvings; halving++)
        {
            if (Math.Abs(passing.Value - failing) <= Precision * Math.Abs(passing.Value))
                break;
            var middle = attempt((failing + passing.Value) / 2);
            if (middle.Passes)
                passing = middle;
            else
                failing = middle.Value;
        }
        return passing;
    }
}
