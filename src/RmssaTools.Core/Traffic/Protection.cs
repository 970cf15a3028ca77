namespace RmssaTools;

/// <summary>Whether a request has a dedicated (1+1) backup, and what the two paths may not share.</summary>
public enum Protection
{
    None,

    /// <summary>No fibre pair.</summary>
    Link,

    /// <summary>No fibre pair and no inner node.</summary>
    Node,

    /// <summary>No fibre pair and no risk group.</summary>
    RiskGroup,
}
