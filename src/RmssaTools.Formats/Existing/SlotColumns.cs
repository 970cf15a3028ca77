using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Existing;

/// <summary>The spectrum of a lit row: slots, a centre frequency with a width, or the N and M of ITU-T G.694.1.</summary>
internal sealed class SlotColumns(TableReader reader)
{
    // A sheet that shows three decimals of a THz is out by up to this much.
    private const double RoundingGHz = 0.501;

    private static readonly Field Center = new(
        nameof(Lightpath.CenterTHz),
        InUnits("centerfrequency centrefrequency centralfrequency centerfreq centrefreq center centre", "thz", "ghz"),
        InUnits("frequency freq", "thz", "ghz") + " thz");

    private static readonly Field Width = new(
        nameof(Lightpath.WidthGHz),
        InUnits("width slotwidth channelwidth spectralwidth", "ghz"),
        InUnits("spacing channelspacing", "ghz") + " bandwidthghz bwghz");

    private static readonly Field N = new(nameof(Lightpath.N));
    private static readonly Field M = new(nameof(Lightpath.M));

    private readonly Column first = reader[SpectrumRows.FirstSlot];
    private readonly Column last = reader[SpectrumRows.LastSlot];
    private readonly Column center = reader[Center];
    private readonly Column width = reader[Width];
    private readonly Column n = reader[N];
    private readonly Column m = reader[M];

    /// <summary>A table needs one of these pairs of columns.</summary>
    public static Field[][] Forms => [[SpectrumRows.FirstSlot, SpectrumRows.LastSlot], [Center, Width], [N, M]];

    public LitSlots Read(TableRow row, Network network) =>
        first.Has(row) || last.Has(row) ? new(first.Integer(row), last.Integer(row))
        : center.Has(row) || (center.Exists && !n.Has(row)) ? Covering(row, network, CenterGHz(row), WidthGHz(row, network))
        : n.Exists && m.Exists ? Covering(row, network, ItuGrid.CenterGHz(n.Integer(row)), LabelWidthGHz(row))
        : throw reader.Error(row, "FirstSlot is empty.");

    /// <summary>Whether the row also states a frequency, and that lies elsewhere than its slots do on this network.</summary>
    public bool Contradicts(TableRow row, Network network, LitSlots slots)
    {
        double? stated = first.Has(row) && center.Has(row) ? AsCenterGHz(center.Text(row)) : null;
        double middle = (network.BandStartTHz * 1000) + ((slots.First + slots.Last + 1.0) / 2 * network.SlotGHz);
        return Math.Abs((stated ?? middle) - middle) > network.SlotGHz / 2;
    }

    private static string InUnits(string names, params string[] units) =>
        string.Join(' ', names.Split(' ').SelectMany(name => units.Select(unit => name + unit).Prepend(name)));

    // Light in a fibre is near 200 THz, so the size of the number tells THz from GHz, and 193,100 is the same in every culture.
    private static double? AsCenterGHz(string text) => NumberText.Parse(text) is var number && CellText.Key(number.Unit) is "" or "thz" or "ghz"
        ? number.Value switch
        {
            >= 100 and < 1000 => number.Value * 1000,
            >= 100_000 and < 1_000_000 => number.Value,
            _ => null,
        }
        : null;

    private double CenterGHz(TableRow row) => AsCenterGHz(center.RequiredText(row)) ?? throw center.Error(row, "is not a frequency such as 193.1 THz");

    private double WidthGHz(TableRow row, Network network)
    {
        var number = NumberText.Parse(width.RequiredText(row));

        // No channel is 37,500 GHz wide, so of two readings the fraction is meant.
        double? value = number.IsAmbiguous ? Math.Min(number.WithPoint ?? 0, number.WithComma ?? 0) : number.Value;
        double? ghz = CellText.Key(number.Unit) switch { "" or "ghz" => value, "thz" => value * 1000, _ => null };

        // Anything narrower is a count of slots, or is in THz.
        return ghz is double wide && wide >= Math.Min(network.SlotGHz, ItuGrid.WidthStepGHz) ? wide : throw width.Error(row, "is not a width such as 50 GHz");
    }

    private double LabelWidthGHz(TableRow row) => m.Integer(row) is int steps and > 0 ? steps * ItuGrid.WidthStepGHz : throw m.Error(row, "must be 1 or more");

    private LitSlots Covering(TableRow row, Network network, double centerGHz, double widthGHz)
    {
        double slack = Math.Min(RoundingGHz / network.SlotGHz, 0.1);
        double low = (centerGHz - (widthGHz / 2) - (network.BandStartTHz * 1000)) / network.SlotGHz;
        double high = low + (widthGHz / network.SlotGHz);
        (double from, double to) = (Math.Floor(low + slack), Math.Ceiling(high - slack));
        if (from < 0 || to > network.Slots)
        {
            double bandEnd = network.BandStartTHz + (network.Slots * network.SlotGHz / 1000);
            throw reader.Error(
                row,
                Invariant($"{widthGHz:0.###} GHz at {centerGHz / 1000:0.#####} THz is not within the network's band, ")
                    + Invariant($"{network.BandStartTHz} to {bandEnd:0.#####} THz. ")
                    + "The network's -BandStartTHz and -Slots set the band.");
        }

        return new((int)from, (int)Math.Max(from, to - 1), low - from > slack, to - high > slack);
    }
}
