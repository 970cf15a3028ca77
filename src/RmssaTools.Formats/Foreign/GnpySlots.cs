using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Equipment;
using RmssaTools.Verification;

namespace RmssaTools.Formats.Foreign;

/// <summary>A service's effective-freq-slot. Its N and M are those of the <see cref="ItuGrid"/>.</summary>
internal static class GnpySlots
{
    public const double SlotGHz = ItuGrid.WidthStepGHz;

    /// <summary>GNPy gives each carrier whole slots.</summary>
    public static int PerCarrier(double spacingGHz) => (int)Math.Ceiling(spacingGHz / SlotGHz);

    /// <summary>The request with its first slot, and with those of <paramref name="modes"/> that fit. Null modes are all the network's.</summary>
    public static Request Apply(Network network, Request request, List<Modulation>? modes, DocumentNode channel, Action<string> notHonoured)
    {
        (int? N, int? M)[] slots = [.. (channel.Given("effective-freq-slot")?.OneOrMany ?? [])
            .Select(slot => (N: slot.Given("N")?.AsInteger(), M: slot.Given("M")?.AsInteger())).Where(slot => slot != default).OrderBy(slot => slot.N)];
        request = modes is null ? request : request with { Modulations = [.. modes.Select(mode => mode.Name)] };
        if (slots.Length == 0)
        {
            return request;
        }

        if (slots.Zip(slots.Skip(1)).Any(pair => (long?)pair.First.N + pair.First.M is not long edge || edge != (long?)pair.Second.N - pair.Second.M))
        {
            notHonoured("fixed frequency slots that lie apart");
            return request;
        }

        decimal? reservedGHz = slots[0].M is null ? null : slots.Sum(slot => (decimal)slot.M!.Value) * (decimal)SlotGHz;
        Modulation[] fitting = [.. (modes ?? [.. network.Modulations]).Where(mode => !(WidthGHz(network, request, mode) > reservedGHz))];
        if (fitting.Length == 0 && modes is not null)
        {
            throw channel.Error(Invariant($"request '{request.Id}' needs more than the {reservedGHz:0.#} GHz that its M gives it."), ErrorIds.InvalidRequest);
        }

        decimal[] widths = [.. fitting.Select(mode => WidthGHz(network, request, mode)).Distinct()];
        decimal? widthGHz = widths.Length == 0 ? null : reservedGHz ?? (widths is [decimal only] ? only : null);
        decimal? centerGHz = slots[0].N is int n ? (decimal)ItuGrid.CenterGHz(n) : null;
        decimal? lowGHz = centerGHz - ((slots.Length > 1 ? slots[0].M * (decimal)SlotGHz : widthGHz) / 2);
        decimal? first = (lowGHz - ((decimal)network.BandStartTHz * 1000)) / (decimal)network.SlotGHz;
        if (widths.Length == 0 || (slots[0].N is not null && !(first % 1 == 0 && first >= 0 && first < network.Slots)))
        {
            notHonoured("fixed frequency slots that are off the network's grid, too narrow for its modes, or of no known width");
            return request;
        }

        if (widths.Any(width => width < reservedGHz))
        {
            notHonoured("the spare parts of fixed frequency slots that are wider than a mode needs");
        }

        return request with
        {
            FirstSlot = (int?)first,
            Modulations = modes is null && fitting.Length == network.Modulations.Count ? [] : [.. fitting.Select(mode => mode.Name)],
        };
    }

    private static decimal WidthGHz(Network network, Request request, Modulation mode)
    {
        var widths = new SlotWidths(network);
        int index = network.Modulations.IndexOf(mode);
        return widths.Slots(widths.Carriers(request.Gbps, index), index, request.SpacingGHz) * (decimal)network.SlotGHz;
    }
}
