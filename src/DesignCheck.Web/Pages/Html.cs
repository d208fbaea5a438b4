using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using DesignCheck.Reports;

namespace DesignCheck.Web.Pages;

/// <summary>Builds a page. Only the literal parts of an interpolated string are markup; every value in it is escaped.</summary>
internal sealed class Html
{
    private readonly StringBuilder text = new();

    /// <summary>The handler has written the markup by the time that this is called.</summary>
    public Html Add([InterpolatedStringHandlerArgument("")] Markup markup) => this;

    public override string ToString() => text.ToString();

    [InterpolatedStringHandler]
    internal readonly struct Markup
    {
        private readonly StringBuilder text;

        public Markup(int literalLength, int formattedCount, Html page) => text = page.text;

        public void AppendLiteral(string markup) => text.Append(markup);

        public void AppendFormatted(string? value) => text.Append(WebUtility.HtmlEncode(Marks.Harmless(value ?? "")));

        public void AppendFormatted(long value) => text.Append(CultureInfo.InvariantCulture, $"{value}");

        public void AppendFormatted(double value) =>
            text.Append(CultureInfo.InvariantCulture, $"{(double.IsFinite(value) ? value : 0):0.##}");

        public void AppendFormatted(Html inner) => text.Append(inner.text);
    }
}
