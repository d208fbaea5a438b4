namespace DesignCheck.Engine.Schema;

/// <summary>Puts forms into words, for messages and for the reference.</summary>
internal static class Forms
{
    public static string Describe(Form form) =>
        form switch
        {
            NumberForm number => number.Measure.Name,
            TextForm text => text.IsFree ? "text" : "a name",
            FlagForm => "true or false",
            OptionForm option => $"one of {string.Join(", ", option.Words)}",
            ListForm { Item: MapForm } => "a list of mappings",
            ListForm list => $"a list, each {Describe(list.Item)}",
            TupleForm tuple => $"[{string.Join(", ", tuple.Items.Select(Describe))}]",
            MapForm => "a mapping",
            NamedForm named => $"names, each with {Describe(named.Value)}",
            EitherForm either => $"{Describe(either.Short)}, or {Describe(either.Long)}",
            _ => "a value",
        };

    /// <summary>The keys of the mapping that a form is or holds, if any.</summary>
    public static MapForm? Inner(Form form) =>
        form switch
        {
            MapForm map => map,
            ListForm list => Inner(list.Item),
            NamedForm named => Inner(named.Value),
            EitherForm either => Inner(either.Long),
            _ => null,
        };
}
