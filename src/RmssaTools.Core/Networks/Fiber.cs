namespace RmssaTools;

/// <summary>A fibre type, which sets the number of cores and the reach table.</summary>
public enum Fiber
{
    MCF4,
    MCF6,
    MCF12,
    SMF,
}
