namespace RmssaTools;

/// <summary>The result of planning a traffic set again, with a second fibre pair beside one that the network has.</summary>
public sealed record Upgrade
{
    internal Upgrade(string fiberPair, Link link, Plan plan, Plan today)
    {
        FiberPair = fiberPair;
        Source = link.Source;
        Target = link.Target;
        LengthKm = link.LengthKm;
        Link = link.Id;
        Plan = plan;
        GainedGbps = (double)((decimal)plan.CarriedGbps - (decimal)today.CarriedGbps);
        SavedSlots = today.MaxSlotIndex - plan.MaxSlotIndex;
    }

    /// <summary>The traffic set's name.</summary>
    public string Name => Plan.Name;

    public string Source { get; }

    public string Target { get; }

    public PlanStatus Status => Plan.Status;

    public int? MaxSlotIndex => Plan.MaxSlotIndex;

    public int LowerBound => Plan.LowerBound;

    public double CarriedGbps => Plan.CarriedGbps;

    public double CarriedGbpsBound => Plan.CarriedGbpsBound;

    public double Cost => Plan.Cost;

    /// <summary>Against the plan that was found without it, as is the next.</summary>
    public int? SavedSlots { get; }

    public double GainedGbps { get; }

    /// <summary>The pair that is doubled, named as failures are.</summary>
    public string FiberPair { get; }

    /// <summary>The id of its link from <see cref="Source"/> to <see cref="Target"/>.</summary>
    public int Link { get; }

    public double LengthKm { get; }

    /// <summary>On the network with the new links after the old ones.</summary>
    public Plan Plan { get; }

    public override string ToString() => FiberPair;
}
