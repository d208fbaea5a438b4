using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Syntax;

namespace DesignCheck.Reports.Content;

/// <summary>A formula as it is set on a page.</summary>
internal abstract record Maths
{
    public static Maths Of(Expression expression, Func<string, string> symbol) =>
        new MathsTranslator(symbol).Translate(expression);

    public static Maths Symbol(string name)
    {
        var (letter, subscript) = MathSymbols.Split(name);
        var head = new Glyphs(letter, IsItalic: !IsWord(letter));
        return subscript.Length > 0 ? new Script(head, new Glyphs(subscript), IsRaised: false) : head;
    }

    /// <summary>A longer name is a word, which is set upright.</summary>
    public static bool IsWord(string letter) => letter.Length > 2;
}

internal sealed record Glyphs(string Text, bool IsItalic = false) : Maths;

/// <summary>A line may break at one. The empty one is a product.</summary>
internal sealed record Operator(string Text) : Maths;

internal sealed record Sequence(IReadOnlyList<Maths> Parts) : Maths;

internal sealed record Fraction(Maths Over, Maths Under) : Maths;

internal sealed record Script(Maths Body, Maths Small, bool IsRaised) : Maths;

internal sealed record Root(Maths Inner) : Maths;

internal sealed record Fenced(string Open, Maths Inner, string Close) : Maths;
