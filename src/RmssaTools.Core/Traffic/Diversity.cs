namespace RmssaTools;

/// <summary>What the working routes of a diversity group may not share.</summary>
public enum Diversity
{
    /// <summary>No fibre pair.</summary>
    Link,

    /// <summary>No fibre pair and no inner node.</summary>
    Node,

    /// <summary>No fibre pair and no risk group.</summary>
    RiskGroup,
}
