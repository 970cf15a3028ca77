using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Published;

/// <summary>All that the SA model knows of a request: its slots (Equation 20), and its lanes as link times groups plus group.</summary>
internal readonly record struct RoutedRequest(int Width, int[] Lanes)
{
    public static RoutedRequest Of(Instance instance, Placement placement) => new(
        placement.Segments[0].Width, [.. placement.Option!.Route.Links.Select((link, hop) => (link * instance.Groups) + placement.Seats[0].GroupAt(hop))]);
}
