namespace RmssaTools;

/// <summary>What a solve makes as small as it can. With blocking, the Gb/s carried come first.</summary>
public enum PlanObjective
{
    /// <summary>Each request has the fewest regenerators that it can. Among such plans, the lowest <see cref="Plan.MaxSlotIndex"/>.</summary>
    Spectrum,

    /// <summary>The least <see cref="Plan.Cost"/> that fits in the band, with any number of regenerators.</summary>
    Cost,
}
