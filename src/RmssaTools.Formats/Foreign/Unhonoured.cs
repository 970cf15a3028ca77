using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>The constraints in another tool's file that plans will not keep. Each kind gets one warning.</summary>
internal sealed class Unhonoured
{
    private readonly List<(string Constraint, string Id)> notes = [];

    public void Note(string constraint, string requestId) => notes.Add((constraint, requestId));

    public void Report(InputFile file)
    {
        foreach (IGrouping<string, string> ids in notes.GroupBy(note => note.Constraint, note => note.Id))
        {
            file.Warn($"{ids.Key} are not honoured, for the requests {CellText.List(ids.Distinct())}.");
        }
    }
}
