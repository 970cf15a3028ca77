namespace RmssaTools.Formats.Tables;

/// <summary>A column that a reader looks for, and the other names that people give it.</summary>
/// <param name="Name">As the module spells it.</param>
/// <param name="Aliases">Names that mean the same, in lower case, separated by spaces.</param>
/// <param name="LastResorts">Names that count only where there is no better column. Those after a "|" yield to those before it.</param>
internal sealed record Field(string Name, string Aliases = "", string LastResorts = "")
{
    public const int LastResortRank = 3;

    public static Field Source { get; } = new(
        nameof(Source),
        "from src origin sourcenode srcnode fromnode sourceid sourcesite fromsite nodea sitea aend node1 ingress",
        "a s u start | asite anode aendsite aendnode enda endpointa site1 originsite originnode startnode startsite srcsite sourcename headend "
            + "| alocation locationa aloc aendlocation fromlocation sourcelocation apop popa "
            + "| acity citya fromcity sourcecity origincity von quelle origine origen");

    public static Field Target { get; } = new(
        nameof(Target),
        "destination to dst dest targetnode destinationnode dstnode destnode tonode targetid destinationid targetsite destinationsite tosite "
            + "nodeb nodez siteb sitez bend zend node2 egress sink",
        "b z d t v end | zsite bsite znode bnode zendsite bendsite zendnode bendnode endz endb endpointz endpointb site2 endnode endsite dstsite destsite "
            + "targetname destinationname tailend | zlocation blocation locationz locationb zloc bloc zendlocation bendlocation tolocation "
            + "destinationlocation zpop bpop popz popb | zcity bcity cityz cityb tocity targetcity destinationcity nach ziel destino");

    public static Field Destination { get; } = Target with { Name = nameof(Destination), Aliases = $"target {Target.Aliases}" };

    public static Field LengthKm { get; } =
        new(
            nameof(LengthKm),
            "length distance dist len linklength fiberlength fibrelength",
            "spanlength routelength cablelength computedlength measuredlength actuallength totallength opticallength physicallength sectionlength "
            + "routedistance fiberdistance fibredistance spandistance linkdistance | weight")
        { Units = Units.Length };

    public static Field Gbps { get; } = new(
        nameof(Gbps),
        "rate bitrate datarate bandwidth bw pathbandwidth",
        "demand traffic capacity volume value speed throughput | clientrate servicerate circuitrate | linerate | portspeed | clientsignal | bandbreite")
    {
        Units = Units.Rate,
    };

    /// <summary>The name as a key in JSON and YAML.</summary>
    public string Key => char.ToLowerInvariant(Name[0]) + Name[1..];

    public Units Units { get; init; } = Units.None;

    /// <summary>Whether a column that is called only by a unit, such as "km", is this field.</summary>
    public bool NamedByUnit { get; init; } = true;

    /// <summary>How well a column name fits (0 is best), and the unit that it states, as in "Distance (m)". Null if it does not fit.</summary>
    public (int Rank, double? Factor)? Match(string column)
    {
        string key = CellText.Key(column);
        if (key.Equals(Name, StringComparison.OrdinalIgnoreCase))
        {
            return (0, Units == Units.None ? null : 1);
        }

        // A unit alone names the column too, but one letter is too little.
        if (NamedByUnit && key.Length > 1 && Units.Factor(key) is double alone)
        {
            return (2, alone);
        }

        foreach ((int rank, string names) in LastResorts.Split('|').Select((names, tier) => (LastResortRank + tier, names)).Prepend((1, Aliases)))
        {
            foreach (string alias in names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Where(alias => key.StartsWith(alias, StringComparison.Ordinal)))
            {
                string unit = key[alias.Length..];
                double? factor = Units.Factor(unit.StartsWith("in", StringComparison.Ordinal) ? unit[2..] : unit);
                if (unit.Length == 0 || factor is not null)
                {
                    return (rank, factor);
                }
            }
        }

        return null;
    }
}
