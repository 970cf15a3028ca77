using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Search;

/// <summary>What the negotiations on all threads share.</summary>
internal sealed class ChannelCommons
{
    private readonly Lock offering = new();
    private readonly Lock building = new();
    private ChannelRoutes? routes;
    private int copies;

    public int[]? FirstWidths { get; set; }

    public Settlement? Narrowest { get; private set; }

    public int NextCopy() => copies++;

    public void Offer(Settlement settled)
    {
        lock (offering)
        {
            Narrowest = Narrowest?.Widths.Sum() <= settled.Widths.Sum() ? Narrowest : settled;
        }
    }

    /// <summary>
    /// While one copy makes newer ones, the others go on with what there is.
    /// Mixed widths keep the first that are no draft, since the tolls learn more than later prices say.
    /// </summary>
    public ChannelRoutes RoutesFor(Instance instance, Spread spread, Effort effort)
    {
        spread = routes is { Spread.IsDraft: false } && instance.Widths.Length > 1 ? routes.Spread : spread;
        if (routes?.Spread != spread && building.TryEnter(routes is null ? Timeout.Infinite : 0))
        {
            try
            {
                routes = routes?.Spread == spread ? routes : new(instance, spread, effort);
            }
            finally
            {
                building.Exit();
            }
        }

        return routes!;
    }
}
