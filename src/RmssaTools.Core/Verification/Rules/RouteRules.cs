namespace RmssaTools.Verification;

/// <summary>The rules for the segments of one route together: they join the request's ends, meet at regenerator sites, and keep the request's rules.</summary>
internal sealed class RouteRules(Audit audit, IReadOnlyList<Lightpath> lightpaths, LightpathRules rules)
{
    private readonly LinkGraph graph = audit.Graph;
    private readonly ValueList<string> nodes = audit.Network.Nodes;

    /// <summary>For the forward rows of a route, by segment, whose links all exist. Reverse rows are held to mirror them.</summary>
    public void Check(int index, ReadOnlySpan<int> rows, LightpathRole role)
    {
        Request request = audit.Requests[index];
        if (!Joins(request, rows) || (rows.Length == 1 && ReferenceEquals(request.Rules, RequestRules.None)))
        {
            return;
        }

        int[] links = LinksOf(rows);
        string[] path = [request.Source, .. links.Select(link => nodes[graph.To[link]])];
        HashSet<string> passed = [];
        if (rows.Length > 1 && Array.Find(path, node => !passed.Add(node)) is string twice)
        {
            Report(request, role, $"passes node '{twice}' twice");
        }
        else if (links.Length <= Limits.Nodes)
        {
            CheckLimits(index, links, role);
            CheckNodes(request, path, role);
        }

        foreach (int row in role == LightpathRole.Working && request.FirstSlot is not null ? rows : [])
        {
            int first = lightpaths[row].FirstSlot;
            rules.Report(row, first == request.FirstSlot ? null : Invariant($"it starts at slot {first}, but the request's FirstSlot is {request.FirstSlot}"));
        }
    }

    public int[] LinksOf(ReadOnlySpan<int> rows)
    {
        List<int> links = [];
        foreach (int row in rows)
        {
            links.AddRange(lightpaths[row].Links);
        }

        return [.. links];
    }

    private bool Joins(Request request, ReadOnlySpan<int> rows)
    {
        string at = request.Source;
        int faults = audit.Violations.Count;
        for (int segment = 0; segment < rows.Length; segment++)
        {
            ValueList<int> links = lightpaths[rows[segment]].Links;
            bool last = segment == rows.Length - 1;
            (string start, string end) = (nodes[graph.From[links[0]]], nodes[graph.To[links[^1]]]);
            string? fault =
                start != at || (last && end != request.Destination)
                    ? $"its path runs from '{start}' to '{end}', but must run from '{at}'{(last ? $" to '{request.Destination}'" : "")}"
                : !last && !audit.IsSite[graph.To[links[^1]]] ? $"it ends in a regenerator at '{end}', which RegenerateAt does not name"
                : null;
            rules.Report(rows[segment], fault);
            at = end;
        }

        return audit.Violations.Count == faults;
    }

    private void CheckLimits(int index, int[] links, LightpathRole role)
    {
        Request request = audit.Requests[index];
        Demand demand = audit.DemandOf(index);
        long back = request.Bidirectional ? links.Sum(link => graph.Reverse[link] == LinkGraph.None ? 0 : graph.Length[graph.Reverse[link]]) : 0;
        long length = Math.Max(links.Sum(link => graph.Length[link]), back);
        double km = LinkGraph.Kilometres(length);
        if (length > demand.LengthLimit)
        {
            Report(request, role, $"is {km} km long, but MaxLengthKm is {request.MaxLengthKm}");
        }

        if (length > demand.LatencyLimit)
        {
            Report(request, role, $"takes {Latency.MsOver(km):0.#########} ms, but MaxLatencyMs is {request.MaxLatencyMs}");
        }

        if (links.Length > request.MaxHops)
        {
            Report(request, role, $"has {links.Length} hops, but MaxHops is {request.MaxHops}");
        }
    }

    private void CheckNodes(Request request, string[] path, LightpathRole role)
    {
        if (Array.Find(path, request.Avoid.Contains) is string avoided)
        {
            Report(request, role, $"passes node '{avoided}', which Avoid names");
        }

        if (role == LightpathRole.Working && !path.Where(request.Via.Contains).SequenceEqual(request.Via))
        {
            Report(request, role, $"is '{string.Join(';', path)}', which does not pass Via '{request.Via}' in that order");
        }

        if (role == LightpathRole.Working && request.Route.Count > 0 && !path.SequenceEqual(request.Route))
        {
            Report(request, role, $"is '{string.Join(';', path)}', but Route is '{request.Route}'");
        }
    }

    private void Report(Request request, LightpathRole role, FormattableString fault) =>
        audit.Violations.Add($"Request '{request.Id}': its {(role == LightpathRole.Working ? "working" : "backup")} route {Invariant(fault)}.");
}
