namespace RmssaTools.Verification;

/// <summary>The reach of each mode, if all needed <paramref name="allowanceDb"/> less GSNR than they do, and perhaps paid no penalties.</summary>
internal sealed class ModeReaches(Network network, double allowanceDb = 0, bool penalties = true)
{
    private readonly ModeReach?[] own = new ModeReach[network.Modulations.Count];
    private Dictionary<(int, double), ModeReach>? spaced;

    /// <summary>Carriers that a request spaces further apart may gather less noise.</summary>
    public ModeReach Of(int mode, double? spacingGHz)
    {
        if (spacingGHz is null && own[mode] is ModeReach known)
        {
            return known;
        }

        ModeSignal? signal = network.Modulations[mode].RequiredGsnrDb is null ? null : network.Signal?.Modes[mode];
        if (spacingGHz is not double spacing || signal is not { Wider.Count: > 0 })
        {
            return own[mode] ??= new(network, mode, signal?.Weights, allowanceDb, penalties);
        }

        spaced ??= [];
        return spaced.TryGetValue((mode, spacing), out ModeReach? reach)
            ? reach
            : spaced[(mode, spacing)] = new(network, mode, signal.WeightsAt(spacing), allowanceDb, penalties);
    }
}
