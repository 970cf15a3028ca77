using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Search;

/// <summary>Makes the corridors of one fan after another. For one thread.</summary>
internal sealed class CorridorMaker(Graph graph, double[] costs, double typicalHop)
{
    // A link belongs if a path over it is dearer than the cheapest by no more than a part of that, and some typical hops.
    private const double DetourPart = 0.2;
    private const double DetourHops = 1;

    // Of those it keeps the cheapest: some, and so many more for each hop.
    private const double LinksPerHop = 20;
    private const double FewestLinks = 20;

    // Sorting the detours into so many grades is far quicker than sorting them.
    private const int Grades = 256;

    private readonly Tariff tariff = new(graph, Tariff.Per.Slot, (link, _) => OptionCosts.Whole(costs[link]));
    private readonly ParetoSearch tree = new(graph) { Thinning = 0 };
    private readonly long[] fromSource = new long[graph.NodeCount];
    private readonly int[] numbers = new int[graph.NodeCount];
    private readonly bool[] marked = new bool[graph.NodeCount];
    private readonly bool[] belongs = new bool[graph.LinkCount];
    private readonly int[] near = new int[graph.LinkCount];
    private readonly int[] grades = new int[graph.LinkCount];
    private (int Source, Gauge? Fares) searched;

    /// <summary>It also has the links of the given options. Null if no format carries the cheapest path.</summary>
    public Corridor? Of(Menu menu, Option[] options)
    {
        (NodePair pair, Gauge fares) = (menu.Pair, tariff.Fares(menu.Terms.Formats[0], menu.Pair.Bidirectional));
        SearchFrom(pair.Source, fares);
        Route cheapest = Route.Over(graph, tree.Tree.Links(tree.Tree.FirstAt(pair.Destination)), pair.Bidirectional)!;
        if (menu.Terms.NextFormat(cheapest, menu.Terms.Roles[0], null) is not Format format)
        {
            return null;
        }

        long[] toGo = fares.To(pair.Destination);
        int[] links = Union([Near(pair, fares.ByLink, toGo, cheapest.Links.Length), cheapest.Links, .. options.Select(option => option.Route.Links)]);
        return Number(WithoutDeadEnds(InOrder(links, toGo), pair.Destination), pair, format.Width);
    }

    private void SearchFrom(int source, Gauge fares)
    {
        if (searched != (source, fares))
        {
            searched = (source, fares);
            tree.Run(source, fares.ByLink, Gauge.Far);
            for (int node = 0; node < fromSource.Length; node++)
            {
                fromSource[node] = tree.Tree.FirstAt(node) is int label and not PathTree.None ? tree.Tree[label].Price : Gauge.Far;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Near(NodePair pair, long[] fares, long[] toGo, int hops)
    {
        double most = (toGo[pair.Source] * (1 + DetourPart)) + (DetourHops * Math.Max(toGo[pair.Source] / hops, OptionCosts.Whole(typicalHop)));
        (int count, double perPrice) = (0, (Grades - 1) / (1 + most - toGo[pair.Source]));
        Span<int> inGrade = stackalloc int[Grades];
        for (int node = 0; node < toGo.Length; node++)
        {
            foreach (int link in fromSource[node] + toGo[node] <= most && node != pair.Destination ? graph.Outgoing[node] : [])
            {
                if (fares[link] != Gauge.Closed && graph.Target[link] != pair.Source
                    && fromSource[node] + fares[link] + toGo[graph.Target[link]] is long price && price <= most)
                {
                    (near[count], grades[count]) = (link, (int)((price - toGo[pair.Source]) * perPrice));
                    inGrade[grades[count++]]++;
                }
            }
        }

        (int worst, int kept) = (0, 0);
        for (double room = FewestLinks + (LinksPerHop * hops); worst < Grades - 1 && inGrade[worst] < room; worst++)
        {
            room -= inGrade[worst];
        }

        for (int index = 0; index < count; index++)
        {
            near[kept] = near[index];
            kept += grades[index] <= worst ? 1 : 0;
        }

        return near[..kept];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Union(int[][] sets)
    {
        int count = 0;
        Array.Clear(belongs);
        foreach (int[] set in sets)
        {
            foreach (int link in set)
            {
                if (!belongs[link])
                {
                    (near[count++], belongs[link]) = (link, true);
                }
            }
        }

        return near[..count];
    }

    /// <summary>First away from the source. Then towards the destination, for the paths that go too far and turn back.</summary>
    private List<int> InOrder(int[] links, long[] toGo)
    {
        Array.Sort(Array.ConvertAll(links, link => fromSource[graph.Source[link]]), links);
        List<int> steps = [.. links.Where(LeadsAway)];
        Array.Sort(Array.ConvertAll(links, link => -toGo[graph.Source[link]]), links);
        Array.Clear(marked);
        foreach (int link in links)
        {
            if (toGo[graph.Target[link]] < toGo[graph.Source[link]] && (marked[graph.Source[link]] || !LeadsAway(link)))
            {
                steps.Add(link);
                marked[graph.Target[link]] = true;
            }
        }

        return steps;

        bool LeadsAway(int link) => fromSource[graph.Source[link]] < fromSource[graph.Target[link]];
    }

    private Stack<int> WithoutDeadEnds(List<int> steps, int destination)
    {
        var kept = new Stack<int>(steps.Count);
        Array.Clear(marked);
        marked[destination] = true;
        for (int at = steps.Count - 1; at >= 0; at--)
        {
            if (marked[graph.Target[steps[at]]])
            {
                kept.Push(steps[at]);
                marked[graph.Source[steps[at]]] = true;
            }
        }

        return kept;
    }

    private Corridor Number(Stack<int> links, NodePair pair, int width)
    {
        (var steps, int count) = (new List<Corridor.Step>(links.Count), 1);
        Array.Fill(numbers, -1);
        numbers[pair.Source] = 0;
        foreach (int link in links)
        {
            if (numbers[graph.Source[link]] is int from and >= 0)
            {
                bool isFirst = numbers[graph.Target[link]] < 0;
                numbers[graph.Target[link]] = isFirst ? count++ : numbers[graph.Target[link]];
                steps.Add(new((ushort)link, (ushort)from, (ushort)numbers[graph.Target[link]], isFirst));
            }
        }

        return new([.. steps], numbers[pair.Destination], width);
    }
}
