using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Compiling;
using DesignCheck.Storage.Model;

namespace DesignCheck.Storage.Writing;

/// <param name="TextNames">Of its values that are texts.</param>
internal sealed record SharedRule(Shared Text, string[] TextNames);

/// <summary>Encodes each thing that results share at most twice. Safe on any thread.</summary>
internal sealed class SharedTexts
{
    /// <summary>A library of components that are all different must not fill the memory.</summary>
    private const int MostItemsKept = 1_000_000;

    [ThreadStatic]
    private static List<string?>? reusedWords;

    private readonly ConcurrentDictionary<RuleText, SharedRule> rules = new(ReferenceEqualityComparer.Instance);
    private readonly ConcurrentDictionary<string?[], Shared> byWords = new(new WordsComparer());
    private readonly ConcurrentDictionary<QuantityValue[], Shared> byValues = new(new ValuesComparer());
    private readonly ConcurrentDictionary<long, bool> seenOnce = new();
    private int kept;

    public SharedRule Of(RuleText rule) =>
        rules.GetOrAdd(rule, static text =>
            new(
                new Shared(Codec.Write(text, StoredJson.Default.RuleText)),
                [.. text.Terms.Where(term => term.Kind == ValueKind.Text).Select(term => term.Name)]
            )
        );

    public Shared Of(IReadOnlyList<Dependency> basis)
    {
        var words = StartWords("basis");
        foreach (var each in basis)
            words.AddRange(each.Cause.ToString(), each.Name, each.Fingerprint);
        return Find(words, () => Codec.Write(basis, StoredJson.Default.IReadOnlyListDependency));
    }

    public Shared Of(Remarks remarks)
    {
        var words = StartWords("remarks");
        words.AddRange([.. remarks.Assumptions, null, .. remarks.NotChecked, null, .. remarks.Packs]);
        return Find(words, () => Codec.Write(remarks, StoredJson.Default.Remarks));
    }

    public Shared Of(IReadOnlyList<ModeCoverage> coverage)
    {
        // A finding's words tell its state too.
        var words = StartWords("coverage");
        for (var i = 0; i < coverage.Count; i++)
            words.AddRange(coverage[i].Mode, coverage[i].Finding);
        return Find(words, () => CoverageCodec.Findings(coverage));
    }

    public Shared LayoutOf(QuantityCodec quantities)
    {
        var words = StartWords("layout");
        quantities.AddLayoutWords(words);
        return Find(words, quantities.Layout);
    }

    public Shared? PropertiesOf(QuantityCodec quantities) =>
        quantities.Properties.Length == 0 ? null : Find(byValues, quantities.Properties, quantities.PropertyValues);

    /// <summary>This thread's list, with only the word that tells what is sought.</summary>
    private static List<string?> StartWords(string sort)
    {
        reusedWords ??= [];
        reusedWords.Clear();
        reusedWords.Add(sort);
        return reusedWords;
    }

    private Shared Find(List<string?> words, Func<byte[]> encode) =>
        byWords.GetAlternateLookup<ReadOnlySpan<string?>>().TryGetValue(CollectionsMarshal.AsSpan(words), out var found)
            ? found
            : Find(byWords, [.. words], encode);

    private Shared Find<T>(ConcurrentDictionary<T[], Shared> known, T[] key, Func<byte[]> encode)
    {
        if (known.TryGetValue(key, out var found))
            return found;
        var shared = new Shared(encode());
        // What only one result has, such as the basis of an imported member, is not worth keeping.
        if (kept > MostItemsKept || seenOnce.TryAdd((long)shared.Hash.First, true))
            return shared;
        Interlocked.Add(ref kept, key.Length);
        return known.GetOrAdd(key, shared);
    }

    private sealed class ValuesComparer : IEqualityComparer<QuantityValue[]>
    {
        public bool Equals(QuantityValue[]? x, QuantityValue[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(QuantityValue[] obj)
        {
            var hash = default(HashCode);
            foreach (var quantity in obj)
                hash.Add(quantity.Value);
            return hash.ToHashCode();
        }
    }

    private sealed class WordsComparer
        : IEqualityComparer<string?[]>,
            IAlternateEqualityComparer<ReadOnlySpan<string?>, string?[]>
    {
        public bool Equals(string?[]? x, string?[]? y) => Equals(x.AsSpan(), y!);

        public bool Equals(ReadOnlySpan<string?> alternate, string?[] other)
        {
            if (alternate.Length != other.Length)
                return false;
            for (var i = 0; i < other.Length; i++)
            {
                if (alternate[i] != other[i])
                    return false;
            }
            return true;
        }

        public string?[] Create(ReadOnlySpan<string?> alternate) => [.. alternate];

        public int GetHashCode(string?[] obj) => GetHashCode(obj.AsSpan());

        public int GetHashCode(ReadOnlySpan<string?> alternate)
        {
            var hash = default(HashCode);
            foreach (var word in alternate)
                hash.Add(string.IsNullOrEmpty(word) ? 0 : Sample(word));
            return hash.ToHashCode();
        }

        /// <summary>The words are many and long, so each counts by its length and three of its letters.</summary>
        private static int Sample(string word) =>
            (word.Length << 16) ^ (word[word.Length / 2] << 8) ^ word[^1] ^ (word[Math.Max(0, word.Length - 4)] << 20);
    }
}
