namespace RmssaTools;

/// <summary>One step of a defragmentation: a lightpath, with its reverse, goes to spectrum that is free while the old is still lit.</summary>
public sealed record Move
{
    internal Move(int step, Lightpath lightpath) => (Step, Lightpath) = (step, lightpath);

    /// <summary>From 1.</summary>
    public int Step { get; }

    public string RequestId => Lightpath.RequestId;

    public LightpathRole Role => Lightpath.Role;

    /// <summary>Link ids in the forward direction.</summary>
    public ValueList<int> Links => Lightpath.Links;

    public int Group => Lightpath.Group;

    public int FirstSlot => Lightpath.FirstSlot;

    public int LastSlot => Lightpath.LastSlot;

    /// <summary>Regenerators stay where they are, so a regenerated route moves one segment at a time.</summary>
    public int Segment => Lightpath.Segment;

    public ValueList<string> Path => Lightpath.Path;

    public string Modulation => Lightpath.Modulation;

    public int Carriers => Lightpath.Carriers;

    public double CenterTHz => Lightpath.CenterTHz;

    public double WidthGHz => Lightpath.WidthGHz;

    /// <summary>The forward lightpath after the move.</summary>
    internal Lightpath Lightpath { get; }

    public override string ToString() => Invariant($"{Step}. {Lightpath}");
}
