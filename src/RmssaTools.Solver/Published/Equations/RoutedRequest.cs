namespace RmssaTools.Solver;

/// <summary>All that the SA model knows of a request: its slots (Equation 20), and its lanes as link times groups plus group.</summary>
internal readonly record struct RoutedRequest(int Width, int[] Lanes)
{
    public static RoutedRequest Of(Instance instance, int leg, Placement placement) => new(
        instance.WidthOf(leg, placement.Route!), [.. placement.Route!.Links.Select((link, hop) => (link * instance.Groups) + placement.GroupAt(hop))]);
}
