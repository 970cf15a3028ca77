using System.Globalization;
using System.Text.RegularExpressions;

namespace RmssaTools.Formats.Tables;

/// <summary>A cell of traffic: a rate, a client signal such as OTU4, or several of one, such as 2 x 400G.</summary>
internal readonly partial record struct RateCell(int Count, double Gbps)
{
    public static RateCell Read(Column column, TableRow row)
    {
        if (column.TextCell(row) is not string cell || !cell.AsSpan().ContainsAnyExceptInRange('.', '9'))
        {
            return new(1, column.Number(row));
        }

        (int count, string rate) = Split(cell);
        return new(count, Signal(rate) ?? column.Number(row, rate));
    }

    public static bool IsRate(object? cell) => Split(CellText.Of(cell)).Rate is var rate && (Signal(rate) ?? NumberText.Parse(rate).Value) is not null;

    // Without a unit, the count comes first.
    private static (int Count, string Rate) Split(string cell) =>
        cell.AsSpan().ContainsAny("xX*\u00D7") && Several().Match(Spelling.Fold(cell).Trim()) is { Success: true } match
            ? (int.Parse(match.Groups["count"].ValueSpan, CultureInfo.InvariantCulture), match.Groups["rate"].Value)
            : (1, cell);

    /// <summary>The nominal rate of an OTN (ITU-T G.709), SDH, SONET or Ethernet signal, without its framing.</summary>
    private static double? Signal(string text) => text is [.., 'G'] && !text.AsSpan(..^1).ContainsAnyExceptInRange('0', '9') ? null : CellText.Key(text) switch
    {
        "stm1" or "oc3" => 0.155,
        "stm4" or "oc12" => 0.622,
        "ge" or "gbe" or "gige" => 1,
        "odu0" => 1.25,
        "otu1" or "odu1" or "stm16" or "oc48" => 2.5,
        "otu2" or "otu2e" or "odu2" or "odu2e" or "stm64" or "oc192" => 10,
        "otu3" or "odu3" or "stm256" or "oc768" => 40,
        "otu4" or "odu4" => 100,
        _ => Numbered().Match(text.Trim()) is { Success: true } match
            ? int.Parse(match.Groups["number"].ValueSpan, CultureInfo.InvariantCulture) * (match.Groups["hundreds"].Success ? 100 : 1)
            : null,
    };

    [GeneratedRegex(
        @"^(?:(?<count>[0-9]{1,7})\s*[xX*\u00D7]\s*(?<rate>\S.*)|(?<rate>.*?[A-Za-z][0-9]*)\s*[xX*\u00D7]\s*(?<count>[0-9]{1,7}))\z",
        RegexOptions.NonBacktracking)]
    private static partial Regex Several();

    [GeneratedRegex(
        @"^(?:(?<hundreds>O[TD]U-?C)(?<number>[0-9]{1,3})|(?<number>[0-9]{1,4}) ?(?:GigE|G?[ -]?ZR\+?|GBASE-[A-Z0-9]+|G(?:bE|E)? (?:LAN|WAN|Ethernet|wave)))\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Numbered();
}
