namespace RmssaTools.Physics;

internal readonly record struct Band(double LowHz, double HighHz)
{
    /// <summary>Of an amplifier that states none.</summary>
    public static Band C { get; } = new(191.275e12, 196.125e12);

    public bool Covers(Band other) => LowHz <= other.LowHz && other.HighHz <= HighHz;

    public Band Within(Band other) => new(Math.Max(LowHz, other.LowHz), Math.Min(HighHz, other.HighHz));

    public int Channels(double spacingHz) => (int)Math.Max(0, Math.Floor((HighHz - LowHz) / spacingHz));

    public override string ToString() => Invariant($"{LowHz / 1e12:0.#####} to {HighHz / 1e12:0.#####} THz");
}
