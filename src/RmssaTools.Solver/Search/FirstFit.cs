namespace RmssaTools.Solver;

/// <summary>Places requests one at a time, each in the block that ends lowest.</summary>
internal sealed class FirstFit(Instance instance)
{
    // Requests are ordered and packed in layers of this many for each group, and a layer looks back only so many slots
    // for holes. The cost then grows with the requests, and not with requests times slots.
    private const int LayerPerGroup = 1000;
    private const int LookBack = 1024;

    private readonly SlotMasks masks = new(instance);
    private readonly Placement[] legs = new Placement[instance.Legs.Length];
    private Placement[] blocks = [];
    private long[] costs = [];
    private int floor;
    private int top;

    /// <summary>Longest and widest first, since those are the hardest to fit between others. What does not fit the band is left out.</summary>
    public static Solution Plan(Instance instance, Func<int, Route[]> routesOf, Effort effort)
    {
        var fit = new FirstFit(instance);
        int[] requests = instance.WorkingLegs();
        int layers = Math.Max(1, requests.Length / (LayerPerGroup * instance.Groups));
        for (int layer = 0; layer < layers; layer++)
        {
            int[] order = [.. Enumerable.Range(0, (requests.Length - layer + layers - 1) / layers).Select(at => requests[layer + (at * layers)])];
            Array.Sort(Array.ConvertAll(order, leg => -Bulk(instance, leg, routesOf(leg)[0])), order);
            fit.floor = Math.Max(0, fit.top - LookBack);
            foreach (int leg in order)
            {
                effort.Deadline.ThrowIfPassed();
                Route[] routes = routesOf(leg);
                effort.Spend(routes.Length * instance.Groups * 60L);
                if (!fit.Place(leg, routes))
                {
                    fit.PlaceAnywhere(leg);
                }
            }
        }

        return fit.ToSolution();
    }

    /// <summary>Gives first slots to a routing, keeping its routes and groups. What does not fit under the ceiling is left out.</summary>
    public static Placement[] Pack(Instance instance, Placement[] routing, int ceiling)
    {
        var fit = new FirstFit(instance);
        int[] order = [.. Enumerable.Range(0, routing.Length).Where(leg => routing[leg].Route is not null)];
        Array.Sort(Array.ConvertAll(order, leg => -Bulk(instance, leg, routing[leg].Route!)), order);
        foreach (int leg in order)
        {
            (Route route, int group) = (routing[leg].Route!, routing[leg].Group);
            if (fit.masks.FirstFree(route, group, instance.WidthOf(leg, route), 0, ceiling) is int start and >= 0)
            {
                fit.Take(leg, new(route, group, start));
            }
        }

        return fit.legs;
    }

    /// <summary>Places the request whose working leg this is, whole or not at all. Ties go to the earlier route, then the lower group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Place(int leg, Route[] routes)
    {
        Demand demand = instance.Legs[leg].Demand;
        if (costs.Length < routes.Length)
        {
            (costs, blocks) = (new long[routes.Length], new Placement[routes.Length]);
        }

        int ceiling = instance.Slots;
        for (int index = 0; index < routes.Length; index++)
        {
            int width = demand.WidthOn(routes[index]);
            costs[index] = DisjointChoice.Impossible;
            ceiling = demand.IsProtected ? instance.Slots : ceiling;
            for (int group = 0; group < instance.Groups && width <= ceiling; group++)
            {
                if (masks.FirstFree(routes[index], group, width, floor, ceiling) is int start and >= 0)
                {
                    // Squared, so that of two disjoint routes the one that ends higher counts most.
                    (blocks[index], costs[index]) = (new(routes[index], group, start), (long)(start + width) * (start + width));
                    ceiling = start + width - 1;
                }
            }
        }

        if (DisjointChoice.Cheapest(instance.Graph, routes, costs, demand.Protection, out RouteChoice choice) >= DisjointChoice.Impossible)
        {
            return false;
        }

        Take(leg, blocks[Array.IndexOf(routes, choice.Working)]);
        if (choice.Backup is not null)
        {
            Take(leg + 1, blocks[Array.IndexOf(routes, choice.Backup)]);
        }

        return true;
    }

    public Solution ToSolution() => Solution.WithSpectrum(instance, legs);

    private static long Bulk(Instance instance, int leg, Route route) => ((long)route.Links.Length << 32) + instance.WidthOf(leg, route);

    private void PlaceAnywhere(int leg)
    {
        (int layerFloor, floor) = (floor, 0);
        Place(leg, instance.Legs[leg].Demand.Pair.Routes);
        floor = layerFloor;
    }

    private void Take(int leg, Placement block)
    {
        int width = instance.WidthOf(leg, block.Route!);
        masks.Take(block.Route!, block.Group, block.Start, width);
        (legs[leg], top) = (block, Math.Max(top, block.Start + width));
    }
}
