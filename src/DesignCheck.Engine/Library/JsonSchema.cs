using System.Text.Json.Nodes;
using DesignCheck.Engine.Registry;
using DesignCheck.Engine.Rules;
using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Library;

/// <summary>Writes the JSON Schema of every document, for editors. It checks keys and forms; units are left to <c>validate</c>.</summary>
internal sealed class JsonSchema
{
    private readonly JsonObject definitions = [];
    private readonly Dictionary<MapForm, string> named = new(ReferenceEqualityComparer.Instance);

    public static JsonObject Write()
    {
        var schema = new JsonSchema();
        JsonObject Has(string key, string? value = null) =>
            new()
            {
                ["required"] = new JsonArray(key),
                ["properties"] = new JsonObject { [key] = value is null ? true : new JsonObject { ["const"] = value } },
            };
        (JsonObject If, JsonObject Then)[] sorts =
        [
            .. KindRegistry.All.Select(kind => (Has("kind", kind.Name), schema.Of(kind.Keys, kind.Name))),
            (Has("kind"), new JsonObject()),
            (Has("pack"), schema.Of(PackKeys.All, "pack")),
            (Has("waivers"), schema.Of(Waivers.Keys, "waivers")),
            (
                new JsonObject { ["anyOf"] = new JsonArray(Has("materials"), Has("sections")) },
                schema.Of(Definitions.CatalogKeys, "catalogue")
            ),
        ];
        var root = Enumerable
            .Reverse(sorts)
            .Aggregate(schema.Of(Settings.Keys, "settings"), (otherwise, sort) => new JsonObject
                {
                    ["if"] = sort.If,
                    ["then"] = sort.Then,
                    ["else"] = otherwise,
                });
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", "DesignCheck");
        root.Insert(2, "type", "object");
        root.Insert(
            3,
            "properties",
            new JsonObject
            {
                ["kind"] = new JsonObject
                {
                    ["description"] = "what the component is",
                    ["enum"] = Words(KindRegistry.Names),
                },
            }
        );
        root["definitions"] = schema.definitions;
        return root;
    }

    private static JsonArray Words(IEnumerable<string> words) => [.. words.Select(word => JsonValue.Create(word))];

    private static JsonObject Typed(params string[] types) => new() { ["type"] = Words(types) };

    private static JsonObject AnyOf(params JsonNode[] choices) => new() { ["anyOf"] = new JsonArray(choices) };

    private static JsonObject Formula() => new() { ["type"] = "string", ["pattern"] = "^=" };

    private JsonObject Of(Form form, string name) =>
        form switch
        {
            NumberForm number => new()
            {
                ["type"] = Words(["string", "number"]),
                ["examples"] = Words([number.Measure.Example]),
            },
            TextForm => Typed("string", "number", "boolean"),
            FlagForm => AnyOf(Typed("boolean"), Formula()),
            OptionForm option => AnyOf(new JsonObject { ["enum"] = Words(option.Words) }, Formula()),
            ListForm list => AnyOf(
                new JsonObject { ["type"] = "array", ["items"] = Of(list.Item, name) },
                Of(list.Item, name)
            ),
            TupleForm tuple => new()
            {
                ["type"] = "array",
                ["items"] = Typed("string", "number"),
                ["minItems"] = tuple.Items.Length,
                ["maxItems"] = tuple.Items.Length,
            },
            NamedForm values => new() { ["type"] = "object", ["additionalProperties"] = Of(values.Value, name) },
            EitherForm either => AnyOf(Of(either.Short, name), Of(either.Long, name)),
            MapForm map => new() { ["$ref"] = $"#/definitions/{Define(map, name)}" },
            _ => [],
        };

    private string Define(MapForm map, string name)
    {
        if (named.TryGetValue(map, out var known))
            return known;
        named[map] = name = named.ContainsValue(name) ? $"{name}_{named.Count}" : name;
        var properties = new JsonObject();
        foreach (var key in map.Keys)
        {
            var isMap = Forms.Inner(key.Form) is not null;
            properties[key.Name] = AnyOf([
                Of(key.Form, key.Name),
                .. isMap ? new JsonNode[] { Formula() } : [],
                .. key.IsRequired ? [] : new JsonNode[] { Typed("null") },
            ]);
            properties[key.Name]!["description"] = key.Form is NumberForm number
                ? $"{key.Help} ({number.Measure.Name}, such as {number.Measure.Example})"
                : key.Help;
        }
        definitions[name] = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["required"] = Words(map.Keys.Where(key => key.IsRequired).Select(key => key.Name)),
            ["additionalProperties"] = false,
        };
        return name;
    }
}
