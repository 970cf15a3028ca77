using RmssaTools.Formats.Existing;
using RmssaTools.Tests.Core;
using static System.FormattableString;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class ExistingSourcesTests : Reading
{
    // Links 0 and 1 are L7, 2 and 3 are L3, and 4 to 7 are two pairs in parallel.
    private static readonly Network Line = Named(("L7", "Ash", "St-Malo", 70), ("L3", "St-Malo", "Cedar", 90), ("East", "Cedar", "Elm", 50), ("West", "Cedar", "Elm", 80));

    [Theory]
    [InlineData("Path", "Ash;St-Malo;Cedar", "0;2")]
    [InlineData("Route", "cedar > st-malo > ash", "3;1")]
    [InlineData("Path", "Ash-St-Malo-Cedar", "0;2")]
    [InlineData("Path,Bidirectional", "Ash;St-Malo;Cedar,yes", "0;2;3;1")]
    [InlineData("Path,Duplex", "Ash;St-Malo,two-way", "0;1")]
    [InlineData("Links,Directionality", "0,bidirectional", "0;1")]
    [InlineData("Path,LinkNames", "St-Malo;Cedar;Elm,West", "2;6")]
    [InlineData("LinkNames", "l3;L7", "2;3;0;1")]
    [InlineData("From,To,LinkNames", "Cedar,Ash,L7;L3", "3;1")]
    [InlineData("Link ID", "L3", "2;3")]
    [InlineData("Span", "East", "4;5")]
    [InlineData("Fibre", "L7", "0;1")]
    [InlineData("Section", "Cedar - St-Malo", "3;2")]
    [InlineData("Segment", "L3", "2;3")]
    [InlineData("Links,Fibre", "0;2,G.652", "0;2")]
    [InlineData("Source,Destination,Path,Links,Segment", "Ash,Elm,St-Malo;Cedar,2,1", "2")]
    [InlineData("Links,Note", ",reserved", "")]
    public void A_row_holds_the_links_that_it_names(string columns, string cells, string links) =>
        Assert.Equal(links, Assert.Single(Read($"{columns},FirstSlot,LastSlot\n{cells},0,3")).Links.ToString());

    [Theory]
    [InlineData("Source,Target", "Ash,Cedar", "would occupy every link")]
    [InlineData("Span", "North ring", "is neither the name of a link")]
    [InlineData("Path", "Ash;Cedar", "List every site on the way")]
    [InlineData("Path", "Ash;St-Mallo", "St-Malo")]
    [InlineData("Path", "Cedar;Elm", "which of the parallel links")]
    [InlineData("LinkNames", "L9", "no link of 'line' is named 'L9'")]
    [InlineData("Path,Links", "Ash;St-Malo,2", "If the link table was sorted")]
    [InlineData("Source,Target,Links", "Ash,St-Malo,2", "If the link table was sorted")]
    [InlineData("LinkNames,Links", "L7,2", "If the link table was sorted")]
    [InlineData("Path,Links,LengthKm", "Cedar;Elm,4,80", "is the length over link 6")]
    [InlineData("Path,Bidirectional,Direction", "Ash;St-Malo,no,both", "Direction 'both' contradicts Bidirectional 'no'")]
    [InlineData("Core", "1", "has no Group column")]
    [InlineData("Cores", "1", "has no Group column")]
    public void A_row_that_would_land_elsewhere_is_refused(string columns, string cells, string message) =>
        Refuses(() => Read($"{columns},FirstSlot,LastSlot\n{cells},0,3"), "InvalidExisting", message);

    [Fact]
    public void A_row_from_Z_to_A_is_taken_as_listed_with_a_warning()
    {
        Assert.Equal([0], Assert.Single(Read("Path,Bidirectional,Direction,FirstSlot,LastSlot\nAsh;St-Malo,no,Z to A,0,3")).Links);
        Warned("line 2: the row runs from Z to A");
    }

    // Slot 0 starts at 191.3 THz, so 193.1 THz is the edge between slots 143 and 144.
    [Theory]
    [InlineData("CenterTHz,WidthGHz", "193.1,50", "142-145")]
    [InlineData("Frequency (GHz),Width", "193100,75 GHz", "141-146")]
    [InlineData("CenterTHz,WidthGHz", "193.106,37.5", "143-145")]
    [InlineData("N,M", "0,4", "142-145")]
    [InlineData("n,m", "-285,3", "0-2")]
    public void Frequencies_and_labels_become_slots(string columns, string cells, string slots)
    {
        OccupiedSpectrum range = Assert.Single(Read($"LinkNames,{columns}\nL7,{cells}"));
        Assert.Equal(slots, Invariant($"{range.FirstSlot}-{range.LastSlot}"));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Neighbours_off_the_grid_hold_all_that_they_touch_and_do_not_clash()
    {
        Assert.Equal([new([0], null, 142, 145), new OccupiedSpectrum([0], null, 146, 148)], Read("Links,CenterTHz,WidthGHz\n0,193.1,37.5\n0,193.1375,37.5"));
        Warned("off the network's grid");
    }

    [Theory]
    [InlineData("186.1,50", "is not within the network's band")]
    [InlineData("1550.12,50", "is not a frequency")]
    [InlineData("193.1,4", "is not a width")]
    public void A_channel_that_is_not_in_the_band_is_refused(string cells, string message) =>
        Refuses(() => Read($"CenterTHz,WidthGHz\n{cells}"), "InvalidExisting", message);

    [Fact]
    public void Rows_may_differ_in_form_and_none_is_taken_for_a_total() =>
        Assert.Equal([0, 142, 150], Read("Links,FirstSlot,LastSlot,CenterTHz,WidthGHz\n0,0,3,,\n0,,,193.1,50\n0,,,193.2,50").Select(range => range.FirstSlot));

    [Fact]
    public void Unread_columns_and_all_bad_rows_are_named()
    {
        Refuses(() => Read("Name,Duct,Path,FirstSlot,LastSlot\na,D1,Ash;Elm,0,3\nb,D2,Ash;St-Malo,x,3"), "InvalidExisting", "line 3: FirstSlot 'x'");
        Warned("the column 'Duct' is not read");
    }

    [Fact]
    public void A_row_of_units_is_skipped_and_a_circuit_with_no_route_gets_a_warning()
    {
        Assert.Equal([new OccupiedSpectrum([], null, 142, 145)], Read("Circuit,Path,Centre,Width\n-,-,THz,GHz\nC-1,,193.1,50"));
        Warned("line 3: the circuit has no route");
    }

    [Fact]
    public void A_path_warns_that_it_holds_one_direction_unless_the_other_has_a_row()
    {
        Read("Path,FirstSlot,LastSlot\nAsh;St-Malo,0,3\nSt-Malo;Ash,0,3");
        Assert.Empty(Warnings);
        Read("Path,FirstSlot,LastSlot\nAsh;St-Malo,0,3");
        Warned("holds only the direction");
    }

    [Fact]
    public void Numbers_from_the_link_table_are_told_from_our_ids()
    {
        Network numbered = Named(("2", "Ash", "Birch", 70), ("1", "Birch", "Cedar", 90));
        Assert.Equal("2;3", Read("Link ID,FirstSlot,LastSlot\n1,0,3", numbered)[0].Links.ToString());
        Assert.Equal("1", Read("Links,FirstSlot,LastSlot\n1,0,3", numbered)[0].Links.ToString());
        Warned("name the column LinkNames", "name the column Links");
    }

    [Fact]
    public void A_list_of_rows_in_json_is_a_table() =>
        Assert.Equal([new OccupiedSpectrum([0, 2], 1, 4, 5)], Read("""[{ "Path": ["Ash", "St-Malo", "Cedar"], "Group": 1, "FirstSlot": 4, "LastSlot": 5 }]"""));

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF\r\n")]
    [InlineData("Links,FirstSlot,LastSlot\n")]
    public void An_empty_file_gets_a_warning(string text)
    {
        Assert.Empty(Read(text));
        Warned("no existing spectrum");
    }

    [Fact]
    public void A_plan_for_other_cores_gets_a_warning_and_one_whose_parallel_fibres_changed_places_is_refused()
    {
        var sources = new ExistingSources(Warnings.Add);
        sources.Add(PlanDraft.On("A-B 50, A-B 80", new() { Fiber = Fiber.SMF }, new Request("r", "A", "B", 100)).Place("r", [0], 0).Build());

        Assert.Single(sources.On(PlanDraft.On("A-B 51, A-B 80", new()).Network));
        Warned("is for 1-core fibre");
        Refuses(() => sources.On(PlanDraft.On("A-B 80, A-B 50", new()).Network), "InvalidExisting", "its link 0 runs from 'A' to 'B' over 50 km");
    }

    private static Network Named(params (string Name, string Source, string Target, double Km)[] pairs) => new(
        "line",
        LinkRow.BothWays(pairs.Select(pair => new LinkRow(pair.Source, pair.Target, pair.Km, pair.Name) { Plant = new() { Name = pair.Name } })),
        new NetworkOptions());

    private IReadOnlyList<OccupiedSpectrum> Read(string text, Network network = null)
    {
        var sources = new ExistingSources(Warnings.Add);
        sources.Add(FileOf(text));
        return sources.On(network ?? Line);
    }
}
