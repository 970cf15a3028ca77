namespace RmssaTools.Solver.Published;

/// <summary>The paper plans one-way, unprotected requests by their kilometres on an empty, uniform network, and places them all.</summary>
internal static class PaperScope
{
    /// <param name="traffic">Is refused if it asks for more.</param>
    /// <param name="options">So are these.</param>
    /// <param name="instead">Ends the message, with what to use.</param>
    public static void Require(TrafficSet traffic, SolveOptions options, string instead)
    {
        Network network = traffic.Network;
        string? feature =
            options.Existing.Count > 0 ? "existing spectrum"
            : options.AllowBlocking ? "blocking"
            : options.RegenerateAt.Count > 0 ? "regenerators"
            : options.Objective == PlanObjective.Cost ? "the least cost"
            : network.Modulations.FirstOrDefault(mode => mode.RequiredGsnrDb is not null) is Modulation mode ? $"signal quality, as mode '{mode.Name}' needs it"
            : network.Links.FirstOrDefault(link => link.Cores < network.Cores || link.Slots < network.Slots) is Link link
                ? $"links with fewer cores or slots, such as {link}"
            : First(request => request.Bidirectional) is string both ? $"bidirectional requests, such as '{both}'"
            : First(request => request.Protection != Protection.None) is string guarded ? $"protection, as of request '{guarded}'"
            : First(request => request.Rules != RequestRules.None) is string ruled ? $"rules on a request, as on '{ruled}'"
            : null;
        if (feature is not null)
        {
            throw new RmssaException(ErrorIds.NotSupported, $"'{traffic.Name}': the paper's models do not cover {feature}. {instead}");
        }

        string? First(Func<Request, bool> has) => traffic.Requests.FirstOrDefault(has)?.Id;
    }
}
