using System.Text.RegularExpressions;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas;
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
        var main = FindMain(roots);
        pack.Version = main[PackKeys.Version].Text;
        pack.Title = main[PackKeys.Title].Text;
        if (main[PackKeys.Extends].Text is not null && parentOf(main[PackKeys.Extends]) is { } parent)
            Inherit(parent);
        ReadDefinitions(roots);
        ReadRules(roots);
        if (!pack.Log.Failed)
            RefuseIdleOverrides(roots);
        roots.ForEach(ReadChoices);
    }

    /// <summary>The entries under a key in all the documents. One that is defined again is reported.</summary>
    private static IEnumerable<Field> Entries(List<Field> roots, Key key, Func<Field, string?> identity)
    {
        foreach (var alike in roots.SelectMany(root => root[key].Items).GroupBy(identity))
        {
            var first = alike.First();
            var name = first.IsMap && first.Node[PackKeys.Id.Name] is { } id ? id.Text : first.Name;
            if (alike.Key is not null)
                alike.ElementAtOrDefault(1)?.Error($"'{name}' is defined twice in this pack");
            yield return first;
        }
    }

    private static string? IdInAnyCase(Field map) => map[PackKeys.Id].Text?.ToUpperInvariant();

    /// <summary>A step's name, or a function's without its parameters.</summary>
    private static string BareName(Field item) => item.Name.Split('(')[0].Trim();

    private static void Copy<TKey, T>(Dictionary<TKey, T> from, Dictionary<TKey, T> to)
        where TKey : notnull
    {
        foreach (var (name, value) in from)
            to[name] = value;
    }

    private Field FindMain(List<Field> roots)
    {
        var mains = roots.FindAll(root => !root[PackKeys.Part].IsGiven);
        if (mains.Count != 1)
        {
            var problem =
                mains.Count == 0
                    ? "the pack has parts but no main document"
                    : $"the pack '{pack.Name}' is defined more than once; mark further documents of one pack with 'part'";
            roots.ForEach(root => root[PackKeys.Name].Error(problem));
        }
        foreach (var part in roots.Except(mains))
            part.Refuse("only the pack's main document gives this", PackKeys.Extends, PackKeys.Version, PackKeys.Title);
        return mains.FirstOrDefault() ?? Field.Absent;
    }

    private void ReadDefinitions(List<Field> roots)
    {
        foreach (var factor in Entries(roots, RuleChoiceKeys.Factors, item => item.Name.ToUpperInvariant()))
            pack.Factors[factor.Name] = new(factor.Number, $"pack {pack.Name}");
        foreach (var input in Entries(roots, PackKeys.Inputs, item => item.Name))
            new PackInputReader(pack, mark).Read(input);
        foreach (var function in Entries(roots, PackKeys.Functions, BareName))
            ReadFunction(function);
        foreach (var step in Entries(roots, PackKeys.Let, item => item.Name))
            pack.Steps[step.Name] = RuleCompiler.ReadStep(step, pack);
    }

    private void ReadRules(List<Field> roots)
    {
        var list = new RuleList(pack, roots);
        foreach (var screen in Entries(roots, PackKeys.Screens, IdInAnyCase))
            list.AddScreen(screen);
        foreach (var id in roots.SelectMany(root => root[PackKeys.Omits].Items))
            Omit(id);
        foreach (var rule in Entries(roots, PackKeys.Rules, IdInAnyCase))
            list.AddRule(rule);
        foreach (var result in Entries(roots, PackKeys.Results, item => item[PackKeys.Id].Text))
            list.AddResult(result);
        foreach (var table in Entries(roots, PackKeys.Tables, IdInAnyCase))
            list.AddTable(table);
        foreach (var term in Entries(roots, PackKeys.AnalysisTerms, IdInAnyCase))
            list.AddAnalysisTerm(term);
        list.Finish();
    }

    private void Omit(Field id)
    {
        var inherited = pack.Rules.ConvertAll(rule => rule.Id);
        if (pack.Rules.RemoveAll(rule => rule.Id == id.Text) == 0)
            id.Error($"no inherited rule is named '{id.Text}'.{Spelling.Suggest(id.Text ?? "", inherited)}");
    }

    private void ReadChoices(Field root)
    {
        foreach (var item in root[PackKeys.NotChecked].Items)
            pack.NotChecked.Add(new(PackKeys.KindsOf(item), item[PackKeys.Mode].Text ?? ""));
        var choices = Choices.Read(root, $"pack {pack.Name}");
        pack.Criteria.Insert(0, choices);
        if (!pack.Log.Failed)
            choices.Check(() => [pack]);
    }

    private void Inherit(Pack parent)
    {
        pack.Parent = parent;
        pack.Log.Add(parent.Log);

        Copy(parent.Inputs, pack.Inputs);
        Copy(parent.Analysis, pack.Analysis);
        Copy(parent.Factors, pack.Factors);
        Copy(parent.Steps, pack.Steps);
        Copy(parent.Functions, pack.Functions);
        pack.Slots.Inherit(parent.Slots);
        pack.Rules.AddRange(parent.Rules);
        pack.Screens.AddRange(parent.Screens);
        pack.Results.AddRange(parent.Results);
        pack.Tables.AddRange(parent.Tables);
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
            && pack.Results.TrueForAll(parent.Results.Contains)
            && pack.Tables.TrueForAll(parent.Tables.Contains)
            && pack.Analysis.Values.All(parent.Analysis.ContainsValue);
        var formulas = string.Join(' ', roots.SelectMany(root => root.Node.Flatten()).Select(entry => entry.Text));
        var read = Word().Matches(formulas).Select(match => match.Value).ToHashSet();
        foreach (var item in roots.SelectMany(root => root[PackKeys.Let].Items.Concat(root[PackKeys.Functions].Items)))
        {
            var name = BareName(item);
            var isIdle = addsNothing || !read.Contains(name);
            if (isIdle && (parent.Steps.ContainsKey(name) || parent.Functions.ContainsKey(name)))
                item.Error(
                    $"the rules inherited from {parent.Name} keep their own '{name}', so this would change nothing; replace those rules by their ids"
                );
        }
    }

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
