using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Algorithms;

/// <summary>A solution's segments as the rows that users see.</summary>
internal static class Lightpaths
{
    public static List<Lightpath> Of(Instance instance, Solution solution)
    {
        var lightpaths = new List<Lightpath>(instance.LegCount);
        for (int index = 0; index < instance.RequestCount; index++)
        {
            Request request = instance.Traffic.Requests[instance.Positions[index]];
            Placement[] legs = solution.Placements[index].Option is null ? [] : solution.Placements[index].Legs();

            // Where no rule tells them apart, the shorter route works.
            if (legs is [{ Option: Leg { Role: Role.Either } first }, { Option: Leg second }] && second.Route.Length < first.Route.Length)
            {
                Array.Reverse(legs);
            }

            for (int pick = 0; pick < legs.Length; pick++)
            {
                for (int part = 0; part < legs[pick].Segments.Length; part++)
                {
                    Add(instance, request, legs[pick], part, pick == 0 ? LightpathRole.Working : LightpathRole.Backup, lightpaths);
                }
            }
        }

        return lightpaths;
    }

    private static void Add(Instance instance, Request request, Placement leg, int part, LightpathRole role, List<Lightpath> lightpaths)
    {
        (Network network, Graph graph, Segment segment, Seat seat) = (instance.Traffic.Network, instance.Graph, leg.Segments[part], leg.Seats[part]);
        Transmission.Setting setting = Array.Find(
            instance.Catalog.Transmission.SettingsOf(request), setting => setting.Width == segment.Width && setting.Reach.Carries(segment.Route))!;
        lightpaths.Add(Describe(segment.Route.Links, LightpathDirection.Forward));
        if (request.Bidirectional)
        {
            lightpaths.Add(Describe([.. segment.Route.Links.Reverse().Select(link => graph.Reverse[link])], LightpathDirection.Reverse));
        }

        Lightpath Describe(int[] links, LightpathDirection direction)
        {
            string[] nodes = network.NodesAlong(links);
            return new(network, seat.Group, seat.Start, seat.Start + segment.Width - 1)
            {
                RequestId = request.Id,
                Source = nodes[0],
                Destination = nodes[^1],
                Gbps = request.Gbps,
                Role = role,
                Direction = direction,
                Path = new(nodes),
                Links = new(links),
                LengthKm = graph.Km.Over(links) / 1e6,
                Modulation = network.Modulations[setting.Reach.Mode].Name,
                Carriers = setting.Carriers,
                Segment = part,
            };
        }
    }
}
