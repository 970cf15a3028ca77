using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace RmssaTools.Formats.Reports;

/// <summary>
/// HTML made from an interpolated string. The literal parts are markup. Every value in a hole is escaped, unless it is itself
/// <see cref="Markup"/>, so a user's name cannot become a tag by an oversight.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder html = new(literalLength + formattedCount);

    public static Markup Empty => new(0, 0);

    /// <summary>For this project's own assets, and for JSON whose writer has escaped it.</summary>
    public static Markup Trusted(string html)
    {
        Markup markup = Empty;
        markup.AppendLiteral(html);
        return markup;
    }

    /// <summary>Gives an interpolated string this type where the compiler would otherwise choose <see cref="string"/>.</summary>
    public static Markup Of(Markup markup) => markup;

    public void AppendLiteral(string literal) => html.Append(literal);

    public void AppendFormatted<T>(T value, string? format = null) => html.Append(value switch
    {
        Markup markup => markup.ToString(),
        IEnumerable<Markup> parts => string.Concat(parts),
        IFormattable number => WebUtility.HtmlEncode(number.ToString(format, CultureInfo.InvariantCulture)),
        _ => WebUtility.HtmlEncode(value?.ToString()),
    });

    public override string ToString() => html.ToString();
}
