using System.Text.RegularExpressions;

namespace RmssaTools.Formats.Tables;

/// <summary>The units that a quantity may be written in, in a cell or in a column name.</summary>
internal sealed partial class Units
{
    // Beyond this, decimal arithmetic could overflow; such values are refused later as out of range.
    private const double LargestExact = 1e14;

    private readonly Dictionary<string, double> factors;

    private Units(string example, params (double Factor, string Names)[] units)
    {
        Example = example;
        factors = units.SelectMany(unit => unit.Names.Split(' ').Select(name => (name, unit.Factor))).ToDictionary();
    }

    public static Units None { get; } = new("12");

    /// <summary>To km.</summary>
    public static Units Length { get; } = new(
        "80.5 or 80.5 km", (1, "km kms kilometer kilometers kilometre kilometres"), (1e-3, "m meter meters metre metres"), (1.609344, "mi mile miles"));

    /// <summary>To Gb/s.</summary>
    public static Units Rate { get; } = new(
        "400, 400G or 1.2 Tbps",
        (1e3, "t tb tbs tbps tbit tbits tbe"),
        (1, "g gb gbs gbps gbit gbits ge gbe"),
        (1e-3, "m mb mbs mbps mbit mbits"),
        (1e-6, "kbs kbps kbit kbits"),
        (1e-9, "bps bits"));

    public static Units Decibels { get; } = new("21.5 or 21.5 dB", (1, "db"));

    public static Units Gigahertz { get; } = new("75 or 75 GHz", (1e3, "thz"), (1, "ghz"), (1e-3, "mhz"), (1e-9, "hz"));

    /// <summary>To ms.</summary>
    public static Units Time { get; } = new("5 or 5 ms", (1, "ms msec millisecond milliseconds"), (1e-3, "us usec \u03BCs microsecond microseconds"));

    public string Example { get; }

    /// <summary>Multiplies in decimal, so that 1.1 Tb/s is exactly 1,100 Gb/s and no rounding adds a carrier.</summary>
    public static double Scale(double value, double factor) =>
        factor == 1 ? value
        : Math.Abs(value) < LargestExact && Math.Abs(factor) < LargestExact ? (double)((decimal)value * (decimal)factor)
        : value * factor;

    /// <summary>Whether a cell of a row of units holds one, as "km", "[Gb/s]" and "in GHz" do.</summary>
    public static bool IsUnit(string text) =>
        (Length.Stated(text) ?? Rate.Stated(text) ?? Time.Stated(text) ?? Gigahertz.Stated(text)) is not null || CellText.Key(text) is "db";

    /// <summary>The factor of a unit that stands alone, or after "in".</summary>
    public double? Stated(string text) => Factor(text) ?? (CellText.Key(text) is ['i', 'n', .. string unit] ? Factor(unit) : null);

    public double? Factor(string unit) => factors.TryGetValue(CellText.Key(unit), out double factor) ? factor : null;

    /// <summary>The factor of the one unit of rate that a caption gives in brackets or after "in", as "Forecast (Tb/s)" does.</summary>
    public double? Mentioned(string caption) =>
        Caption().Matches(caption).Select(match => Factor(match.Groups[1].Value)).OfType<double>().Distinct().ToArray() is [double only] ? only : null;

    [GeneratedRegex(@"(?:[(\[]|\b(?:in|units?:?)\s)\s*([kmgt]b(?:it)?/s|[kmgt]bps|[kmgt]bits?)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Caption();
}
