using System.Runtime.InteropServices;

namespace DesignCheck.Engine.Tables;

/// <summary>One member's rows of a table of forces, which need not follow one another there.</summary>
internal sealed class MemberRows
{
    private readonly List<ArraySegment<byte>> parts = new(1);
    private readonly List<RowRange> numbers = new(1);

    /// <summary>As <see cref="ForceRows"/> reads them.</summary>
    public ArraySegment<byte> Bytes => parts is [var only] ? only : Joined();

    /// <summary>Of each row, in the table.</summary>
    public int[] Numbers => [.. numbers.SelectMany(range => Enumerable.Range(range.First, range.Count))];

    public void Add(ArraySegment<byte> part) => parts.Add(part);

    public void AddNumber(int number)
    {
        if (CollectionsMarshal.AsSpan(numbers) is [.., var last] && last.First + last.Count == number)
            numbers[^1] = last with { Count = last.Count + 1 };
        else
            numbers.Add(new RowRange(number, 1));
    }

    private byte[] Joined()
    {
        var joined = new List<byte>(parts.Sum(part => part.Count));
        foreach (var part in parts)
            joined.AddRange(part.AsSpan());
        return [.. joined];
    }

    private readonly record struct RowRange(int First, int Count);
}
