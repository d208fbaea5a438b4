using System.Globalization;
using System.Runtime.CompilerServices;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Syntax;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Formulas.Compiling;

/// <summary>Checks names and dimensions in every branch, and turns the tree into closures over slots.</summary>
/// <param name="resolve">Finds a name, or throws <see cref="FormulaException"/>.</param>
internal sealed class Compiler(Func<Name, Slot> resolve)
{
    /// <summary>Relative: some hundred roundings of a double, and far below any real difference.</summary>
    public const double ConversionRounding = 1e-13;

    public static bool IsConstant(string name) => name is "pi" or "true" or "false";

    /// <exception cref="FormulaException">A name, a type or a dimension is wrong.</exception>
    public Compiled Compile(Expression expression) =>
        expression switch
        {
            NumberLiteral number => Literal(number),
            TextLiteral text => Constant(TextCodes.Of(text.Text), FormulaType.Text),
            Name name => Named(name),
            Brackets brackets => Compile(brackets.Inner),
            Unary unary => Prefixed(unary),
            Binary binary => Infixed(binary),
            _ => Functions.Compile((FunctionCall)expression, this),
        };

    public Slot Resolve(Name name) => resolve(name);

    public Compiled Number(Expression expression)
    {
        var compiled = Compile(expression);
        return compiled.Type.IsNumeric ? compiled : throw Mismatch(expression, compiled.Type, "a number");
    }

    public Code Condition(Expression expression)
    {
        var compiled = Compile(expression);
        return compiled.Type.Kind is ValueKind.Condition or ValueKind.Never
            ? compiled.Code
            : throw Mismatch(expression, compiled.Type, "a condition");
    }

    public static FormulaType Join(FormulaType a, FormulaType b, Expression where) =>
        a.Join(b)
        ?? throw new FormulaException(
            $"the dimensions differ in '{Quote(where)}': {a.Description} against {b.Description}",
            where.Offset
        );

    public static FormulaException Mismatch(Expression expression, FormulaType found, string wanted) =>
        new($"'{Quote(expression)}' is {found.Description}, but {wanted} is needed", expression.Offset);

    /// <summary>A NaN is caught where it arises, so that no comparison or maximum can hide it.</summary>
    public static double Checked(double value, FormulaScope scope, Expression source) =>
        double.IsNaN(value) && scope.Fault is null ? scope.Fail($"'{Quote(source)}' is not a number") : value;

    public static string Quote(Expression expression)
    {
        const int Longest = 80;
        const string Cut = "...";
        var text = TextPrinter.Print(expression);
        return text.Length > Longest ? text[..(Longest - Cut.Length)] + Cut : text;
    }

    /// <summary>Catches a text that the value can never be.</summary>
    public static void CheckOption(FormulaType type, Expression other)
    {
        if (
            type.Options is { } options
            && other is TextLiteral text
            && !options.Contains(text.Text, StringComparer.OrdinalIgnoreCase)
        )
            throw new FormulaException(
                $"\"{text.Text}\" is not a value that this can have.{Spelling.SuggestOrList(text.Text, options)}",
                other.Offset
            );
    }

    private static double Square(double x) => x * x;

    private static Compiled Constant(double value, FormulaType type) => new(_ => value, type);

    private static Compiled Load(Slot slot)
    {
        var index = slot.Index;
        return new(scope => scope.Load(index), slot.Type);
    }

    private static Compiled Literal(NumberLiteral number)
    {
        var value = double.Parse(
            number.Digits.Replace("∞", "Infinity", StringComparison.Ordinal),
            CultureInfo.InvariantCulture
        );
        if (number.Unit.Length == 0)
            return Constant(value, value == 0 ? FormulaType.Zero : FormulaType.Plain);
        return UnitReader.TryRead(number.Unit, null, out var unit, out var problem)
            ? Constant(value * unit.Factor, FormulaType.Number(Measure.Of(unit)))
            : throw new FormulaException(problem, number.Offset);
    }

    private Compiled Named(Name name) =>
        name.Text switch
        {
            "pi" => Constant(Math.PI, FormulaType.Plain),
            "true" => Constant(1, FormulaType.Condition),
            "false" => Constant(0, FormulaType.Condition),
            _ => Load(resolve(name)),
        };

    private Compiled Infixed(Binary binary) =>
        binary.Operator switch
        {
            "and" or "or" => Logical(binary),
            "^" => Power(binary),
            "+" or "-" or "*" or "/" => Arithmetic(binary),
            _ => Comparison(binary),
        };

    private Compiled Prefixed(Unary unary)
    {
        if (unary.Operator == "not")
        {
            var condition = Condition(unary.Operand);
            return new(scope => 1 - condition(scope), FormulaType.Condition);
        }
        var (code, type) = Number(unary.Operand);
        return new(unary.Operator == "-" ? scope => -code(scope) : code, type);
    }

    /// <summary>The right side is evaluated only if the left leaves the outcome open.</summary>
    private Compiled Logical(Binary binary)
    {
        var left = Condition(binary.Left);
        var right = Condition(binary.Right);
        double undecided = binary.Operator == "and" ? 1 : 0;
        double Evaluate(FormulaScope scope)
        {
            var first = left(scope);
            return first == undecided ? right(scope) : first;
        }
        return new(Evaluate, FormulaType.Condition);
    }

    private Compiled Comparison(Binary binary)
    {
        var isEquality = binary.Operator is "==" or "!=";
        var left = isEquality ? Compile(binary.Left) : Number(binary.Left);
        var right = isEquality ? Compile(binary.Right) : Number(binary.Right);
        Join(left.Type, right.Type, binary);
        CheckOption(left.Type, binary.Right);
        CheckOption(right.Type, binary.Left);

        var (ifLess, ifSame, ifGreater) = ComparisonResults.Of(binary.Operator);
        return new(
            scope =>
                Pick(left.Code(scope), right.Code(scope), ifLess, ifSame, ifGreater)
                ?? Checked(double.NaN, scope, binary),
            FormulaType.Condition
        );
    }

    /// <summary>Null if either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double? Pick(double x, double y, double ifLess, double ifSame, double ifGreater)
    {
        if (Same(x, y))
            return ifSame;
        if (x < y)
            return ifLess;
        return x > y ? ifGreater : null;
    }

    /// <summary>Equal but for the rounding of unit conversion, so that 3 mm and 0.3 cm compare alike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Same(double a, double b) =>
        a == b || Math.Abs(a - b) < ConversionRounding * Math.Min(Math.Abs(a), Math.Abs(b));

    private Compiled Arithmetic(Binary binary)
    {
        var (a, left) = Number(binary.Left);
        var (b, right) = Number(binary.Right);
        // A plain factor leaves a measure what it is, so that twice an energy is no moment.
        FormulaType Product(Dimension dimension)
        {
            if (right.Measure == Measure.Number)
                return FormulaType.Number(left.Measure);
            var isScaled = left.Measure == Measure.Number && binary.Operator == "*";
            return FormulaType.Number(isScaled ? right.Measure : Measure.Of(dimension));
        }

        return binary.Operator switch
        {
            "+" => new(scope => Checked(a(scope) + b(scope), scope, binary), Join(left, right, binary)),
            "-" => new(scope => Checked(a(scope) - b(scope), scope, binary), Join(left, right, binary)),
            "*" => new(
                scope => Checked(a(scope) * b(scope), scope, binary),
                Product(left.Measure.Dimension * right.Measure.Dimension)
            ),
            _ => new(
                scope => Checked(a(scope) / b(scope), scope, binary),
                Product(left.Measure.Dimension / right.Measure.Dimension)
            ),
        };
    }

    private Compiled Power(Binary binary)
    {
        var (a, type) = Number(binary.Left);
        var (b, exponentType) = Number(binary.Right);
        if (!exponentType.Measure.Dimension.IsNone)
            throw Mismatch(binary.Right, exponentType, "a plain number");
        var exponent = binary.Right.Names.All(IsConstant) ? b(new ValueScope([])) : double.NaN;
        var dimension = type.Measure.Dimension.Power(exponent)
            ?? throw new FormulaException(
                $"'{Quote(binary.Left)}' is {type.Description}, so its power must be a fixed, simple fraction; divide it by a unit first",
                binary.Offset
            );
        return new(
            exponent == 2 ? scope => Square(a(scope)) : scope => Checked(Math.Pow(a(scope), b(scope)), scope, binary),
            FormulaType.Number(Measure.Of(dimension))
        );
    }
}
