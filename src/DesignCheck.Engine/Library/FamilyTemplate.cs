using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds;
using DesignCheck.Engine.Registry;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Compiling;

namespace DesignCheck.Engine.Library;

/// <summary>What a family's spec asks of its table: the parameters that it reads, and the keys that a column could be taken for.</summary>
internal sealed class FamilyTemplate
{
    /// <summary>Keys that no verdict rests on, and words that schedules use in other senses.</summary>
    private static readonly string[] HarmlessKeys =
    [
        "id",
        "title",
        "tags",
        "notes",
        "drawing",
        "revision",
        "meta",
        "kind",
        "table",
        "name",
        "type",
        "case",
        "from",
        "to",
        "source",
        "count",
    ];

    /// <summary>What schedules call the material and the section.</summary>
    private static readonly string[] OtherWordsForKeys = ["grade", "profile"];

    private readonly HashSet<string> numbers = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> keys = new(OtherWordsForKeys, StringComparer.OrdinalIgnoreCase);

    public FamilyTemplate(Node root)
    {
        var declared = root[Spec.ParametersKey.Name]?.Keys.Select(key => key.Text).ToList() ?? [];
        foreach (var name in declared)
            IsRead[name] = false;
        foreach (var name in Parameters.NamesIn(root).Where(name => !Compiler.IsConstant(name)))
        {
            IsRead[name] = true;
            // A name that differs from a declared one by letter case alone may be that one, or a column of its own.
            if (
                !declared.Contains(name)
                && declared.Find(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } alike
            )
                IsRead[alike] = true;
        }
        Survey(root, KindRegistry.Find(root[Spec.KindKey.Name]?.Text ?? "")?.Keys ?? Form.Any);
        keys.ExceptWith(HarmlessKeys);
    }

    /// <summary>For each parameter, whether any formula reads it.</summary>
    public Names<bool> IsRead { get; } = new();

    public bool ReadsAsNumber(string parameter) => numbers.Contains(parameter);

    /// <summary>Whether a column of this name would be expected to set a key.</summary>
    public bool IsKey(string name) => keys.Contains(name.Replace(' ', '_').Replace('-', '_'));

    private void Survey(Node node, Form declared)
    {
        var form = declared is EitherForm either ? either.For(node) : declared;
        if (node.Text.StartsWith('='))
        {
            NoteFormula(node, form);
            return;
        }
        if (form is ListForm list && node.Kind != NodeKind.List)
        {
            Survey(node, list.Item);
            return;
        }
        if (form is MapForm map)
            keys.UnionWith(map.Keys.Select(key => key.Name));
        for (var i = 0; i < node.Items.Length; i++)
            Survey(node.Items[i], FormOfItem(node, i, form));
    }

    /// <summary>A bare name may be text, unless its key takes a number.</summary>
    private void NoteFormula(Node node, Form form)
    {
        var names = Parameters.NamesIn(node).ToList();
        var isBare = names is [var only] && node.Text[1..].Trim() == only;
        if (!isBare || form is NumberForm or ListForm { Item: NumberForm })
            numbers.UnionWith(names);
    }

    private static Form FormOfItem(Node node, int index, Form form) =>
        form switch
        {
            MapForm map when node.Kind == NodeKind.Map => map.Find(node.Keys[index].Text)?.Form ?? Form.Any,
            NamedForm named => named.Value,
            ListForm list => list.Item,
            TupleForm tuple => tuple.Items.ElementAtOrDefault(index) ?? Form.Any,
            _ => Form.Any,
        };
}
