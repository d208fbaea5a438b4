using System.Text.RegularExpressions;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Formulas.Syntax;

/// <summary>Parses a formula by precedence climbing.</summary>
internal sealed partial class Parser
{
    public const int DeepestNesting = 100;
    public const int LongestFormula = 20_000;

    // Every later pass recurses over the tree, and a long sum is a deep one.
    public const int MostOperators = 400;
    private readonly string text;
    private int at;
    private int depth;
    private int operators;

    private Parser(string text) => this.text = text.Replace('−', '-').Replace('–', '-');

    /// <exception cref="FormulaException">The text is not a formula.</exception>
    public static Expression Parse(string text)
    {
        if (text.Length > LongestFormula)
            throw new FormulaException($"the formula is longer than the limit of {LongestFormula} characters", 0);
        var parser = new Parser(text);
        var expression = parser.ParseFrom(Precedence.Or);
        return parser.Peek() == '\0' && parser.at == text.Length ? expression : throw parser.Unexpected("an operator");
    }

    /// <param name="level">The loosest precedence that may be taken in.</param>
    private Expression ParseFrom(int level)
    {
        depth++;
        if (depth > DeepestNesting)
            throw new FormulaException($"the formula is nested deeper than the limit of {DeepestNesting}", at);
        var left = ParsePrefixed();
        while (Precedence.Of(Canonical(PeekOperator())) >= level)
            left = ParseOperation(left);
        depth--;
        return left;
    }

    private Binary ParseOperation(Expression left)
    {
        var typed = PeekOperator();
        var symbol = Canonical(typed);
        var level = Precedence.Of(symbol);
        if (level == Precedence.Comparison && Precedence.Of(left) == level)
            throw new FormulaException("comparisons do not chain; join them with 'and'", at);
        operators++;
        if (operators > MostOperators)
            throw new FormulaException(
                $"the formula has more than the limit of {MostOperators} operators; split it into steps",
                at
            );
        var offset = at;
        at += typed.Length;
        // A power binds to the right, and its exponent may have a sign.
        return new Binary(symbol, left, ParseFrom(symbol == "^" ? Precedence.Sign : level + 1)) { Offset = offset };
    }

    private Expression ParsePrefixed()
    {
        var next = Peek();
        var offset = at;
        if (Take('-') || Take('+'))
            return new Unary(next.ToString(), ParseFrom(Precedence.Sign)) { Offset = offset };
        if (Take('('))
        {
            var inner = ParseFrom(Precedence.Or);
            return Take(')') ? new Brackets(inner) { Offset = offset } : throw Unexpected("')'");
        }
        if (Take('"'))
        {
            at = text.IndexOf('"', at) + 1;
            return at > 0
                ? new TextLiteral(text[(offset + 1)..(at - 1)]) { Offset = offset }
                : throw new FormulaException("the text has no closing quote", offset);
        }
        if (Match(Digits()) is { } digits)
            return new NumberLiteral(digits, ParseUnit()) { Offset = offset };
        var word = Match(Identifier()) ?? throw Unexpected("a value");
        if (word == "not")
            return new Unary(word, ParseFrom(Precedence.Not)) { Offset = offset };
        return Take('(')
            ? new FunctionCall(word, ParseArguments()) { Offset = offset }
            : new Name(word) { Offset = offset };
    }

    private List<Expression> ParseArguments()
    {
        var arguments = new List<Expression>();
        do arguments.Add(ParseFrom(Precedence.Or));
        while (Take(','));
        return Take(')') ? arguments : throw Unexpected("',' or ')'");
    }

    /// <summary>A unit runs on, without spaces, for as long as its words are units.</summary>
    private string ParseUnit()
    {
        var afterNumber = at;
        var isSpaced = Peek() != '\0' && at > afterNumber;
        var start = at;
        while (
            UnitFactor().Match(text, at) is { Success: true } factor
            && ContinuesUnit(factor, isFirst: at == start, isSpaced)
        )
            at += factor.Length;
        var unit = text[start..at];
        if (unit.Length == 0)
            at = afterNumber;
        return unit;
    }

    /// <summary>2/t and 2*h divide and multiply by names; "2 /s" and "12e-6/K" are units.</summary>
    private static bool ContinuesUnit(Match factor, bool isFirst, bool isSpaced)
    {
        var sign = factor.Groups["by"].Value;
        var word = factor.Groups["word"].Value;
        var hasUnitMark = word[0] is '°' or 'µ' or 'μ';
        if (sign.Length == 0)
            return isFirst && (hasUnitMark || UnitReader.IsUnitWord(word));
        var mayLead = sign == "/" && (isSpaced || word is "K" or "degC" or "degF");
        return (!isFirst || mayLead) && (hasUnitMark || IsExactUnit(word));
    }

    private static bool IsExactUnit(string word) =>
        UnitTable.Exact.ContainsKey(word) || UnitTable.Ambiguous.ContainsKey(word) || UnitTable.Slips.ContainsKey(word);

    private static string Canonical(string typed) =>
        typed switch
        {
            "≤" => "<=",
            "≥" => ">=",
            "≠" => "!=",
            "=" => "==",
            "×" or "·" => "*",
            _ => typed,
        };

    /// <summary>As typed; empty if none follows.</summary>
    private string PeekOperator()
    {
        Peek();
        return Operator().Match(text, at).Value;
    }

    private string? Match(Regex pattern)
    {
        var match = pattern.Match(text, at);
        at += match.Length;
        return match.Success ? match.Value : null;
    }

    private char Peek()
    {
        while (at < text.Length && char.IsWhiteSpace(text[at]))
            at++;
        return at < text.Length ? text[at] : '\0';
    }

    private bool Take(char wanted)
    {
        var found = Peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private FormulaException Unexpected(string wanted)
    {
        if (at >= text.Length)
            return new($"the formula ends where {wanted} should follow", at);
        if (text[at] == ',')
            return new("a comma cannot stand here; formulas use a decimal point", at);
        var word = Identifier().Match(text, at);
        return new(
            word.Success
                ? $"'{word.Value}' stands where {wanted} or a known unit should"
                : $"'{text[at]}' stands where {wanted} should",
            at
        );
    }

    [GeneratedRegex(@"\G(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")]
    private static partial Regex Digits();

    [GeneratedRegex(@"\G[\p{L}_][\p{L}0-9_]*(?:\.[\p{L}0-9_]+)*")]
    private static partial Regex Identifier();

    [GeneratedRegex(
        @"\G(?<by>[*/·])?(?<word>[°µμ][A-Za-zε]*|[A-Za-z]+|%)(?:\^-?[0-9]+(?:\.[0-9]+)?|[2346²³⁴⁶])?(?![\p{L}0-9_(]|\.\p{L})"
    )]
    private static partial Regex UnitFactor();

    [GeneratedRegex(@"\G(?:<=|>=|==|!=|[-+*/^<>=≤≥≠×·]|(?:and|or)\b)")]
    private static partial Regex Operator();
}
