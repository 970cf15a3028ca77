using RmssaTools.Formats.Equipment;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Cmdlets;

/// <summary>A cmdlet that makes a network, with the parameters that say what runs over its topology.</summary>
public abstract class NetworkCmdlet : RmssaCmdlet
{
    private protected NetworkCmdlet()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter]
    public Fiber Fiber { get; set; }

    [Parameter]
    public int? Cores { get; set; }

    [Parameter]
    public int? Granularity { get; set; }

    [Parameter]
    public int? Slots { get; set; }

    [Parameter]
    public object[]? Modulation { get; set; }

    [Parameter]
    public double? SlotGHz { get; set; }

    [Parameter]
    public double? CarrierGHz { get; set; }

    [Parameter]
    public double? GuardGHz { get; set; }

    [Parameter]
    public double? BandStartTHz { get; set; }

    [Parameter]
    public double? TerminalGsnrDb { get; set; }

    [Parameter]
    public double? MarginDb { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Equipment { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Transceiver { get; set; } = [];

    /// <summary>Null for each parameter that was not given. Call it on the pipeline thread.</summary>
    private protected NetworkOptions ReadOptions() =>
        EquipmentFile.AddTo(StatedOptions(), Equipment is null ? null : Open(Equipment), Transceiver);

    private InputFile Open(string path) => InputFile.Open(this.FindFiles(path, literal: true)[0], Warn);

    private List<Modulation> ReadModulations() => RowCollector.Flatten(Modulation).ToArray() switch
    {
        [{ BaseObject: string path }] => ModulationRows.Read(Open(path)),
        [{ BaseObject: FileInfo file }] => ModulationRows.Read(Open(file.FullName)),
        var rows => ModulationRows.Read(RowCollector.TableOf(nameof(Modulation), rows, ErrorIds.InvalidModulation, Warn)),
    };

    private NetworkOptions StatedOptions() => new()
    {
        Fiber = IsBound(nameof(Fiber)) ? Fiber : null,
        Cores = Cores,
        Granularity = Granularity,
        Slots = Slots,
        Modulations = IsBound(nameof(Modulation)) ? ReadModulations() : null,
        SlotGHz = SlotGHz,
        CarrierGHz = CarrierGHz,
        GuardGHz = GuardGHz,
        BandStartTHz = BandStartTHz,
        TerminalGsnrDb = TerminalGsnrDb,
        MarginDb = MarginDb,
    };
}
