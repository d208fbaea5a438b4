using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;

namespace DesignCheck.Formulas.Units;

/// <summary>
/// Reads a unit as people type it. Every reading of the text is listed, and the unit is accepted only if exactly one
/// has the dimension that is wanted.
/// </summary>
internal static partial class UnitReader
{
    private const int MostFactors = 8;
    private const int MostCached = 4096;
    private static readonly ConcurrentDictionary<(string Text, string? Measure), Unit> Cache = new();

    /// <summary>In a shorter word one letter makes another unit, as from psia to psi, so none is suggested for it.</summary>
    private const int ShortestSuggested = 6;

    /// <param name="wanted">Null where nothing says what the unit should measure, as in a formula.</param>
    public static bool TryRead(string text, Measure? wanted, out Unit unit, out string problem)
    {
        problem = "";
        if (Cache.TryGetValue((text, wanted?.Name), out unit))
            return true;
        // Alone, "k" is a kip where a force is wanted, and else a kelvin in the wrong case.
        var spelled = text == "k" && wanted == Measure.Force ? "kip" : text;
        if (Readings(spelled, wanted is not null, out problem) is not { } readings)
            return false;
        var fitting = readings
            .Where(reading => wanted is null || Fits(reading, wanted))
            .DistinctBy(reading => (float)reading.Factor)
            .ToList();
        if (fitting.Count != 1)
        {
            problem =
                fitting.Count > 1
                    ? $"the unit '{text}' can be read in more than one way; spell it out, as in lbf*in"
                    : Mismatch(text, readings[0], wanted!);
            return false;
        }
        unit = fitting[0];
        if (Cache.Count < MostCached)
            Cache[(text, wanted?.Name)] = unit;
        return true;
    }

    /// <summary>Whether a text has any reading as a unit.</summary>
    public static bool IsUnit(string text) =>
        Cache.ContainsKey((text, null))
        || TryRead(text, null, out _, out _)
        || Readings(text, mayBeAmbiguous: true, out _) is not null;

    /// <summary>Whether a word, standing after a number in a formula, is meant as a unit.</summary>
    public static bool IsUnitWord(string word) => WordReadings(word, out var slip).Count > 0 || slip is not null;

    private static bool Fits(Unit unit, Measure wanted) =>
        unit.Dimension == wanted.Dimension && AngleFits(unit, wanted);

    /// <summary>An angle has no dimension, so nothing else would keep "deg R" or "deg m" from shrinking a value 57-fold.</summary>
    private static bool AngleFits(Unit unit, Measure wanted)
    {
        if (wanted == Measure.Angle || wanted == Measure.Speed)
            return unit.AnglePower == 1;
        return unit.AnglePower == 0 || wanted.MayHoldAngle;
    }

    private static string Unknown(string word)
    {
        if (UnitTable.Refused.TryGetValue(word, out var why))
            return $"'{word}' {why}";
        var longNames = UnitTable
            .Exact.Keys.Concat(UnitTable.Spelled.Keys)
            .Where(name => name.Length >= ShortestSuggested);
        var meant = longNames.FirstOrDefault(name => Spelling.Distance(word, name) == 1);
        return meant is null ? $"unknown unit '{word}'" : $"unknown unit '{word}'. Did you mean '{meant}'?";
    }

    private static string Mismatch(string text, Unit read, Measure wanted) =>
        read.Dimension == wanted.Dimension && wanted == Measure.Speed
            ? $"'{text}' could count turns or radians; write rpm, Hz or rad/s"
        : read.Dimension == wanted.Dimension && read.AnglePower != 0 && !read.Dimension.IsNone
            ? $"'{text}' has an angle in it, but {wanted.Name} is needed, such as {wanted.Example}"
        : $"'{text}' measures {Measure.Of(read).Name}, but {wanted.Name} is needed, such as {wanted.Example}";

    private static List<Unit>? Readings(string text, bool mayBeAmbiguous, out string problem)
    {
        problem = $"'{text}' is not a unit";
        if (AbsoluteMark().IsMatch(text))
        {
            problem = $"'{text}' is an absolute pressure; give the gauge pressure, which is less by one atmosphere";
            return null;
        }
        if (Factors(text) is not { Count: > 0 and <= MostFactors } factors)
            return null;
        List<Unit> readings = [Unit.One];
        foreach (var (word, power) in factors)
        {
            var options = WordReadings(word, out var slip);
            var instead = UnitTable
                .Ambiguous.FirstOrDefault(pair => pair.Key.Equals(word, StringComparison.OrdinalIgnoreCase))
                .Value.Instead;
            problem =
                slip is not null
                    ? $"'{slip}' differs from '{UnitTable.Slips[slip]}' by a factor of 10^9; write {UnitTable.Slips[slip]} if that is meant, else another unit"
                : options.Count == 0 ? Unknown(word)
                : instead is not null && !mayBeAmbiguous ? $"'{word}' has two readings here; write {instead}"
                : "";
            if (problem.Length > 0)
                return null;
            var raised = options.Select(option => option.Power(power)).OfType<Unit>().ToList();
            readings =
                factors.Count == 1
                    ? raised
                    : [.. readings.SelectMany(before => raised.Select(next => before * next)).Distinct()];
        }
        if (readings.Exists(reading => reading.AnglePower > 0 && reading.Dimension == Measure.Temperature.Dimension))
        {
            problem = $"'{text}' is no scale of temperature; write K, degC or degF";
            return null;
        }
        readings.RemoveAll(reading => !double.IsNormal(reading.Factor));
        problem = readings.Count == 0 ? $"the powers in '{text}' are out of range" : "";
        return readings.Count == 0 ? null : readings;
    }

    private static List<Unit> WordReadings(string word, out string? slip)
    {
        var readings = SingleReadings(word, out slip);
        // A force and a length run together, as in kNm or ftlb.
        for (var cut = 1; cut < word.Length && word.Length <= 8 && readings.Count == 0 && slip is null; cut++)
        {
            var first = SingleReadings(word[..cut], out var firstSlip);
            var second = SingleReadings(word[cut..], out var secondSlip);
            if (first.Count + second.Count > 0)
                slip = firstSlip ?? secondSlip;
            readings.AddRange(
                from a in first
                from b in second
                where
                    a.Dimension * b.Dimension == Measure.Moment.Dimension
                    && (a.Dimension == Measure.Force.Dimension || b.Dimension == Measure.Force.Dimension)
                select a * b
            );
        }
        return readings;
    }

    private static List<Unit> SingleReadings(string word, out string? slip)
    {
        slip = UnitTable.Slips.ContainsKey(word) ? word : null;
        if (slip is not null)
            return [];
        if (UnitTable.Exact.TryGetValue(word, out var exact))
            return [exact];
        if (UnitTable.Spelled.TryGetValue(word, out var spelled))
            return [spelled];
        // Millijoules and megaradians are not supported, and must not be taken for their opposites.
        if (word is "mJ" or "Mrad")
            return [];
        return
        [
            .. UnitTable
                .Exact.Where(pair => pair.Key.Equals(word, StringComparison.OrdinalIgnoreCase))
                .Select(pair => pair.Value),
            .. UnitTable
                .Ambiguous.Where(pair => pair.Key.Equals(word, StringComparison.OrdinalIgnoreCase))
                .SelectMany(pair => pair.Value.Readings),
        ];
    }

    /// <summary>The words of a unit, each with its power; null if the text is not a product of powers.</summary>
    private static List<(string Word, double Power)>? Factors(string text)
    {
        text = UnitSpellings.Plain(text);
        var factors = new List<(string, double)>();
        var at = 0;
        var bracket = 0;
        for (var match = Factor().Match(text); match.Success && match.Index == at; match = match.NextMatch())
        {
            var sign = match.Groups["by"].Value == "/" ? -1 : 1;
            if (match.Groups["open"].Success)
                (bracket, sign) = bracket == 0 ? (sign, 1) : (0, 0);
            var power = match.Groups["power"].Success
                ? double.Parse(match.Groups["power"].Value, CultureInfo.InvariantCulture)
                : 1;
            if (sign == 0 || (match.Groups["close"].Success && bracket == 0))
                return null;
            factors.Add((match.Groups["word"].Value, power * sign * (bracket < 0 ? -1 : 1)));
            bracket = match.Groups["close"].Success ? 0 : bracket;
            at += match.Length;
        }
        return at == text.Length && bracket == 0 ? factors : null;
    }

    [GeneratedRegex(
        @"\s*(?<by>/|(?<!^)[*·⋅•×.\-])?\s*(?<open>\()?(?<word>[A-Za-z]+|%)(?:\^(?<power>-?[0-9]{1,2}(?:\.[0-9]+)?)|(?<power>-?[0-9]))?(?<close>\))?"
    )]
    private static partial Regex Factor();

    [GeneratedRegex(
        @"(?:bar|psi|Pa)\s*(?:\(a(?:bs)?\)|a|abs)\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AbsoluteMark();
}
