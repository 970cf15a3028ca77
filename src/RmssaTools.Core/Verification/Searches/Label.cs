namespace RmssaTools.Verification;

/// <summary>The first part of a route. A sum that nothing limits stays 0, so that it keeps no two labels apart.</summary>
internal struct Label
{
    public const int None = -1;

    public int Node;

    /// <summary>The label that this one goes on from.</summary>
    public int Parent;

    /// <summary>The last link; <see cref="None"/> at the start of a segment.</summary>
    public int Link;

    /// <summary>The label that was settled before it at the same node and format.</summary>
    public int Earlier;

    public Int128 Price;

    /// <summary>Links in common with the routes that this one should keep clear of. It only breaks ties.</summary>
    public int Shared;

    // Of the whole route so far.
    public int Hops;
    public int ViaPassed;
    public long RouteLength;
    public long RouteLengthBack;
    public ulong WatchedPassed;

    // Of its last segment.
    public int Format;
    public long Length;
    public long LengthBack;
    public Wear Wear;
    public Wear WearBack;
    public UInt128 CutsTouched;
    public UInt128 CutsPaid;

    /// <summary>Whether every way on from the other label is open to this one too.</summary>
    public readonly bool HasRoomOf(in Label other, bool limitsLength) =>
        Length <= other.Length && LengthBack <= other.LengthBack && ViaPassed == other.ViaPassed && Hops <= other.Hops
        && (WatchedPassed & ~other.WatchedPassed) == 0
        && (!limitsLength || (RouteLength <= other.RouteLength && RouteLengthBack <= other.RouteLengthBack))
        && Wear.NoWorseThan(other.Wear) && WearBack.NoWorseThan(other.WearBack);

    /// <summary>The cuts that some way on would make this label pay, and the other not.</summary>
    public readonly UInt128 CutsAtStake(in Label other) => ~CutsPaid & (other.CutsPaid | (CutsTouched & ~other.CutsTouched));
}
