using System.Globalization;
using DesignCheck.Engine;
using DesignCheck.Storage.Reading;
using Microsoft.AspNetCore.Http;

namespace DesignCheck.Web.Pages;

/// <summary>A request's query. It holds all of a page's state, so that any view can be bookmarked.</summary>
internal sealed class PageQuery(IQueryCollection query)
{
    public const int PageSize = 100;
    private const int MostValues = 50;

    public string? this[string name] => query[name].ToString().Trim() is { Length: > 0 } value ? value : null;

    public long Page => Whole("page", 1) ?? 1;

    /// <summary>How many items the pages before this one hold.</summary>
    public long Offset => (Page - 1) * PageSize;

    public IEnumerable<T> OnThisPage<T>(IEnumerable<T> items) =>
        items.Skip((int)Math.Min(int.MaxValue, Offset)).Take(PageSize);

    /// <summary>The filters of <c>results</c>, with a search and an order.</summary>
    public Selection Selection(Order usual) =>
        new()
        {
            Statuses = [.. All("status").Select(StatusOf)],
            Kinds = All("kind"),
            Tags = All("tag"),
            Materials = All("material"),
            Checks = All("check"),
            Ids = All("id"),
            Search = this["q"],
            MinUtilization = (this["min_utilization"] ?? this["min-utilization"]) is { } least
                ? UtilizationOf(least)
                : null,
            Order = this["sort"] is { } sort ? OrderOf(sort.TrimStart('-')) : usual,
            Reversed = this["sort"] is ['-', ..],
            Limit = Whole("limit", 0) ?? -1,
        };

    /// <summary>The same query with one parameter changed, and back on its first page.</summary>
    public string With(string name, string? value) =>
        "?"
        + string.Join(
            '&',
            query
                .Where(each => each.Key != name && each.Key != "page")
                .SelectMany(each => each.Value.Select(one => (each.Key, Value: one)))
                .Append((Key: name, Value: value))
                .Where(each => !string.IsNullOrEmpty(each.Value))
                .Select(each => $"{Uri.EscapeDataString(each.Key)}={Uri.EscapeDataString(each.Value!)}")
        );

    public Html Pager(long total)
    {
        var pages = Math.Max(1, (total + PageSize - 1) / PageSize);
        var html = new Html().Add($"<nav class='pager' aria-label='Pages'>");
        void Link(long page, string text) =>
            html.Add($"<a href='{With("page", page.ToString(CultureInfo.InvariantCulture))}'>{text}</a>");
        if (Page > 1)
            Link(Math.Min(pages, Page - 1), "← Previous");
        html.Add($"<span>Page {Page} of {pages}</span>");
        if (Page < pages)
            Link(Page + 1, "Next →");
        return pages == 1 && Page == 1 ? new Html() : html.Add($"</nav>");
    }

    private static RequestException Bad(string name, string wanted) =>
        new(StatusCodes.Status400BadRequest, $"The parameter '{name}' must be {wanted}.");

    private string[] All(string name) =>
        [.. query[name].OfType<string>().Where(value => value.Length > 0).Take(MostValues)];

    private static Status StatusOf(string word) =>
        Statuses.Parse(word) ?? throw Bad("status", "pass, fail, waived, unverified or invalid");

    private static double UtilizationOf(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : throw Bad("min_utilization", "a number");

    private static Order OrderOf(string word) =>
        word.All(char.IsAsciiLetter) && Enum.TryParse<Order>(word, ignoreCase: true, out var order)
            ? order
            : throw Bad("sort", "id, worst, utilization, kind or title");

    private long? Whole(string name, int least)
    {
        if (this[name] is not { } text)
            return null;
        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least
            ? number
            : throw Bad(name, $"a whole number from {least}");
    }
}
