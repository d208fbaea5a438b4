using System.Collections;

namespace DesignCheck.Engine.Pipeline;

/// <summary>One list after another, with no copy of either.</summary>
internal sealed class JoinedList<T>(List<T> first, List<T> second) : IReadOnlyList<T>
{
    public int Count => first.Count + second.Count;

    public T this[int index] => index < first.Count ? first[index] : second[index - first.Count];

    public IEnumerator<T> GetEnumerator() => first.Concat(second).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
