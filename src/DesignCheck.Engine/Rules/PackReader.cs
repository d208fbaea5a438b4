using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Formulas.Syntax;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Rules;

/// <summary>Builds a pack from its documents.</summary>
internal sealed partial class PackReader(Pack pack, DecimalMark mark)
{
    /// <param name="parentOf">Finds the pack that a field names, or reports why not.</param>
    public void Read(IEnumerable<Node> documents, Func<Field, Pack?> parentOf)
    {
        var roots = documents.Select(node => new Binder(pack.Log, mark).Bind(node, PackKeys.All, "")).ToList();
        var mains = roots.FindAll(root => !root[PackKeys.Part].IsGiven);
        if (mains.Count != 1)
            roots.ForEach(root =>
                root[PackKeys.Name]
                    .Error(
                        mains.Count == 0
                            ? "the pack has parts but no main document"
                            : $"the pack '{pack.Name}' is defined more than once; mark further documents of one pack with 'part'"
                    )
            );
        foreach (var part in roots.Except(mains))
            part.Refuse("only the pack's main document gives this", PackKeys.Extends, PackKeys.Version, PackKeys.Title);
        var main = mains.FirstOrDefault() ?? Field.Absent;
        pack.Version = main[PackKeys.Version].Text;
        pack.Title = main[PackKeys.Title].Text;
        if (main[PackKeys.Extends].Text is not null && parentOf(main[PackKeys.Extends]) is { } parent)
            Inherit(parent);
        IEnumerable<Field> All(Key key, Func<Field, string?> name) =>
            roots
                .SelectMany(root => root[key].Items)
                .GroupBy(name)
                .Select(alike =>
                {
                    alike
                        .Skip(1)
                        .FirstOrDefault(_ => alike.Key is not null)
                        ?.Error(
                            $"'{(alike.First().IsMap && alike.First().Node["id"] is { } id ? id.Text : alike.First().Name)}' is defined twice in this pack"
                        );
                    return alike.First();
                });

        foreach (var factor in All(RuleChoiceKeys.Factors, item => item.Name.ToUpperInvariant()))
            pack.Factors[factor.Name] = (factor.Number, $"pack {pack.Name}");
        foreach (var input in All(PackKeys.Inputs, item => item.Name))
            ReadInput(input);
        foreach (var function in All(PackKeys.Functions, item => item.Name.Split('(')[0].Trim()))
            ReadFunction(function);
        foreach (var step in All(PackKeys.Let, item => item.Name))
            pack.Steps[step.Name] = RuleCompiler.ReadStep(step, pack);
        var list = new RuleList(pack, roots);
        foreach (var screen in All(PackKeys.Screens, item => item[PackKeys.Id].Text?.ToUpperInvariant()))
            list.AddScreen(screen);
        foreach (var rule in All(PackKeys.Rules, item => item[PackKeys.Id].Text?.ToUpperInvariant()))
            list.AddRule(rule);
        foreach (var result in All(PackKeys.Results, item => item[PackKeys.Id].Text))
            list.AddResult(result);
        list.Finish();
        if (!pack.Log.Failed)
            RefuseIdleOverrides(roots);
        foreach (var root in roots)
        {
            pack.NotChecked.AddRange(
                root[PackKeys.NotChecked].Items.Select(item => (PackKeys.KindsOf(item), item[PackKeys.Mode].Text ?? ""))
            );
            pack.Criteria.Insert(0, Choices.Read(root, $"pack {pack.Name}"));
            if (!pack.Log.Failed)
                pack.Criteria[0].Check(() => [pack]);
        }
    }

    private void Inherit(Pack parent)
    {
        pack.Parent = parent;
        pack.Log.Add(parent.Log);
        static void Copy<T>(Dictionary<string, T> from, Dictionary<string, T> to) =>
            from.ToList().ForEach(entry => to[entry.Key] = entry.Value);
        Copy(parent.Inputs, pack.Inputs);
        Copy(parent.Factors, pack.Factors);
        Copy(parent.Steps, pack.Steps);
        Copy(parent.Functions, pack.Functions);
        pack.Rules.AddRange(parent.Rules);
        pack.Screens.AddRange(parent.Screens);
        pack.Results.AddRange(parent.Results);
        pack.Criteria.AddRange(parent.Criteria);
        pack.NotChecked.AddRange(parent.NotChecked);
    }

    /// <summary>Inherited rules keep their own pack's steps and functions, so a new one of the same name that nothing here reads would change no verdict.</summary>
    private void RefuseIdleOverrides(List<Field> roots)
    {
        if (pack.Parent is not { } parent)
            return;
        var addsNothing =
            pack.Rules.TrueForAll(parent.Rules.Contains)
            && pack.Screens.TrueForAll(parent.Screens.Contains)
            && pack.Results.TrueForAll(parent.Results.Contains);
        var formulas = string.Join(' ', roots.SelectMany(root => root.Node.Flatten()).Select(entry => entry.Text));
        var read = Word().Matches(formulas).Select(match => match.Value).ToHashSet();
        foreach (var item in roots.SelectMany(root => root[PackKeys.Let].Items.Concat(root[PackKeys.Functions].Items)))
        {
            var name = item.Name.Split('(')[0].Trim();
            var isIdle = addsNothing || !read.Contains(name);
            if (isIdle && (parent.Steps.ContainsKey(name) || parent.Functions.ContainsKey(name)))
                item.Error(
                    $"the rules inherited from {parent.Name} keep their own '{name}', so this would change nothing; replace those rules by their ids"
                );
        }
    }

    private void ReadInput(Field map)
    {
        var unit = map[PackKeys.Unit];
        var fallback = map[PackKeys.Default];
        var inherited = pack.Inputs.GetValueOrDefault(map.Name);
        var form = FormOf(map, inherited);
        if (form is NumberForm number && map.HasAny(PackKeys.Least, PackKeys.Most))
            form = number with
            {
                Least = map[PackKeys.Least].As(number).Or(number.Least),
                Most = map[PackKeys.Most].As(number).Or(number.Most),
            };
        var type = form switch
        {
            NumberForm measured => FormulaType.Number(measured.Measure),
            FlagForm => FormulaType.Condition,
            _ => FormulaType.Text with { Options = (form as OptionForm)?.Words },
        };
        RuleCompiler.CheckName(map);

        // A later release may give the parent a step of this name, which must not take the input's place.
        pack.Steps.Remove(map.Name);
        if (map[PackKeys.Options].IsGiven)
            unit.Error("an input has options or a unit, not both");
        if (
            inherited is not null
            && (inherited.Type.Kind, inherited.Type.Measure.Dimension) != (type.Kind, type.Measure.Dimension)
        )
            map.Error($"the inherited rules take this as {inherited.Type.Description}");
        var input = new PackInput(
            map.Name,
            type,
            form,
            double.NaN,
            map[PackKeys.Note].Text ?? inherited?.Note,
            map[PackKeys.Symbol].Text ?? inherited?.Symbol
        );
        pack.Inputs[map.Name] = input with { Default = input.ValueOf(fallback.As(form)), DefaultText = fallback.Text };
    }

    private Form FormOf(Field map, PackInput? inherited)
    {
        var unit = map[PackKeys.Unit];
        var typed = map[PackKeys.Default].Text ?? "";
        if (map[PackKeys.Options].IsGiven)
            return new OptionForm([.. map[PackKeys.Options].Items.Select(item => item.Text ?? "")]);
        if (unit.Text is "" or "1" or "-")
            return new NumberForm(Measure.Number);
        if (unit.Text is not null && UnitReader.TryRead(unit.Text, null, out var read, out var problem) is var isRead)
        {
            if (!isRead)
                unit.Error(problem);
            return Measured(read, map.Name);
        }
        return inherited?.Form
            ?? (
                bool.TryParse(typed, out _) ? Form.Flag
                : typed is [var first, ..] && char.IsLetter(first) ? Form.Name
                : ValueReader.TryRead(typed, null, mark, out _, out var own, out _) ? Measured(own, map.Name)
                : new NumberForm(Measure.Number)
            );
    }

    /// <summary>20 degC is 293 K as a temperature and 20 K as a difference, and formulas take differences. So a scale is never converted.</summary>
    private static NumberForm Measured(Unit unit, string name) =>
        new(Measure.Of(unit))
        {
            OnlyIn =
                unit.Dimension == Measure.Temperature.Dimension && !name.EndsWith("_change", StringComparison.Ordinal)
                    ? unit
                    : null,
        };

    private void ReadFunction(Field field)
    {
        var match = Signature().Match(field.Name);
        var parameters = match.Groups["parameter"].Captures.Select(capture => capture.Value).ToList();
        if (!match.Success || parameters.Distinct().Count() < parameters.Count)
            field.Error("write a function as name(a, b): formula");
        else if (Functions.Names.Contains(match.Groups["name"].Value))
            field.Error("this is a built-in function");
        else if (RuleCompiler.Guarded(field, pack.Log, Parser.Parse) is { } body)
            pack.Functions[match.Groups["name"].Value] = new UserFunction(parameters, body);
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(?<name>\w+) ?\( ?(?<parameter>\w+)(?: ?, ?(?<parameter>\w+))* ?\)$")]
    private static partial Regex Signature();
}
