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
        var expression = parser.ParseFrom(1);
        return parser.Peek() == '\0' && parser.at == text.Length ? expression : throw parser.Unexpected("an operator");
    }

    private Expression ParseFrom(int level)
    {
        if (++depth > DeepestNesting)
            throw new FormulaException($"the formula is nested deeper than the limit of {DeepestNesting}", at);
        var left = ParsePrefixed();
        while (PeekOperator() is var (symbol, length) && Precedence.Of(symbol) is var own && own >= level)
        {
            if (own == Precedence.Comparison && Precedence.Of(left) == own)
                throw new FormulaException("comparisons do not chain; join them with 'and'", at);
            if (++operators > MostOperators)
                throw new FormulaException(
                    $"the formula has more than the limit of {MostOperators} operators; split it into steps",
                    at
                );
            var offset = at;
            at += length;
            left = new Binary(symbol, left, ParseFrom(symbol == "^" ? Precedence.Sign : own + 1)) { Offset = offset };
        }
        depth--;
        return left;
    }

    private Expression ParsePrefixed()
    {
        var next = Peek();
        var offset = at;
        if (Take('-') || Take('+'))
            return new Unary(next.ToString(), ParseFrom(Precedence.Sign)) { Offset = offset };
        if (Take('('))
        {
            var inner = ParseFrom(1);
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
        do arguments.Add(ParseFrom(1));
        while (Take(','));
        return Take(')') ? arguments : throw Unexpected("',' or ')'");
    }

    /// <summary>A unit runs on, without spaces, for as long as its words are units.</summary>
    private string ParseUnit()
    {
        var before = at;
        var end = -1;
        var spaced = Peek() != '\0' && at > before;
        var start = at;
        while (UnitFactor().Match(text, at) is { Success: true } factor)
        {
            var by = factor.Groups["by"].Value;
            var word = factor.Groups["word"].Value;
            // 2/t and 2*h divide and multiply by names; "2 /s" and "12e-6/K" are units.
            var joins =
                end >= 0 ? by.Length > 0 : by.Length == 0 || (by == "/" && (spaced || word is "K" or "degC" or "degF"));
            var isUnit =
                word[0] is '°' or 'µ' or 'μ' || (by.Length == 0 ? UnitReader.IsUnitWord(word) : IsExactUnit(word));
            if (!joins || !isUnit)
                break;
            end = at += factor.Length;
        }
        at = end < 0 ? before : end;
        return end < 0 ? "" : text[start..end];
    }

    private static bool IsExactUnit(string word) =>
        UnitTable.Exact.ContainsKey(word) || UnitTable.Ambiguous.ContainsKey(word) || UnitTable.Slips.ContainsKey(word);

    private (string Symbol, int Length) PeekOperator()
    {
        Peek();
        var typed = Operator().Match(text, at).Value;
        return (
            typed switch
            {
                "≤" => "<=",
                "≥" => ">=",
                "≠" => "!=",
                "=" => "==",
                "×" or "·" => "*",
                _ => typed,
            },
            typed.Length
        );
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

    private FormulaException Unexpected(string wanted) =>
        new(
            at >= text.Length ? $"the formula ends where {wanted} should follow"
                : text[at] == ',' ? "a comma cannot stand here; formulas use a decimal point"
                : Identifier().Match(text, at) is { Success: true } word
                    ? $"'{word.Value}' stands where {wanted} or a known unit should"
                : $"'{text[at]}' stands where {wanted} should",
            at
        );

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
