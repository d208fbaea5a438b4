using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace DesignCheck.Engine.Input;

internal enum EventKind
{
    /// <summary>A scalar without quotes.</summary>
    Plain,
    Quoted,
    Alias,
    List,
    Map,

    /// <summary>Of a list or a mapping.</summary>
    End,

    /// <summary>Where a stream or a document starts or ends.</summary>
    Boundary,
}

/// <summary>One step of a YAML parser. The line counts from the document's start.</summary>
internal readonly record struct YamlEvent(
    EventKind Kind,
    int Line = 0,
    int Column = 0,
    string Text = "",
    string? Anchor = null
)
{
    private const string StandardTags = "tag:yaml.org,2002:";
    private static readonly string[] HarmlessTags =
    [
        "str",
        "int",
        "float",
        "bool",
        "null",
        "map",
        "seq",
        "merge",
        "timestamp",
    ];

    /// <exception cref="InputException">It has a tag, which would give its value a meaning that is not known here.</exception>
    public static YamlEvent Of(ParsingEvent step)
    {
        var at = new YamlEvent(
            EventKind.Boundary,
            (int)step.Start.Line,
            (int)step.Start.Column,
            Anchor: step is NodeEvent { Anchor.IsEmpty: false } named ? named.Anchor.Value : null
        );
        RefuseTag(step, at);
        return step switch
        {
            Scalar scalar => at with
            {
                Kind = scalar.Style == ScalarStyle.Plain ? EventKind.Plain : EventKind.Quoted,
                Text = scalar.Value,
            },
            AnchorAlias alias => at with { Kind = EventKind.Alias, Text = alias.Value.Value },
            SequenceStart => at with { Kind = EventKind.List },
            MappingStart => at with { Kind = EventKind.Map },
            SequenceEnd or MappingEnd => new(EventKind.End),
            _ => at,
        };
    }

    private static void RefuseTag(ParsingEvent step, YamlEvent at)
    {
        if (
            step is not NodeEvent { Tag: { IsEmpty: false, IsNonSpecific: false } tag }
            || HarmlessTags.Any(name => tag.Value == StandardTags + name)
        )
            return;
        throw new InputException(
            $"the tag '{tag.Value}' is not known; remove it, or put text that starts with '!' in quotes",
            at.Line,
            at.Column
        );
    }
}
