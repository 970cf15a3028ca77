namespace RmssaTools;

/// <summary>What runs over a topology. Whatever is left null takes the fibre's value or the paper's default.</summary>
public sealed record NetworkOptions
{
    public Fiber? Fiber { get; init; }

    public int? Cores { get; init; }

    public int? Granularity { get; init; }

    public int? Slots { get; init; }

    public IReadOnlyList<Modulation>? Modulations { get; init; }

    public double? SlotGHz { get; init; }

    public double? CarrierGHz { get; init; }

    /// <summary>The guard band on each side of a lightpath.</summary>
    public double? GuardGHz { get; init; }

    /// <summary>The lower edge of slot 0.</summary>
    public double? BandStartTHz { get; init; }

    public double? TerminalGsnrDb { get; init; }

    public double? MarginDb { get; init; }

    /// <summary>Signal quality that is already known, by the network's own modes, links and nodes. Null takes the links' measured GSNR.</summary>
    internal SignalModel? Signal { get; init; }

    /// <summary>Gives <see cref="Signal"/> once the links are known.</summary>
    internal ISignalSource? SignalSource { get; init; }

    /// <summary>These options, with the gaps filled from a file's. A fibre named here replaces the file's cores and reach table.</summary>
    internal NetworkOptions Over(NetworkOptions file) => new()
    {
        Fiber = Fiber ?? file.Fiber,
        Cores = Cores ?? (Fiber is null ? file.Cores : null),
        Modulations = Modulations ?? (Fiber is null ? file.Modulations : null),
        Granularity = Granularity ?? file.Granularity,
        Slots = Slots ?? file.Slots,
        SlotGHz = SlotGHz ?? file.SlotGHz,
        CarrierGHz = CarrierGHz ?? file.CarrierGHz,
        GuardGHz = GuardGHz ?? file.GuardGHz,
        BandStartTHz = BandStartTHz ?? file.BandStartTHz,
        TerminalGsnrDb = TerminalGsnrDb ?? file.TerminalGsnrDb,
        MarginDb = MarginDb ?? file.MarginDb,
        Signal = Signal ?? file.Signal,
        SignalSource = SignalSource ?? file.SignalSource,
    };
}
