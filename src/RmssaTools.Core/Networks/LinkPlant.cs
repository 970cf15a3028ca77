namespace RmssaTools;

/// <summary>What a row may say of a link beyond its ends and length. <see cref="Link"/> says what each means.</summary>
internal readonly record struct LinkPlant(string? Name, int? Cores, int? Slots, double? GsnrDb, ValueList<string>? RiskGroups)
{
    public static LinkPlant Of(Link link) => new(link.Name, link.Cores, link.Slots, link.GsnrDb, link.RiskGroups.Count > 0 ? link.RiskGroups : null);

    public Link On(Link link) => link with { Name = Name, Cores = Cores, Slots = Slots, GsnrDb = GsnrDb, RiskGroups = RiskGroups ?? link.RiskGroups };
}
