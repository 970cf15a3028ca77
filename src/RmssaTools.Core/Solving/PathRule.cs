namespace RmssaTools;

/// <summary>How the k-path model picks its candidates among the paths within reach.</summary>
public enum PathRule
{
    /// <summary>The fewest hops, then the fewest kilometres.</summary>
    Hops,

    /// <summary>The fewest kilometres.</summary>
    Length,

    /// <summary>Each next path shares the fewest links with those before it.</summary>
    Diverse,
}
