using System.Globalization;
using DesignCheck.Formulas.Printing;
using DesignCheck.Formulas.Syntax;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Formulas.Compiling;

/// <summary>Checks names and dimensions in every branch, and turns the tree into closures over slots.</summary>
/// <param name="resolve">Finds a name, or throws <see cref="FormulaException"/>.</param>
internal sealed class Compiler(Func<Name, Slot> resolve)
{
    public static bool IsConstant(string name) => name is "pi" or "true" or "false";

    /// <exception cref="FormulaException">A name, a type or a dimension is wrong.</exception>
    public Compiled Compile(Expression expression) =>
        expression switch
        {
            NumberLiteral number => Literal(number),
            TextLiteral text => Constant(TextCodes.Of(text.Text), FormulaType.Text),
            Name { Text: "pi" } => Constant(Math.PI, FormulaType.Plain),
            Name { Text: "true" or "false" } flag => Constant(flag.Text == "true" ? 1 : 0, FormulaType.Condition),
            Name name => Load(resolve(name)),
            Brackets brackets => Compile(brackets.Inner),
            Unary unary => Prefixed(unary),
            Binary { Operator: "and" or "or" } binary => Logical(binary),
            Binary { Operator: "^" } binary => Power(binary),
            Binary binary when Precedence.Of(binary) == Precedence.Comparison => Comparison(binary),
            Binary binary => Arithmetic(binary),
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
    public static double Checked(double value, FormulaScope frame, Expression source) =>
        double.IsNaN(value) && frame.Fault is null ? frame.Fail($"'{Quote(source)}' is not a number") : value;

    public static string Quote(Expression expression) =>
        TextPrinter.Print(expression) is var text && text.Length > 80 ? text[..77] + "..." : text;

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

    private static Compiled Constant(double value, FormulaType type) => new(_ => value, type);

    private static Compiled Load(Slot slot)
    {
        var index = slot.Index;
        return new(frame => frame.Load(index), slot.Type);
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

    private Compiled Prefixed(Unary unary)
    {
        if (unary.Operator == "not")
        {
            var condition = Condition(unary.Operand);
            return new(frame => 1 - condition(frame), FormulaType.Condition);
        }
        var (code, type) = Number(unary.Operand);
        return new(unary.Operator == "-" ? frame => -code(frame) : code, type);
    }

    private Compiled Logical(Binary binary)
    {
        var left = Condition(binary.Left);
        var right = Condition(binary.Right);
        double undecided = binary.Operator == "and" ? 1 : 0;
        return new(
            frame => left(frame) is var first && first == undecided ? right(frame) : first,
            FormulaType.Condition
        );
    }

    private Compiled Comparison(Binary binary)
    {
        var equality = binary.Operator is "==" or "!=";
        var (a, leftType) = equality ? Compile(binary.Left) : Number(binary.Left);
        var (b, rightType) = equality ? Compile(binary.Right) : Number(binary.Right);
        Join(leftType, rightType, binary);
        CheckOption(leftType, binary.Right);
        CheckOption(rightType, binary.Left);
        // Whether the comparison holds when the left is less, the same, or greater.
        var (less, same, greater) = binary.Operator switch
        {
            "<" => (1, 0, 0),
            "<=" => (1, 1, 0),
            ">" => (0, 0, 1),
            ">=" => (0, 1, 1),
            "==" => (0, 1, 0),
            _ => (1, 0, 1),
        };
        return new(
            frame =>
            {
                var x = a(frame);
                var y = b(frame);
                return Same(x, y) ? same
                    : x < y ? less
                    : x > y ? greater
                    : Checked(double.NaN, frame, binary);
            },
            FormulaType.Condition
        );
    }

    /// <summary>Equal but for the rounding of unit conversion, so that 3 mm and 0.3 cm compare alike.</summary>
    public static bool Same(double a, double b) =>
        a == b || Math.Abs(a - b) <= 1e-13 * Math.Min(Math.Abs(a), Math.Abs(b));

    private Compiled Arithmetic(Binary binary)
    {
        var (a, left) = Number(binary.Left);
        var (b, right) = Number(binary.Right);
        FormulaType Product(Dimension dimension) =>
            FormulaType.Number(
                right.Measure == Measure.Number ? left.Measure
                : left.Measure == Measure.Number && binary.Operator == "*" ? right.Measure
                : Measure.Of(dimension)
            );

        return binary.Operator switch
        {
            "+" => new(frame => Checked(a(frame) + b(frame), frame, binary), Join(left, right, binary)),
            "-" => new(frame => Checked(a(frame) - b(frame), frame, binary), Join(left, right, binary)),
            "*" => new(
                frame => Checked(a(frame) * b(frame), frame, binary),
                Product(left.Measure.Dimension * right.Measure.Dimension)
            ),
            _ => new(
                frame => Checked(a(frame) / b(frame), frame, binary),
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
            exponent == 2
                ? frame => a(frame) is var x ? x * x : 0
                : frame => Checked(Math.Pow(a(frame), b(frame)), frame, binary),
            FormulaType.Number(Measure.Of(dimension))
        );
    }
}
