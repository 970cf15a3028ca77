using System.Globalization;
using System.Text.RegularExpressions;

namespace RmssaTools.Formats.Tables;

/// <summary>A number as some culture writes it, with the value that it has under each decimal mark.</summary>
/// <param name="WithPoint">The value if the decimal mark is a point; null if it cannot be.</param>
/// <param name="WithComma">The same for a comma.</param>
/// <param name="Unit">What follows the number.</param>
internal readonly partial record struct NumberText(double? WithPoint, double? WithComma, string Unit)
{
    /// <summary>Null if the text is no number. Of an ambiguous one, only one reading.</summary>
    public double? Value => WithPoint ?? WithComma;

    /// <summary>As 1,234 and 1.234 are.</summary>
    public bool IsAmbiguous => WithPoint is double point && WithComma is double comma && point != comma;

    /// <summary>The decimal mark that the text gives away, as 12,5 and 1.234,5 do.</summary>
    public char? Mark => WithPoint is null == WithComma is null ? null : WithPoint is null ? ',' : '.';

    public static NumberText Parse(string text)
    {
        if (long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long whole))
        {
            return new(whole, whole, "");
        }

        // The usual fraction skips the patterns. Only three digits after the point could be a thousand.
        if (text.IndexOf('.') is int point and > 0 && text.Length - point is 2 or 3 or > 4
            && double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double fraction))
        {
            return new(fraction, null, "");
        }

        // Some cultures write a true minus sign, an Arabic decimal separator or a direction mark.
        string plain = string.Concat(Spelling.Fold(text).Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.Format)).Trim();
        plain = plain.Replace('\u2212', '-').Replace('\u2019', '\'');
        bool arabic = plain.Contains('\u066B');
        Match match = NumberAndUnit().Match(plain.Replace('\u066B', '.'));
        if (!match.Success)
        {
            return new(null, null, "");
        }

        string number = match.Groups[1].Value;
        string swapped = string.Concat(number.Select(c => c == ',' ? '.' : c == '.' ? ',' : c));
        return new(ValueWithPoint(number), arabic ? null : ValueWithPoint(swapped), match.Groups[2].Value);
    }

    private static double? ValueWithPoint(string number) => PointNumber().IsMatch(number)
        ? double.Parse(string.Concat(number.Where(c => c is not (',' or ' ' or '\''))), NumberStyles.Float, CultureInfo.InvariantCulture)
        : null;

    [GeneratedRegex(@"^([+-]?(?>[0-9.,']+(?: [0-9.,]+)*)(?:[eE][+-]?[0-9]+)?) *([A-Za-z/]*)\z")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex(@"^[+-]?(?:[1-9][0-9]{0,2}(?:[, '][0-9]{3})+(?:\.[0-9]*)?|(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)\z")]
    private static partial Regex PointNumber();
}
