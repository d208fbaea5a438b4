using System.Collections.Concurrent;
using DesignCheck.Engine;
using DesignCheck.Engine.Results;
using DesignCheck.Storage.Model;

namespace DesignCheck.Storage.Writing;

/// <summary>Encodes each thing that results share only once. Safe on any thread.</summary>
internal sealed class SharedTexts
{
    /// <summary>A library of components that are all different must not fill the memory.</summary>
    private const int MostItemsKept = 1_000_000;

    private readonly ConcurrentDictionary<RuleText, Shared> rules = new(ReferenceEqualityComparer.Instance);
    private readonly ConcurrentDictionary<string?[], Shared> byWords = new(new WordsComparer());
    private int kept;

    public Shared Of(RuleText rule) =>
        rules.GetOrAdd(rule, text => new(Codec.Write(text, StoredJson.Default.RuleText)));

    public Shared Of(IReadOnlyList<Dependency> basis) =>
        Find(["basis", .. basis.SelectMany(each => new[] { each.Cause.ToString(), each.Name, each.Fingerprint })], () =>
            Codec.Write(basis, StoredJson.Default.IReadOnlyListDependency)
        );

    public Shared Of(Remarks remarks) =>
        Find(["remarks", .. remarks.Assumptions, null, .. remarks.NotChecked, null, .. remarks.Packs], () =>
            Codec.Write(remarks, StoredJson.Default.Remarks)
        );

    public Shared Of(IReadOnlyList<ModeCoverage> coverage)
    {
        // A finding's words tell its state too. The first word stays null, which no other list starts with.
        var words = new string?[(2 * coverage.Count) + 1];
        for (var i = 0; i < coverage.Count; i++)
        {
            words[(2 * i) + 1] = coverage[i].Mode;
            words[(2 * i) + 2] = coverage[i].Finding;
        }
        return Find(words, () => CoverageCodec.Findings(coverage));
    }

    public Shared LayoutOf(ComponentResult result)
    {
        var words = new List<string?>(200) { "layout" };
        foreach (var (combination, quantities) in result.Quantities)
        {
            words.AddRange(null, combination);
            for (var i = 0; i < quantities.Count; i++)
                words.AddRange(quantities[i].Name, quantities[i].Unit);
        }
        return Find([.. words], () => Codec.Layout(result));
    }

    private Shared Find(string?[] words, Func<byte[]> encode)
    {
        if (byWords.TryGetValue(words, out var known))
            return known;
        var shared = new Shared(encode());
        if (kept > MostItemsKept)
            return shared;
        Interlocked.Add(ref kept, words.Length);
        return byWords.GetOrAdd(words, shared);
    }

    private sealed class WordsComparer : IEqualityComparer<string?[]>
    {
        public bool Equals(string?[]? x, string?[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(string?[] obj)
        {
            var hash = default(HashCode);
            foreach (var word in obj)
                hash.Add(string.IsNullOrEmpty(word) ? 0 : Sample(word));
            return hash.ToHashCode();
        }

        /// <summary>The words are many and long, so each counts by its length and three of its letters.</summary>
        private static int Sample(string word) =>
            (word.Length << 16) ^ (word[word.Length / 2] << 8) ^ word[^1] ^ (word[Math.Max(0, word.Length - 4)] << 20);
    }
}
