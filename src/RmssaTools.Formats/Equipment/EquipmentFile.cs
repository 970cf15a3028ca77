using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Foreign;
using RmssaTools.Formats.Tables;
using RmssaTools.Physics;

namespace RmssaTools.Formats.Equipment;

/// <summary>A GNPy equipment file, which gives a network its modes, its band and its signal quality.</summary>
/// <param name="File">For warnings.</param>
/// <param name="Catalog">The line parts.</param>
/// <param name="Modes">Of the transceivers that were chosen.</param>
internal sealed record EquipmentFile(InputFile File, Catalog Catalog, List<TransceiverMode> Modes) : ISignalSource
{
    // GNPy assigns no spectrum this close to the edge of the amplifiers' band.
    private const decimal EdgeGHz = 25;
    private const decimal GridGHz = (decimal)ItuGrid.CenterStepGHz;

    /// <summary>How the network's file lays its lines out. Null designs them from their lengths.</summary>
    public GnpyLayout? Layout { get; init; }

    /// <summary>Adds equipment to the options that a user gave.</summary>
    /// <param name="options">Must not state what the equipment decides.</param>
    /// <param name="file">Null leaves the options as they are.</param>
    /// <param name="transceivers">Types in the file. None means all.</param>
    public static NetworkOptions AddTo(NetworkOptions options, InputFile? file, IReadOnlyList<string> transceivers)
    {
        if (file is null)
        {
            return transceivers.Count == 0 ? options : throw new RmssaException(ErrorIds.InvalidOption, "Transceiver needs Equipment, the file that lists it.");
        }

        string? stated = options.Modulations is not null ? "Modulation"
            : options.CarrierGHz is not null ? nameof(options.CarrierGHz)
            : options.TerminalGsnrDb is not null ? nameof(options.TerminalGsnrDb)
            : null;
        if (stated is not null)
        {
            throw new RmssaException(ErrorIds.InvalidOption, $"{stated} does not go with Equipment, whose transceivers and ROADMs decide it.");
        }

        DocumentNode document = DocumentReader.Read(file).AsMap();
        DocumentNode root = Gnpy.Holding(document, "Span") ?? document;
        return options with { SignalSource = new EquipmentFile(file, new(root), TransceiverModes.Read(root, transceivers)) };
    }

    public NetworkOptions Complete(NetworkOptions options, IReadOnlyList<string> nodes, IReadOnlyList<Link> links)
    {
        EquippedPlant plant = Layout is null ? EquippedPlant.FromLengths(Catalog, nodes, links) : EquippedPlant.AsLaidOut(Catalog, Layout, nodes, links);
        var system = new LineSystem(plant.Sites, plant.Lines, Catalog.Rules, [.. links.Select(link => link.GsnrDb)]);
        List<TransceiverMode> modes = InBand(system.Band);
        if (options.TerminalGsnrDb is not null)
        {
            File.Warn("its transceivers and ROADMs take the place of the network's TerminalGsnrDb.");
        }

        Fiber fiber = options.Fiber ?? options.Cores switch { null or 1 => Fiber.SMF, 12 => Fiber.MCF12, _ => Fiber.MCF4 };
        return WithBand(options, system.Band) with
        {
            Fiber = fiber,
            GuardGHz = options.GuardGHz ?? 0,
            MarginDb = options.MarginDb ?? Catalog.Rules.MarginDb,
            TerminalGsnrDb = null,
            Modulations = modes.ConvertAll(mode => new Modulation(mode.Name, mode.Gbps, Crosstalk.ReachKm(mode, fiber))
            {
                CarrierGHz = mode.SpacingHz / 1e9,
                RequiredGsnrDb = mode.RequiredOsnrDb,
                Cost = mode.Cost,
            }),
            Signal = system.Weigh(modes) with { Names = plant.Names(modes, system.Lines) },
        };
    }

    private List<TransceiverMode> InBand(Band band)
    {
        List<TransceiverMode> usable = Modes.FindAll(mode => Comb.Of(mode, mode.SpacingHz, band).Count > 0);
        if (usable.Count > 0 && usable.Count < Modes.Count)
        {
            File.Warn($"modes that cannot tune to the amplifiers' {band} are left out: {CellText.List(Modes.Except(usable).Select(mode => mode.Name))}.");
        }

        return usable.Count > 0 ? usable : throw File.Error($"no mode can tune to what all the amplifiers pass, {band}.", ErrorIds.NotSupported);
    }

    private NetworkOptions WithBand(NetworkOptions options, Band band)
    {
        double lowGHz = (double)(Math.Ceiling((((decimal)band.LowHz / 1e9m) + EdgeGHz) / GridGHz) * GridGHz);
        double highGHz = (band.HighHz / 1e9) - (double)EdgeGHz;
        double startGHz = Math.Round(options.BandStartTHz * 1000 ?? lowGHz, 6);
        double slotGHz = options.SlotGHz ?? 12.5;
        int slots = options.Slots ?? (int)Math.Clamp(Math.Floor((highGHz - startGHz) / slotGHz), 1, Limits.Slots);
        var planned = new Band(startGHz * 1e9, (startGHz + (slots * slotGHz)) * 1e9);
        if (!band.Covers(planned))
        {
            File.Warn($"the slots run from {planned}, but the amplifiers pass only {band}. Signal quality is that of their band.");
        }

        return options with { BandStartTHz = options.BandStartTHz ?? (lowGHz / 1000), Slots = slots };
    }
}
