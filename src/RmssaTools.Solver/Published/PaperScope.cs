namespace RmssaTools.Solver;

/// <summary>The paper plans one-way, unprotected requests on an empty network, and places them all.</summary>
internal static class PaperScope
{
    /// <param name="traffic">Is refused if it asks for more.</param>
    /// <param name="existing">Whether any spectrum is taken.</param>
    /// <param name="blocking">Whether requests may be left out.</param>
    /// <param name="instead">Ends the message, with what to use.</param>
    public static void Require(TrafficSet traffic, bool existing, bool blocking, string instead)
    {
        string? feature =
            existing ? "existing spectrum"
            : blocking ? "blocking"
            : traffic.Requests.FirstOrDefault(request => request.Bidirectional) is Request both ? $"bidirectional requests, such as '{both.Id}'"
            : traffic.Requests.FirstOrDefault(request => request.Protection != Protection.None) is Request guarded ? $"protection, as of request '{guarded.Id}'"
            : null;
        if (feature is not null)
        {
            throw new RmssaException(ErrorIds.NotSupported, $"'{traffic.Name}': the paper's models do not cover {feature}. {instead}");
        }
    }
}
